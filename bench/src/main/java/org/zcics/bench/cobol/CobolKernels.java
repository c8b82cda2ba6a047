package org.zcics.bench.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.zcics.cli.Zcicsc;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.batch.BatchJob;

/**
 * Runs each kernel under zcics and under GnuCOBOL in turn, and compares the median times. Start-up is left out: zcics
 * runs in a warm JVM, and the time of an empty program is taken from GnuCOBOL's. Both must print the same.
 */
public final class CobolKernels {
    private static final List<String> KERNELS = List.of("DECIMAL", "TABLES", "STRINGS");
    private static final int WARM_UP = 8;
    private static final int ROUNDS = 7;

    private final Path folder;

    private CobolKernels(Path folder) {
        this.folder = folder;
    }

    /** The arguments are a folder to build in, and the kernels to run if not all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        CobolKernels kernels = new CobolKernels(Files.createDirectories(Path.of(arguments[0])));
        Path empty = kernels.buildNative("EMPTY");
        System.out.printf("%-8s %10s %12s %8s%n", "kernel", "zcics ms", "GnuCOBOL ms", "faster");
        for (String kernel : arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : KERNELS) {
            kernels.compare(kernel, empty);
        }
    }

    private void compare(String kernel, Path empty) throws IOException, InterruptedException {
        String executable = buildNative(kernel).toString();
        try (Application application = buildJar(kernel)) {
            Program program = application.program(kernel).orElseThrow().load(false);
            for (int round = 0; round < WARM_UP; round++) {
                run(program);
            }
            long[] ours = new long[ROUNDS];
            long[] theirs = new long[ROUNDS];
            long[] startUp = new long[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                String printed = run(program);
                ours[round] = System.nanoTime() - start;
                start = System.nanoTime();
                String expected = execute(executable);
                theirs[round] = System.nanoTime() - start;
                start = System.nanoTime();
                execute(empty.toString());
                startUp[round] = System.nanoTime() - start;
                if (!printed.equals(expected)) {
                    throw new IllegalStateException(
                            kernel + " printed\n" + printed + "but under GnuCOBOL\n" + expected);
                }
            }
            double other = milliseconds(theirs) - milliseconds(startUp);
            System.out.printf(
                    "%-8s %10.0f %12.0f %7.1fx%n", kernel, milliseconds(ours), other, other / milliseconds(ours));
        }
    }

    private static double milliseconds(long[] nanoseconds) {
        Arrays.sort(nanoseconds);
        return nanoseconds[ROUNDS / 2] / 1e6;
    }

    private Path source(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(CobolKernels.class.getResourceAsStream(name + ".cbl"))) {
            return Files.write(folder.resolve(name + ".cbl"), text.readAllBytes());
        }
    }

    private Path buildNative(String name) throws IOException, InterruptedException {
        Path executable = folder.resolve(name).toAbsolutePath();
        execute(
                "cobc",
                "-x",
                "-O2",
                "-std=ibm",
                "-o",
                executable.toString(),
                source(name).toString());
        return executable;
    }

    private Application buildJar(String name) throws IOException {
        Path jar = folder.resolve(name + ".jar");
        PrintWriter messages = new PrintWriter(System.err, true, UTF_8);
        if (Zcicsc.run(messages, messages, "compile", source(name).toString(), "-o", jar.toString()) != 0) {
            throw new IllegalStateException(name + " does not compile");
        }
        return Application.open(jar);
    }

    private static String run(Program program) {
        StringBuilder printed = new StringBuilder();
        BatchJob job = new BatchJob(
                name -> Optional.of(program),
                CodePage.DEFAULT,
                Clock.systemUTC(),
                line -> printed.append(line).append('\n'));
        if (job.run(program.name(), "", Tracer.NONE) instanceof BatchJob.Abended abend) {
            throw new IllegalStateException(abend.report());
        }
        return printed.toString();
    }

    private static String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + printed);
        }
        return printed;
    }
}
