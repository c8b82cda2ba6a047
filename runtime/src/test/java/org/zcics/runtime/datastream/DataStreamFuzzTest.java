package org.zcics.runtime.datastream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DataStreamFuzzTest {
    private static final HexFormat HEX = HexFormat.of();

    /** Orders and addresses, at and beyond the screen's edge, come as often as any other byte. */
    @Provide
    Arbitrary<byte[]> streams() {
        return Arbitraries.oneOf(
                        Arbitraries.of("05", "08", "11", "12", "13", "1D", "28", "29", "2C", "3C", "7D", "01C0"),
                        Arbitraries.of("4040", "5D7F", "5E40", "3FFF", "115D7F", "1D4C", "1D60"),
                        Arbitraries.bytes().map(HEX::toHexDigits))
                .list()
                .ofMinSize(1)
                .ofMaxSize(40)
                .map(pieces -> HEX.parseHex(String.join("", pieces)));
    }

    @Property(seed = "1576", tries = 1000)
    void theFieldsOfAnyInputLieInOrderWithinIt(@ForAll("streams") byte[] record) {
        Inbound input = new Inbound(record);
        int end = Inbound.HEADER_LENGTH;
        for (Inbound.Field field : input.fields()) {
            assertThat(field.offset()).isGreaterThanOrEqualTo(end);
            assertThat(input.bytes(field)).doesNotContain(Order.SBA);
            end = field.offset() + field.length();
        }
        if (input.aid() != Aid.NONE && record.length > 1) {
            assertThat(input.isCutOff()).isEqualTo(end != record.length);
        }
    }

    @Property(seed = "1920", tries = 400)
    void anyWriteAndAnyInputLeaveAScreenThatCanBeUsed(
            @ForAll WriteCommand command, @ForAll("streams") byte[] write, @ForAll("streams") byte[] input) {
        Screen screen = new Screen();
        screen.write(new Outbound(command, write));
        screen.read(new Inbound(input));
        Keyboard keyboard = new Keyboard(screen);
        keyboard.type(0xC1);
        keyboard.tab();
        assertThat(screen.cursor()).isBetween(0, Screen.SIZE - 1);
        assertThat(keyboard.press(Aid.ENTER).cursor()).isEqualTo(screen.cursor());
    }
}
