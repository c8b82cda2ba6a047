package org.zcics.tests.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;
import static org.zcics.tests.fixture.Invocation.zcicsc;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.tests.fixture.Invocation;

@Timeout(120)
class RunTest {
    static final Path SOURCES = Path.of("src/test/resources/terminal/app");
    private static final Path SCRIPTS = SOURCES.resolveSibling("scripts");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static Path jar;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path shared) {
        jar = shared.resolve("app.jar");
        zcicsc("compile", SOURCES, "-o", jar).succeeds();
    }

    static List<Path> scripts() throws IOException {
        try (var files = Files.list(SCRIPTS)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void scriptHoldsOnBothEngines(Path script) {
        zcics("run", jar, "--data", folder, "--script", script).succeeds();
        zcics("run", jar, "--data", folder, "--script", script, "--interpret").succeeds();
    }

    private Invocation run(String script, String... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("run", jar, "--data", folder, "--script"));
        arguments.add(Files.writeString(folder.resolve("test.script"), script, StandardCharsets.UTF_16));
        arguments.addAll(List.of(options));
        return zcics(arguments.toArray());
    }

    @Test
    void anEndlessLoopEndsItsTaskAlone() throws IOException {
        String script = """
                type "LOOP"
                press enter
                terminal 2
                type "CNT"
                press enter
                expect "COUNT 1"
                terminal 1
                expect "PROG=FLOW     ABENDED AICA"
                """;
        run(script, "--runaway", "1").succeeds();
    }

    @Test
    void aFailedExpectationShowsTheScreen() throws IOException {
        run("type \"CNT\"\r\npress enter\r\nexpect \"COUNT 2\"")
                .fails(1, "test.script:3: error: \"COUNT 2\" is not on the screen", "|COUNT 1 ");
    }

    @Test
    void replaysEachInputFileAndRecordsEveryWrite() throws IOException {
        // ZIO, then CLEAR inside it and CLEAR outside it; the second file has LF alone, and ends inside a task.
        Files.write(folder.resolve("SEQI0001.TXT"), HEX.parseHex("7D40C3A989960D0A6D0D0A1A"));
        Files.write(folder.resolve("seqi0002.txt"), HEX.parseHex("6D0A7D40C3E9C9D60A"));
        zcics("run", jar, "--data", folder.resolve("data"), "--seq", folder).succeeds();
        assertThat(HEX.formatHex(Files.readAllBytes(folder.resolve("SEQO0001.TXT"))))
                .isEqualTo(String.join(
                        "0D0A", "27F5C3", "C311C150F0F140F0F0406D40404040404040", "27F5C311404013", "27F5C3", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --port 70000               | --port must be from 0 to 65535
            2 | --http-port -1             | --http-port must be from 0 to 65535
            2 | --port 8080                | both 8080
            2 | --http-host a.example:80   | takes a name alone
            2 | --http-port 0 --seq .      | open no port
            2 | --port 0 --seq .           | open no port
            2 | --dialect ibm --port 0     | a jar is compiled already
            2 | --runaway 0                | --runaway must be from 1
            2 | --prot 1                   | Unknown option
            1 | --script missing.script    | missing.script: no such file
            1 | --seq src                  | SEQI0001.TXT: no such file
            """)
    void refusesBadOptions(int status, String options, String message) {
        List<Object> arguments = new ArrayList<>(List.of("run", jar, "--data", folder));
        arguments.addAll(List.of(options.split(" ", -1)));
        zcics(arguments.toArray()).fails(status, message);
    }

    @Test
    void saysWhatToDoAboutAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            zcics("run", jar, "--data", folder, "--port", taken.getLocalPort()).fails(1, "choose another with --port");
            zcics("run", jar, "--data", folder, "--port", 0, "--http-port", taken.getLocalPort())
                    .fails(1, "choose another with --http-port");
        }
    }

    @Test
    void showsAStackTraceOnlyWithDebug() throws IOException {
        Path foreign = Files.writeString(folder.resolve("foreign.jar"), "text");
        zcics("run", foreign, "--port", 0).fails(1, foreign + ": not a zcics application");
        assertThat(zcics("run", foreign, "--port", 0, "--debug").err()).contains("\tat ");
    }

    @Test
    void aJarRunsWithoutTheCompilerOnTheClassPath() throws IOException, ReflectiveOperationException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.replace('\\', '/')
                            .matches(".*/(assembler/target|cobol/target|compiler/target|jit/target|org/ow2/asm)/.*")
                    && !entry.isEmpty()) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.getResource("org/zcics/assembler/Assembler.class"))
                    .isNull();
            StringWriter err = new StringWriter();
            String script = SCRIPTS.resolve("pseudo-conversation.script").toString();
            String[] arguments = {"run", jar.toString(), "--data", folder.toString(), "--script", script};
            Object status = loader.loadClass("org.zcics.cli.Zcics")
                    .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
                    .invoke(null, new PrintWriter(new StringWriter()), new PrintWriter(err), arguments);
            assertThat(status).as(err.toString()).isEqualTo(0);
        }
    }
}
