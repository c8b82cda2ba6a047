package org.zcics.assembler;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.assembler.Cases.diagnose;
import static org.zcics.assembler.Cases.source;

import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.assembler.source.Diagnostics;

class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            nested macro calls| MACRO; AGAIN; AGAIN; AGAIN; MEND; AGAIN
            used up its branches|.LOOP AGO .LOOP
            used up its branches| AWHILE (1); DC F'1'; AEND
            symbols and literals in one source|.LOOP ACTR 9; BR 14; AGO .LOOP
            steps of conditional assembly|.LOOP ACTR 9; DC A(&NONE); AGO .LOOP
            copies itself| COPY CIRCLE
            copies itself| MACRO; M; COPY CIRCLE; MEND
            bytes in a module| DS 2000000000X
            bytes in a module| DC 2000000000XL256'00'
            bytes in a module| L 1,=2000000000F'0'
            bytes in a module|A CSECT; DS 16000000X;B CSECT; DS 16000000X
            a dummy section may have|D DSECT; DS 2000000000XL2
            characters in a SETC value|&C SETC 'X';.LOOP ANOP;&C SETC '&C&C'; AGO .LOOP
            characters in a SETC value|&C SETC (2000000000)'X'
            relocatable address constants| DC 1000000A(*)
            does not settle|A DS (B-A+1)X;B DS X
            """)
    void refuses(String message, String lines) {
        Diagnostics diagnostics = diagnose(source(StringUtils.split(lines, ';')));

        assertThat(diagnostics.hasErrors()).isTrue();
        assertThat(diagnostics.render()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DC A(   | (     | nested parentheses
            DC A(   | 1+    | terms in one expression
            DC A(   | -     | terms in one expression
            AIF (   | (     | nested parentheses
            AIF (   | NOT(  | nested parentheses
            DC A(   | &A(   | nested parentheses
            DC A(   | &(    | nested parentheses
            """)
    void refusesDeepNesting(String start, String repeated, String message) {
        String text = " " + start + repeated.repeat(20_000) + "1).X";
        StringBuilder lines = new StringBuilder(text.substring(0, 15));
        for (int at = 15; at < text.length(); at += 56) {
            lines.append(at == 15 ? "" : "X\n" + " ".repeat(15)).append(StringUtils.mid(text, at, 56));
        }

        assertThat(diagnose(source(lines.toString())).render()).contains(message);
    }

    @Test
    void settlesALongChainOfForwardEquates() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(n -> "E" + n + " EQU E" + (n + 1) + "+1")
                .collect(joining("\n"));

        assertThat(Cases.image(source(" DC (E0-19999)AD(E0)", chain, "E20000 EQU 0"), Extension.NONE))
                .isEqualTo("0000000000004E20");
    }

    @Test
    void countsFindingsBeyondItsLimit() {
        Diagnostics diagnostics = diagnose(source(" LR 1\n".repeat(Diagnostics.LIMIT + 5)));

        assertThat(diagnostics.render()).endsWith("... and 5 more\n");
    }
}
