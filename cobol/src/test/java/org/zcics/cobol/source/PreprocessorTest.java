package org.zcics.cobol.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;

class PreprocessorTest {
    private static final String AREA_A = "       ";

    private final Diagnostics diagnostics = new Diagnostics();
    private Library library = new Library(List.of());

    private CobolSource read(String... lines) {
        return new Preprocessor(library, diagnostics).read(SourceFile.of("T.cbl", String.join("\n", lines)));
    }

    private String tokens(String... lines) {
        List<Token> tokens = read(lines).tokens();
        assertThat(diagnostics.render()).isEmpty();
        return tokens.subList(0, tokens.size() - 1).stream()
                .map(token -> token.is(".") ? "." : token.toString())
                .collect(Collectors.joining(" "));
    }

    private static String card(String start, String identification) {
        return "%-72s%s".formatted(start, identification);
    }

    @Test
    void fixedFormHasOnlyColumnsEightToSeventyTwo() {
        assertThat(tokens(
                        card("000100 move a, b; c.", "PROG0001"),
                        "000200* a comment",
                        "000300/",
                        "000400D    DISPLAY A",
                        "000500     EJECT",
                        "000600     TITLE 'Part two'.",
                        "000700     STOP '*>' *> it's over"))
                .isEqualTo("MOVE A B C . STOP '*>'");
    }

    @Test
    void aContinuedLiteralRunsToTheMargin() {
        assertThat(tokens(AREA_A + " ".repeat(60) + "'AB", "      * between", "      -    'CD' MO  ", "      -    VE"))
                .isEqualTo("'AB  CD' MOVE");
    }

    @Test
    void aDoubledQuoteMayStraddleTheMargin() {
        assertThat(tokens(AREA_A + " ".repeat(61) + "'IT'", "      -    ''S'")).isEqualTo("'IT'S'");
    }

    @Test
    void aTabDoesNotPushTextOffTheCard() {
        assertThat(tokens("\t".repeat(8) + "05 A PIC X(25).")).isEqualTo("05 A PIC X(25) .");
    }

    @Test
    void freeFormIsKnownByItsHeaderOrItsDirective() {
        String far = " ".repeat(80) + "FAR";
        assertThat(tokens("*> first", "ID DIVISION." + far, "'AB'-", " 'CD' & 'EF'"))
                .isEqualTo("ID DIVISION . FAR 'ABCDEF'");
        assertThat(tokens(AREA_A + ">>SOURCE FORMAT IS FREE", AREA_A + "ID DIVISION." + far))
                .isEqualTo("ID DIVISION . FAR");
    }

    @Test
    void commentEntriesMayHoldAnything() {
        assertThat(tokens(
                        AREA_A + "PROGRAM-ID. T.",
                        AREA_A + "AUTHOR. O'BRIEN ?",
                        AREA_A + "    COPY THIS. DATA DIVISION.",
                        AREA_A + "DATA DIVISION."))
                .isEqualTo("PROGRAM-ID . T . DATA DIVISION .");
    }

    @Test
    void debuggingModeMakesTextOfDebuggingLines() {
        assertThat(tokens(AREA_A + "WITH DEBUGGING MODE", "      D    SHOWN")).endsWith("SHOWN");
    }

    @Test
    void tellsNumbersWordsPicturesAndOperatorsApart() {
        assertThat(tokens(AREA_A + "100-MAIN. A(I+1, -2) -.5 1.5E+3 B**2 X'c1' PIC IS zz,9.9-. 12."))
                .isEqualTo("100-MAIN . A ( I + 1 -2 ) -.5 1.5E+3 B ** 2 X'C1' PIC IS ZZ,9.9- . 12 .");
        assertThat(tokens(AREA_A + "DECIMAL-POINT IS COMMA 1,5 1, 5")).endsWith("COMMA 1.5 1 5");
    }

    @Test
    void sqlIsLeftWholeForTheParserToRefuse() {
        assertThat(tokens(AREA_A + "EXEC SQL T.A || ? END-EXEC.")).isEqualTo("EXEC SQL T A END-EXEC .");
    }

    @Test
    void pastedTextMayHaveNoBreakSpacesLooseAccentsAndStrayBytes() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        saved.write((AREA_A + "A 'e\u0301' B *> ").replace(' ', '\u00A0').getBytes(StandardCharsets.UTF_8));
        saved.write(0xFF);
        assertThat(tokens(SourceFile.decode("T.cbl", saved.toByteArray()).line(1)))
                .isEqualTo("A 'é' B");
    }

    @Test
    void optionLinesComeFirst() {
        assertThat(read(" CBL CICS('SP,NOEDF'),trunc(bin)", "000100 PROCESS APOST", AREA_A + "ID DIVISION.")
                        .options())
                .map(Token::text)
                .containsExactly("CICS('SP,NOEDF')", "TRUNC(BIN)", "APOST");
    }

    @Test
    void copyReplacesWordsTextAndPartsOfNames() {
        CopyBooks.add(library, "INNER", AREA_A + "OLD-TAIL");
        CopyBooks.add(library, "BOOK", AREA_A + "01 :P:-A PIC X(N). F-(V)-OK A OF B 'x' GONE COPY INNER.");
        assertThat(tokens(
                        AREA_A + "COPY 'book' OF LIB REPLACING ==:P:== BY ==WS== N BY 12",
                        AREA_A + "==(V)== BY ==MID== a of b BY C (1) \"x\" BY ZERO",
                        AREA_A + "==GONE== BY ==== LEADING ==OLD== BY ==NEW==. AFTER"))
                .isEqualTo("01 WS-A PIC X(12) . F-MID-OK C ( 1 ) ZERO NEW-TAIL AFTER");
    }

    @Test
    void replaceHoldsUntilTheNext() {
        assertThat(tokens(AREA_A + "A REPLACE ==A B.== BY ==C==. A, B. A REPLACE OFF. A B."))
                .isEqualTo("A C A A B .");
    }

    @Test
    void aCopiedTokenKeepsItsPlace() {
        CopyBooks.add(library, "BOOK", "\n" + AREA_A + "  A");
        assertThat(read(AREA_A + "COPY BOOK.").tokens().get(0).position()).hasToString("BOOK.cpz:2:10");
    }

    @Test
    void theAssemblersCopyBookOfTheSameNameIsPassedOver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("DFHAID.cpy"), "DFHENTER EQU X'7D'");
        library = new Library(List.of(folder));
        assertThat(tokens(AREA_A + "COPY DFHAID.")).contains("DFHENTER PIC X VALUE X'7D'");
    }

    @Test
    void reportsEveryFaultWithItsPlace() {
        CopyBooks.add(library, "LOOP", AREA_A + "COPY LOOP.");
        read(
                AREA_A + "ID DIVISION.",
                "      ?A",
                AREA_A + "'OPEN",
                AREA_A + "COPY NONE. COPY LOOP. X'F' A ! B",
                AREA_A + ">>IF A",
                AREA_A + "COPY LOOP REPLACING A B.");
        assertThat(diagnostics.all())
                .map(found -> found.code().id() + " " + found.position())
                .containsExactlyInAnyOrder(
                        "CBS001 T.cbl:2:7",
                        "CBS003 T.cbl:3:8",
                        "CBS006 T.cbl:4:13",
                        "CBS006 LOOP.cpz:1:13",
                        "CBS003 T.cbl:4:30",
                        "CBS004 T.cbl:4:37",
                        "CBS008 T.cbl:5:8",
                        "CBS005 T.cbl:6:30");
    }

    @Test
    void copyBooksThatMultiplyMeetALimit() {
        for (int level = 0; level < 30; level++) {
            CopyBooks.add(library, "B" + level, (AREA_A + "COPY B" + (level + 1) + ".\n").repeat(2));
        }
        CopyBooks.add(library, "B30", "");
        read(AREA_A + "COPY B0.");
        assertThat(diagnostics.render()).contains("the limit is 20,000 COPY statements");
    }

    @Property(seed = "1", tries = 500)
    void anyTextEndsInOneEndToken(
            @ForAll @StringLength(max = 200) @Chars({' ', '\n', '\'', '"', '-', '=', '.', '(', 'X', '1', '*', '>', ','})
                    String text) {
        assertThat(read(AREA_A + "REPLACE ==X== BY ==" + text, text).tokens())
                .filteredOn(token -> token.kind() == Token.Kind.END)
                .hasSize(1);
    }
}
