package org.zcics.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive as a user would: unpacked elsewhere, through links to its launchers, from a third folder. */
@Timeout(120)
class ArchiveTest {
    private static final Path ARCHIVE = Path.of(System.getProperty("zcics.archive"));
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    private static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

    private record Result(int status, String output) {
        String succeeds() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    @TempDir
    static Path folder;

    private static Path home;
    private static Path work;
    private static Path jar;

    private static Result run(Object... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(work.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
        builder.environment().put("JAVA_OPTS", SHORT_RUN);
        // It would still be in the making when the test ends.
        builder.environment().put("ZCICS_ARCHIVE", "off");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    private static Result standalone(Object... arguments) throws IOException, InterruptedException {
        Stream<Object> java = Stream.of(JAVA_HOME.resolve("bin/java"), SHORT_RUN, "-jar", jar);
        return run(Stream.concat(java, Arrays.stream(arguments)).toArray());
    }

    @BeforeAll
    static void unpackAndCompile() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")) || "true".equals(System.getenv("CI")), "sh is not installed");
        Path parent = Files.createDirectory(folder.resolve("with a space"));
        work = Files.createDirectory(folder.resolve("work here"));
        home = parent.resolve(ARCHIVE.getFileName());
        jar = work.resolve("bank.jar");
        run("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", parent).succeeds();
        for (String launcher : List.of("zcics", "zcicsc")) {
            Files.createSymbolicLink(folder.resolve(launcher), folder.relativize(home.resolve("bin/" + launcher)));
        }
        run(folder.resolve("zcicsc"), "compile", home.resolve("examples/bank"), "-o", jar, "--standalone")
                .succeeds();
    }

    @Test
    void holdsLaunchersCompletionAndDocuments() {
        assertThat(home.resolve("bin/zcics.cmd")).content().contains("org.zcics.cli.Zcics %*\r\n");
        assertThat(home.resolve("completion/zcics")).content().contains("--watch");
        assertThat(home.resolve("completion/zcicsc")).content().contains("--standalone");
        assertThat(home.resolve("docs/tutorial.md")).exists();
        assertThat(home.resolve("examples/junit/target")).doesNotExist();
    }

    @Test
    void zcicsTakesAStandaloneJarAsAnApplication() throws IOException, InterruptedException {
        Result tour = run(folder.resolve("zcics"), "run", jar, "--script", home.resolve("examples/bank/tour.script"));
        assertThat(tour.succeeds()).contains("Dale Dairy").doesNotContain("WARNING");
    }

    @Test
    void aStandaloneJarRunsItsApplicationAndTheOperatorsCommands() throws IOException, InterruptedException {
        Result loan = standalone("--data", "data", "--script", home.resolve("examples/bank/loan.script"));
        assertThat(loan.succeeds()).contains("The instalment is paid.").doesNotContain("WARNING", "SLF4J");
        assertThat(standalone("file", "dump", "ACCOUNTS", "--data", "data").succeeds())
                .contains("Dale Dairy              Loan    -001817959");
        assertThat(standalone(home.resolve("examples/bank")).output()).contains("this jar holds no compiler");
    }

    @Test
    void aStandaloneJarHoldsBothDriversAndNoCompiler() throws IOException {
        try (JarFile content = new JarFile(jar.toFile())) {
            assertThat(content.stream().map(JarEntry::getName))
                    .noneMatch(name -> name.matches("org/(objectweb|zcics/(assembler|cobol|jit|compiler))/.*"));
            assertThat(content.getInputStream(content.getEntry("META-INF/services/java.sql.Driver")))
                    .asString(UTF_8)
                    .contains("org.postgresql.Driver\n", "org.sqlite.JDBC\n");
        }
    }
}
