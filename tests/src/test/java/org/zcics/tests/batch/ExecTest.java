package org.zcics.tests.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.cli.Zcics;
import org.zcics.cli.Zcicsc;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.batch.BatchJob;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

final class ExecTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"CALLER", "GETS", "NUMBERS", "RECOVER", "SORTS", "STACK", "TEXTS", "TIMERS"})
    void aProgramPrintsWhatLiesBesideItOnBothEngines(String name) throws IOException {
        Path source = Sources.resource("batch/programs/" + name + ".mlc");
        Run expected = new Run(0, Files.readString(source.resolveSibling(name + ".out")), "");
        assertThat(exec(source)).isEqualTo(expected);
        assertThat(exec(source, "--interpret")).isEqualTo(expected);
    }

    @Test
    void programsCallOthersOfTheApplicationOrBesideTheirFile() {
        Run expected = new Run(12, "PASSED ALONG\n", "");
        assertThat(exec(Sources.resource("batch/calls"), "main")).isEqualTo(expected);
        assertThat(exec(Sources.resource("batch/calls/MAIN.mlc"))).isEqualTo(expected);
    }

    @Test
    void oneOfSeveralProgramsMustBeNamed() {
        Path calls = Sources.resource("batch/calls");
        assertThat(exec(calls).status()).isEqualTo(2);
        assertThat(exec(calls, "OTHER").err()).contains("has no program OTHER; it has COUNTER, LAST, MAIN, RELAY");
    }

    @Test
    void theParameterIsFoundThroughRegisterOne() throws IOException {
        Path source = source("L 2,0(,1);WTO TEXT=(2);SUBEXIT");
        assertThat(exec(source, "--parm", "One, two")).isEqualTo(new Run(0, "One, two\n", ""));
    }

    @Test
    void aReturnCodeBeyondEightBitsIsNotSuccess() throws IOException {
        assertThat(exec(source("SUBEXIT RC=256")))
                .isEqualTo(new Run(255, "", "zcics: the return code is 256, so the exit status is 255\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ABEND 12                                 | U0012 | the program issued the ABEND macro
            AP 0(1,13),0(1,13)                       | S0C7  | data exception
            LPSWE 0                                  | S0C2  | LPSWE
            KMC 2,4                                  | S0C1  | KMC is not supported
            PR ,                                     | S0E0  | linkage stack
            SVC 19                                   | SF13  | SVC 19 (OPEN) is not supported
            SVC 200                                  | SFC8  | SVC 200 is not supported
            LINK EP=MISSING                          | S806  | no program MISSING
            GETMAIN R,LV=0                           | S804  | GETMAIN of 0 bytes
            GETMAIN RU,LV=2047M                      | S80A  | no room
            GETMAIN R,LV=8;LA 1,1(,1);FREEMAIN LV=8  | S90A  | not on a doubleword
            FREEMAIN R,LV=8,A=(13)                   | SA0A  | GETMAIN has not given out
            LINK EP=JOB                              | S80A  | nested 10000 deep
            ZSORT PUT,REC=(13)                       | SFA1  | need ISORT first
            ZSORT ISORT,LRECL=2,FIELDS=(2,2,CH,A)    | SFA1  | outside LRECL
            """)
    void anAbendIsReportedWithItsCodeCauseAndLine(String statements, String code, String cause) throws IOException {
        Run run = exec(source(statements));
        String[] lines = statements.split(";", -1);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .startsWith("zcics: abend " + code + " in JOB+")
                .contains("JOB.mlc:" + (1 + lines.length), cause, lines[lines.length - 1], " RC-RF ");
    }

    @Test
    void anAbendInTheRecoveryRoutineEndsTheJob() throws IOException {
        assertThat(exec(source("BRAS 2,*+12;ABEND 2;ESTAE (2);ABEND 1")).err()).startsWith("zcics: abend U0002");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WTO MF=X                 | MF must be
            TIME MIC                 | needs an area
            GETMAIN R,LV=8,LOC=NEAR  | LOC must be
            LOAD EP=A,EPLOC=0        | one of EP, EPLOC and DE
            STIMER WAIT              | needs one of BINTVL
            ESPIE SET,0,16           | from 1 to 15
            SNAP PDATA=PSW           | PDATA takes
            """)
    void aMacroSaysWhatIsWrongWithItsOperands(String statement, String message) throws IOException {
        assertThat(exec(source(statement)).err()).contains("JOB.mlc:2", message);
    }

    @Test
    void aCicsProgramIsSentToTheRegion() throws IOException {
        Path source = Files.writeString(folder.resolve("TRAN.mlc"), "TRAN CSECT\n EXEC CICS RETURN\n END\n");
        assertThat(exec(source).err()).contains("this is a CICS program", "zcics run");
    }

    @Test
    void aCicsModuleBuiltWithTheMacrosOfZ390IsRecognized() throws IOException {
        Path module = folder.resolve("OLD.390");
        Path source = source("MVC 72(4,13),0(2);MVC 76(4,13),4(2);L 1,32(,10)");
        PrintWriter ignored = new PrintWriter(new StringWriter());
        assertThat(Zcicsc.run(ignored, ignored, "assemble", source.toString(), "-o", module.toString()))
                .isZero();
        assertThat(exec(module).err()).contains("OLD.390", "built with z390's macros", "compile its source");
    }

    @Test
    void aCicsTaskSharesStorageAndSortCalls() {
        try (TestRegion region = new TestRegion(Sources.application("batch/shared"))) {
            assertThat(region.link("SHARED", "DBCA").commarea()).isEqualTo("ABCD");
        }
    }

    /** The values for 21:42:06.54 on 3 January 2006, an hour east of Greenwich, were worked out apart. */
    @Test
    void timeGivesEachOfItsForms() {
        Application application = Sources.application("batch/TIMES.mlc");
        Clock clock = Clock.fixed(Instant.parse("2006-01-03T20:42:06.54Z"), ZoneOffset.ofHours(1));
        List<String> lines = new ArrayList<>();
        BatchJob job = new BatchJob(
                name -> application.program(name).map(packed -> packed.load(false)),
                CodePage.DEFAULT,
                clock,
                lines::add);
        assertThat(job.run("TIMES", "", Tracer.NONE)).isEqualTo(new BatchJob.Returned(0));
        assertThat(lines.subList(1, 5))
                .extracting(line -> line.split("\\*", -1)[1])
                .containsExactly(
                        "21420654 0106003F 0077362E B2D14500",
                        "00000012 30B464E0 BE28A9DE A00E0000",
                        "21420654 00000000 02006003 00000000",
                        "0077362E 00000000 03012006 00000000");
        assertThat(lines.get(5)).endsWith("*2006-01-03 21:42*");
        assertThat(lines.get(6)).endsWith("*:06.540000000   *");
    }

    /** A program of these statements, from line 2 on. */
    private Path source(String statements) throws IOException {
        return Files.writeString(
                folder.resolve("JOB.mlc"), "JOB SUBENTRY\n " + statements.replace(";", "\n ") + "\n END\n");
    }

    private static Run exec(Path path, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(Stream.of("exec", path.toString()), Stream.of(more))
                .toArray(String[]::new);
        int status = Zcics.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Run(status, lines(out), lines(err));
    }

    private static String lines(StringWriter text) {
        return text.toString().replace(System.lineSeparator(), "\n");
    }
}
