package org.zcics.assembler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.assembler.source.SourceFile;

class SavedFormsTest {
    private static final Charset EBCDIC = Charset.forName("IBM1047");
    private static final List<String> LINES = List.of(
            "SAVED   CSECT",
            "*".repeat(72),
            "        USING   SAVED,15",
            "        L       1,VALUE",
            "%-71sX".formatted("VALUE   DC      F'1',"),
            "               C'[1¬]'",
            "",
            "        END");

    static Stream<Named<byte[]>> forms() {
        String text = each(line -> line + "\n");
        return Stream.of(
                Named.of("UTF-8", text.getBytes(UTF_8)),
                Named.of("CR LF", each(line -> line + "\r\n").getBytes(UTF_8)),
                Named.of("CR", each(line -> line + "\r").getBytes(UTF_8)),
                Named.of("byte-order mark", ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("UTF-16", text.getBytes(UTF_16)),
                Named.of("UTF-16LE", ("\uFEFF" + text).getBytes(UTF_16LE)),
                Named.of("UTF-16LE, no mark", text.getBytes(UTF_16LE)),
                Named.of("UTF-16BE, no mark", text.getBytes(UTF_16BE)),
                Named.of("Latin-1", text.getBytes(ISO_8859_1)),
                Named.of("closing X'1A'", (text.stripTrailing() + "\u001A").getBytes(UTF_8)),
                Named.of("X'1A' on a line of its own", (text + "\u001A\r\n").getBytes(UTF_8)),
                Named.of("no final newline", text.stripTrailing().getBytes(UTF_8)),
                Named.of("lower case", text.toLowerCase(Locale.ROOT).getBytes(UTF_8)),
                Named.of(
                        "tabs",
                        text.replaceAll("(?m)^ {8}", "\t")
                                .replace("   C", "\tC")
                                .replace("\t    \tC'", "\t       C'")
                                .getBytes(UTF_8)),
                Named.of("sequence numbers", each("%-72s00010000\n"::formatted).getBytes(UTF_8)),
                Named.of("EBCDIC records", each("%-80s"::formatted).getBytes(EBCDIC)),
                Named.of("EBCDIC lines", text.getBytes(EBCDIC)));
    }

    private static String each(UnaryOperator<String> change) {
        return LINES.stream().map(change).collect(joining());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameModule(byte[] content) {
        assertThat(Cases.image(SourceFile.decode("saved.mlc", content), Extension.NONE))
                .isEqualTo("5810F004" + "00000001" + "ADF1B0BD" + "00000000");
    }

    @Test
    void tabsDoNotPushTextIntoColumn72() {
        SourceFile source = Cases.source("\t\tDC\t\tX'01'\t\t\t\t\tA REMARK", "\t\tDC\t\t\t\t\t\tX'020304050607'");

        assertThat(Cases.image(source, Extension.NONE)).isEqualTo("0102030405060700");
    }
}
