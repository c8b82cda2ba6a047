package org.zcics.tests.cobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.tests.fixture.Invocation;

/** How a program ends when it is at fault. */
class AbendsTest {
    private static final String DATA = "01 X PIC X(16) VALUE SPACES. 01 P REDEFINES X PIC S9(5) COMP-3."
            + " 01 N PIC 9 VALUE 0. 01 T. 05 E PIC 9 OCCURS 3."
            + " LINKAGE SECTION. 01 L PIC X.";

    private static Invocation run(Path folder, String options, String procedure) throws IOException {
        return zcics(
                "exec", Files.writeString(folder.resolve("TRIAL.cbl"), options + "\n" + Programs.of(DATA, procedure)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ADD 1 TO P                     | S0C7  | decimal",
                "COMPUTE P = P ** 2             | S0C7  | decimal",
                "DIVIDE N INTO E (1)            | S0C9  | divide",
                "COMPUTE N = 2 ** 3 / N         | S0CB  | division by zero",
                "MOVE 'A' TO L                  | S0C4  | protection",
                "MOVE 1 TO E (N)                | U4038 | outside E",
                "MOVE 'A' TO T (3:N + 2)        | U4038 | outside T",
                "CALL 'ABSENT'                  | U4038 | ABSENT, which is not in the application"
            })
    void namesTheCodeAndTheLine(String statement, String code, String cause, @TempDir Path folder) throws IOException {
        Invocation result = run(folder, "CBL SSRANGE", "DISPLAY 'OPEN' WITH NO ADVANCING\n" + statement + ".");

        assertThat(result.err()).contains(code, "TRIAL.cbl:7").containsIgnoringCase(cause);
        assertThat(result.out().lines()).containsExactly("OPEN");
        assertThat(result.status()).isNotZero();
    }

    @Test
    void refusesToEnterAnActiveProgram(@TempDir Path folder) throws IOException {
        assertThat(run(folder, "", "CALL 'TRIAL'.").err()).contains("U4038", "is not RECURSIVE");
    }

    @Test
    void returnCodeIsTheExitStatus(@TempDir Path folder) throws IOException {
        assertThat(run(folder, "", "MOVE 12 TO RETURN-CODE.").status()).isEqualTo(12);
    }
}
