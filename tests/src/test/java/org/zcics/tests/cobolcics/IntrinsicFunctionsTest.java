package org.zcics.tests.cobolcics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.batch.BatchJob;
import org.zcics.tests.fixture.Sources;

class IntrinsicFunctionsTest {
    /** Lilian day 148138, by IBM's reference. */
    private static final ZonedDateTime NOW = ZonedDateTime.parse("1988-05-16T19:01:02.340-05:00");

    /** What the program displays, and then how it abended. */
    private static List<String> run(Application application, String program) {
        List<String> lines = new ArrayList<>();
        BatchJob job = new BatchJob(
                name -> application.program(name).map(packed -> packed.load(false)),
                CodePage.DEFAULT,
                Clock.fixed(NOW.toInstant(), NOW.getZone()),
                lines::add);
        if (job.run(program, "", Tracer.NONE) instanceof BatchJob.Abended abended) {
            lines.add(abended.report().lines().findFirst().orElseThrow());
        }
        return lines;
    }

    @Test
    void giveWhatGnuCobolGives() throws IOException {
        assertThat(run(Sources.application("cobol-cics/functions"), "FUNCS"))
                .isEqualTo(Files.readAllLines(Sources.resource("cobol-cics/functions/FUNCS.txt")));
    }

    @Test
    void theClockAndTheDateServicesFollowIbmsReference() {
        List<String> lines = run(Sources.application("cobol-cics/functions"), "CLOCK");
        assertThat(lines)
                .map(String::strip)
                .startsWith(
                        "880516",
                        "19880516",
                        "88137",
                        "1988137",
                        "1",
                        "19010234",
                        "1988051619010234-0500",
                        "2038 19390101",
                        (148_138L * 86_400 + 68_462) + "340 19880516190102340",
                        "Monday, May 16, 1988 (137) 000000002",
                        "000148155 0000 0000",
                        "000148155 0000 0000",
                        "003074324 0000 0000",
                        "000000001 0000 0000",
                        "000000000 0003 2513",
                        "000000000 0003 2508",
                        "000000000 0003 2517",
                        "000000000 0003 2520",
                        "000000000 0003 2507");
        assertThat(lines).last().asString().contains("U4038", "CEE2507S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NUMVAL('.25 CR')              | -0.25
            NUMVAL-C('EUR 5db', 'EUR')    | -5.00
            SUM(DIGIT(ALL))               | 6.00
            ABS(1.239)                    | 1.23
            NUMVAL('1.239')               | 1.24
            NUMVAL('1X')                  | FUNCTION NUMVAL: its argument is not a number; the fault is at character 2
            INTEGER-OF-DATE(20230229)     | FUNCTION INTEGER-OF-DATE: 20230229 is not a date
            MOD(1, DIGIT(1) - 1)          | FUNCTION MOD: it has no value for 0
            """)
    void followIbmsRulesWhereGnuCobolHasOthers(String call, String expected, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("P.cbl"), """
                ID DIVISION. PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
                01 N PIC -9.99. 01 VALUE '123'. 02 DIGIT PIC 9 OCCURS 3.
                PROCEDURE DIVISION. COMPUTE N = FUNCTION %s DISPLAY N GOBACK.
                """.formatted(call));
        assertThat(run(Sources.application(folder), "P"))
                .singleElement()
                .asString()
                .contains(expected);
    }
}
