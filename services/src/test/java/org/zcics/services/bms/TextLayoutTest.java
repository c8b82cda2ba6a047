package org.zcics.services.bms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.runtime.text.CodePage;

class TextLayoutTest {
    private static final String NEW_LINE = CodePage.DEFAULT.decode(new byte[] {0x15});
    private static final String RED = CodePage.DEFAULT.decode(new byte[] {0x28, 0x42, (byte) 0xF2});
    private static final String FULL = "x".repeat(79);

    @Test
    void aWordThatDoesNotFitMovesToTheNextLine() {
        assertThat(page("x".repeat(76) + " abc def", 0)).startsWith(" " + "x".repeat(76), " abc def", "");
    }

    @Test
    void oneBlankAtTheEndOfAFullLineIsDropped() {
        assertThat(page(FULL + "  b", 0)).startsWith(" " + FULL, "  b", "");
    }

    @Test
    void aWordLongerThanALineIsSplit() {
        assertThat(page(FULL + "yz", 0)).startsWith(" " + FULL, " yz", "");
    }

    @Test
    void setAttributeTakesNoRoomAndOtherOrdersAreText() {
        String setBufferAddress = CodePage.DEFAULT.decode(new byte[] {0x11});

        assertThat(page(RED + FULL + NEW_LINE + "a" + setBufferAddress + "bc", 0))
                .startsWith(" " + FULL, " a.bc");
    }

    @Test
    void line25StartsASecondPage() {
        assertThat(page(NEW_LINE.repeat(24) + "more", 1)).startsWith(" more", "");
    }

    private static List<String> page(String text, int number) {
        TextLayout layout = new TextLayout(CodePage.DEFAULT.encode(text));
        assertThat(layout.pages()).isEqualTo(number + 1);
        OutboundBuilder out = new OutboundBuilder(WriteCommand.ERASE_WRITE, 0);
        layout.writePage(number, true, out);
        Screen screen = new Screen();
        screen.write(out.build());
        return IntStream.range(0, Screen.ROWS)
                .mapToObj(row -> CodePage.DEFAULT
                        .decode(screen.visible(), row * Screen.COLUMNS, Screen.COLUMNS)
                        .stripTrailing())
                .toList();
    }
}
