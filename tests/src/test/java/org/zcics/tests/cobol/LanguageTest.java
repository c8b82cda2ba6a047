package org.zcics.tests.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program has its output beside it: GnuCOBOL's for the portable ones, and what IBM's rules give for the others. */
class LanguageTest {
    static List<Path> portable() throws IOException {
        return Programs.in("portable");
    }

    static Stream<Path> all() throws IOException {
        return Stream.concat(portable().stream(), Programs.in("ibm").stream());
    }

    private static List<String> expected(Path program) throws IOException {
        return Files.readAllLines(
                program.resolveSibling(program.getFileName().toString().replace(".cbl", ".txt")));
    }

    @ParameterizedTest
    @MethodSource("all")
    void printsWhatItShouldOnBothEngines(Path program) throws IOException {
        assertThat(zcics("exec", program).succeeds().out().lines()).isEqualTo(expected(program));
        assertThat(zcics("exec", program, "--interpret").succeeds().out().lines())
                .isEqualTo(expected(program));
    }

    @ParameterizedTest
    @MethodSource("portable")
    void gnuCobolPrintsTheSame(Path program, @TempDir Path folder) throws IOException, InterruptedException {
        String executable = folder.resolve("program").toString();
        Process process;
        try {
            process = new ProcessBuilder(
                            "cobc", "-x", "-j", "-free", "-w", "-std=ibm", "-o", executable, program.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            assertThat(System.getenv("CI")).as("cobc must be installed for CI").isNotEqualTo("true");
            process = abort("cobc is not installed");
        }
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .isEqualTo(expected(program));
        assertThat(process.waitFor()).isZero();
    }
}
