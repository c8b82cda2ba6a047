package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.assembler.Cases.diagnose;
import static org.zcics.assembler.Cases.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;

class DiagnosticsTest {
    @Test
    void showsThePlaceTheLineAndANearMiss() {
        assertThat(diagnose(source("TOTAL    DC    A(0,TOTLA)")).render()).isEqualTo("""
                test.mlc:1:20: error: the symbol TOTLA is not defined; did you mean TOTAL? [ASM033]
                    TOTAL    DC    A(0,TOTLA)
                                       ^
                """);
    }

    @Test
    void pointsIntoAContinuationLine() {
        String first = "%-71sX".formatted("         DC    A(0),");

        assertThat(diagnose(source(first, "               A(NONE)")).render()).startsWith("test.mlc:2:18: ");
    }

    @Test
    void showsTheChainOfMacroCalls() {
        Diagnostics diagnostics = diagnose(source(" MACRO", " OUTER", " TWICE NONE", " MEND", " OUTER"));

        assertThat(diagnostics.render())
                .startsWith("test.mlc:5:2: error: the symbol NONE is not defined")
                .containsSubsequence("in macro OUTER, at test.mlc:3:2", "in macro TWICE, at ", "twice.mac:4:10");
    }

    @Test
    void suggestsOperationsMembersAndVariables() {
        assertThat(diagnose(source(" TWIEC 1", " COPY FEILDS", "&COUNT SETA 1", " DC A(&CONT)"))
                        .render())
                .containsSubsequence("did you mean TWICE?", "did you mean FIELDS?", "did you mean &COUNT?");
    }

    @Test
    void blamesUndefinedSymbolsOnAMissingMember() {
        assertThat(diagnose(source(" COPY RECORD", " DC A(KEY)")).render())
                .contains("the missing RECORD may define it");
    }

    @Test
    void namesTheSourcesThatDefineOneSectionTwice() {
        Diagnostics diagnostics = new Diagnostics();

        Cases.ASSEMBLER.assemble(List.of(source("A CSECT"), source("", "A CSECT")), () -> Extension.NONE, diagnostics);

        assertThat(diagnostics.render()).contains("A is already defined at test.mlc:1:3 [LNK002]");
    }

    @Test
    void refusesASourceWithoutCode() {
        assertThat(diagnose(source("")).render()).contains("[LNK004]");
    }

    @Test
    void theManualListsEveryCodeAndLimit() throws IOException {
        String manual = Files.readString(Path.of("../docs/assembler.md"));

        assertThat(Fault.values())
                .allSatisfy(
                        fault -> assertThat(manual).contains("| " + fault.code().id() + " |"));
        assertThat(Limit.values())
                .allSatisfy(
                        limit -> assertThat(manual).contains(String.format(Locale.ROOT, "| %,d |", limit.maximum())));
    }
}
