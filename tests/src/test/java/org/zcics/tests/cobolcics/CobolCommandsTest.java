package org.zcics.tests.cobolcics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.terminal.local.Operator;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

class CobolCommandsTest {
    private static TestRegion region(String dialect) {
        return new TestRegion(Sources.application("cobol-cics/programs", "--dialect", dialect));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zcics", "ibm"})
    void everyKindOfArgumentReachesItsCommand(String dialect) {
        try (TestRegion region = region(dialect)) {
            TestRegion.Result result = region.link("OPERANDS", " ".repeat(60));
            assertThat(result.abend()).isNull();
            assertThat(result.commarea().strip()).isEqualTo("ABCD 03 BC ITEMERR AAAA TEST");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zcics", "ibm"})
    void labelsSurviveCallsInBothLanguagesAndDialects(String dialect) {
        try (TestRegion region = region(dialect)) {
            assertThat(region.link("HANDLES", " ".repeat(40)).commarea().strip())
                    .isEqualTo("TEST1TEST2ASM  COBOLPGMIDASRA");
        }
    }

    @ParameterizedTest
    @CsvSource({"zcics, FFFE", "ibm, 0002"})
    void onlyZcobolKeepsTheSignInAnUnsignedField(String dialect, String hex) {
        try (TestRegion region = region(dialect)) {
            assertThat(CodePage.DEFAULT.encode(region.link("MINUS", "??").commarea()))
                    .asHexString()
                    .isEqualTo(hex);
        }
    }

    @Test
    void calledSourcesAndCopyBooksAreFoundBesideAProgram(@TempDir Path folder) throws IOException {
        Path main = Files.writeString(
                folder.resolve("MAIN.cbl"), "ID DIVISION. PROGRAM-ID. MAIN. PROCEDURE DIVISION. COPY PART.");
        Files.writeString(folder.resolve("PART.cbl"), "CALL 'SUB'.");
        Files.writeString(folder.resolve("sub.cob"), "ID DIVISION. PROGRAM-ID. SUB. PROCEDURE DIVISION. GOBACK.");
        assertThat(Sources.application(main).programNames()).containsExactly("MAIN", "SUB");
        assertThat(Sources.application(folder).programNames()).containsExactly("MAIN", "SUB");
    }

    @Test
    void badPackedDataIsAnAsraAtItsLine() {
        try (TestRegion region = region("zcics")) {
            AbendRecord abend =
                    Objects.requireNonNull(region.link("BADDATA", "??").abend());
            assertThat(abend.code()).isEqualTo("ASRA");
            assertThat(abend.place()).contains("BADDATA.cbl:8");
            assertThat(abend.source()).isEqualTo("ADD 1 TO AMOUNT");
        }
    }

    @Test
    void cedfShowsTheLineAndWorkingStorage() {
        try (TestRegion region = region("zcics");
                Operator operator = region.operator()) {
            operator.type("CEDF").press(Aid.ENTER).press(Aid.CLEAR).type("WTCH").press(Aid.ENTER);
            assertThat(String.join("\n", operator.rows())).containsIgnoringCase("start");
            assertThat(String.join("\n", operator.press(Aid.ENTER).rows()))
                    .contains("WATCHED.cbl:8", "EXEC CICS ENQ RESOURCE(MARK) LENGTH(8) END-EXEC");
            assertThat(String.join("\n", operator.press(Aid.PF5).rows())).contains("MYMARK");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | ''         | SEND FROM(A) LENGTH(1) | ZCICS
            CBL CICS | ''         | SEND FROM(A) LENGTH(1) | IBM
            ''       | ''         | SEND FROM(A)           | IBM
            ''       | COPY MAPS. | SEND FROM(A) LENGTH(1) | IBM
            """)
    void aSourceMayShowThatItIsIbms(String first, String copy, String command, Dialect dialect, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("MAPS.bms"), """
                MAPS     DFHMSD TYPE=&SYSPARM,MODE=OUT,HILIGHT=OFF
                MAP      DFHMDI SIZE=(24,80)
                         DFHMSD TYPE=FINAL
                """);
        Files.writeString(folder.resolve("P.cbl"), """
                %s
                ID DIVISION. PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION. 01 A PIC X. %s
                PROCEDURE DIVISION. EXEC CICS %s END-EXEC.
                """.formatted(first, copy, command));
        assertThat(Sources.application(folder).program("P").orElseThrow().dialect())
                .isEqualTo(dialect);
    }

    @Test
    void reportsEveryFaultOfASource() throws IOException {
        Sources.Report report = Sources.report(Sources.resource("cobol-cics/faults"));
        assertThat(report.status()).isOne();
        assertThat(report.messages())
                .containsSubsequence(
                        "FAULTS.cbl:1:12: warning: the translator option DLI has no effect",
                        ":9:27: error: zcics has no option PROGRM for LINK; did you mean PROGRAM?",
                        ":10:22: error: zcics does not offer the command EXEC CICS SPOOLOPEN",
                        ":11:35: error: NOWHERE",
                        ":12:30: error: SET needs a POINTER, or ADDRESS OF a record of the LINKAGE SECTION",
                        ":13:29: error: USERID is set by the command",
                        ":14:22: error: without FROM this command needs the symbolic map NONEO",
                        ":15:34: error: the parenthesis after PROGRAM is not closed",
                        ":16:41: error: ",
                        ":17:25: error: DFHRESP does not know NOTFOUND; did you mean NOTFND?",
                        ":18:33: error: zcics has no intrinsic function NUMVALC; did you mean NUMVAL",
                        ":19:33: error: MOD takes 2 arguments, not 1",
                        ":20:33: error: argument 1 of ABS must be numeric",
                        ":21:12: error: this command has no END-EXEC",
                        "13 errors");
    }

    @Test
    void theBanksLoanIsPaidThroughAnAssemblerProgram() {
        assertThat(zcics("run", "../examples/bank", "--script", "../examples/bank/loan.script")
                        .succeeds()
                        .out())
                .contains("570.41");
    }
}
