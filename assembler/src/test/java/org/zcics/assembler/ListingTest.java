package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.zcics.assembler.source.Diagnostics;

class ListingTest {
    private static String listing(String... lines) {
        return Cases.ASSEMBLER
                .withListing()
                .assemble(Cases.source(lines), new Diagnostics())
                .listing()
                .replaceAll(" +", " ");
    }

    @Test
    void showsObjectCodeSymbolsAndUsings() {
        assertThat(listing("P CSECT", " USING P,12", " L 1,WORD REMARK", " A 1,=F'2'", "WORD DC F'1'", " TWICE 3")
                        .lines())
                .containsSubsequence(
                        "000000 5810C008 3 L 1,WORD REMARK",
                        "00000C 0303 7+ DC 2AL1(3)",
                        "000010 00000002 =F'2'",
                        "Cross-reference",
                        "WORD 4 00000008 F P 5 3",
                        "USING map",
                        " 2 ordinary 12 P 00000000 001000 000000 USING P,12",
                        "P 000000 000014 test.mlc");
    }

    @Test
    void obeysPrint() {
        String listing = listing(
                " PUSH PRINT",
                " PRINT NOGEN,DATA",
                " TWICE 1",
                " DC CL9'A'",
                " POP PRINT",
                " TWICE 2",
                " PRINT OFF",
                " DC X'FF'");

        assertThat(listing).contains("TWICE 1", "\n00000A 40\n", "2AL1(2)").doesNotContain("2AL1(1)", "X'FF'");
    }

    @Test
    void endsWithTheDiagnostics() {
        assertThat(listing(" LR 1,2", " LR 1")).containsSubsequence("1812", "Diagnostics", "[ASM031]");
    }
}
