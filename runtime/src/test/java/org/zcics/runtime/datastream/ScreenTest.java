package org.zcics.runtime.datastream;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes follow IBM's 3270 Data Stream Programmer's Reference. */
class ScreenTest {
    private static final Charset EBCDIC = Charset.forName("IBM1047");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** "A:", an input field of three characters at 4, a skipped field, and a dark input field at 81. */
    private static final String FORM = "C3 1D60 C17A 1D40 13 1140C7 1DF0 11C150 1D4C E7E8 1D60";

    private final Screen screen = new Screen();
    private final Keyboard keyboard = new Keyboard(screen);

    private void write(WriteCommand command, String hex) {
        screen.write(new Outbound(command, HEX.parseHex(hex.replace(" ", ""))));
    }

    private void type(String text) {
        for (byte character : text.getBytes(EBCDIC)) {
            assertThat(keyboard.type(character)).isTrue();
        }
    }

    private String press(Aid aid) {
        return HEX.formatHex(keyboard.press(aid).record());
    }

    private String row(int row) {
        return new String(screen.visible(), (row - 1) * 80, 80, EBCDIC).stripTrailing();
    }

    @Test
    void insertAndDeleteShiftOneFieldOnly() {
        write(WriteCommand.ERASE_WRITE, FORM);
        type("AC");
        keyboard.moveTo(5);
        assertThat(keyboard.insert(0xC2)).isTrue();
        assertThat(keyboard.insert(0xC4)).as("the field is full").isFalse();
        assertThat(row(1)).isEqualTo(" A: ABC");
        keyboard.home();
        assertThat(keyboard.delete()).isTrue();
        assertThat(press(Aid.ENTER)).isEqualTo("7D40C41140C4C2C3");
        keyboard.newLine();
        assertThat(screen.cursor()).isEqualTo(81);
        keyboard.moveTo(1);
        assertThat(keyboard.delete()).isFalse();
        assertThat(keyboard.insert(0xC1)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0,4040", "79,C14F", "80,C150", "1840,5CF0", "1919,5D7F", "4095,7F7F", "4096,1000"})
    void addresses(int position, String hex) {
        assertThat(BufferAddress.encode(position)).isEqualTo(Integer.parseInt(hex, 16));
        assertThat(BufferAddress.decode(HEX.parseHex(hex), 0)).isEqualTo(position);
    }

    @Test
    void sendsOnlyModifiedFieldsWithoutNulls() {
        write(WriteCommand.ERASE_WRITE, FORM);
        type("B");
        keyboard.moveTo(6);
        type("C");
        assertThat(screen.cursor()).as("skipped to the next input field").isEqualTo(81);
        assertThat(press(Aid.PF3)).isEqualTo("F3C1D11140C4C2C3");
        assertThat(press(Aid.PA1)).isEqualTo("6C");
        write(WriteCommand.WRITE, "C1");
        assertThat(press(Aid.ENTER)).isEqualTo("7DC1D1");
    }

    @Test
    void aScreenWithoutFieldsIsSentWhole() {
        keyboard.moveTo(80);
        type("AB");
        assertThat(press(Aid.ENTER)).isEqualTo("7DC1D2C1C2");
        assertThat(press(Aid.CLEAR)).isEqualTo("6D");
        assertThat(row(2)).isEmpty();
    }

    @Test
    void protectedFieldsRefuseTypingAndDarkOnesShowNothing() {
        write(WriteCommand.ERASE_WRITE, FORM);
        keyboard.moveTo(1);
        assertThat(keyboard.type(0xC1)).isFalse();
        assertThat(row(1)).isEqualTo(" A:");
        assertThat(row(2)).isEmpty();
    }

    @Test
    void eraseAllUnprotectedEmptiesInputAndHomesTheCursor() {
        write(WriteCommand.ERASE_WRITE, FORM);
        type("BCD");
        write(WriteCommand.ERASE_ALL_UNPROTECTED, "");
        assertThat(row(1)).isEqualTo(" A:");
        assertThat(press(Aid.ENTER)).isEqualTo("7D40C4");
    }

    @Test
    void repeatsWrapsTabsAndModifies() {
        write(WriteCommand.ERASE_WRITE, "C3 115D7E 3C40C25C");
        assertThat(row(1)).isEqualTo("**");
        assertThat(row(24)).endsWith(" **");
        write(WriteCommand.ERASE_WRITE, FORM);
        write(WriteCommand.WRITE, "C2 114040 05 F1F2F3 1140C4 F9 05 11C150 2C02C04042F2");
        assertThat(row(1)).isEqualTo(" A: 9");
        assertThat(row(2)).isEqualTo(" XY");
        assertThat(screen.cell(80).colour()).isEqualTo(Attribute.RED);
    }

    @Test
    void abandonsAWriteAtAnAddressBeyondTheScreen() {
        write(WriteCommand.ERASE_WRITE, "C3 C1 115E40 C2");
        assertThat(new String(screen.visible(), EBCDIC).strip()).isEqualTo("A");
    }

    @Test
    void splitsInputIntoFields() {
        Inbound inbound = new Inbound(HEX.parseHex("7DC1D11140C4C2C311C1D11140"));
        assertThat(inbound.cursor()).isEqualTo(81);
        assertThat(inbound.fields()).containsExactly(new Inbound.Field(4, 6, 2), new Inbound.Field(81, 11, 0));
    }

    @Provide
    Arbitrary<byte[]> streams() {
        Arbitrary<Byte> orders = Arbitraries.of(
                        Order.PT, Order.GE, Order.SBA, Order.EUA, Order.IC, Order.SF, Order.SA, Order.SFE, Order.MF, 1)
                .map(Integer::byteValue);
        return Arbitraries.oneOf(orders, Arbitraries.bytes())
                .array(byte[].class)
                .ofMinSize(1)
                .ofMaxSize(60);
    }

    @Property(seed = "3270", tries = 300)
    void anyStreamCanBeShownAndRepainted(@ForAll("streams") byte[] stream) {
        Screen first = new Screen();
        first.write(new Outbound(WriteCommand.WRITE, stream));
        Screen second = new Screen();
        second.write(first.repaint());
        assertThat(second.visible()).isEqualTo(first.visible());
        assertThat(second.cursor()).isEqualTo(first.cursor());
        first.read(new Inbound(stream));
    }
}
