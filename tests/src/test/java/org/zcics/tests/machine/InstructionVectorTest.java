package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every vector on both engines. {@code -Dzcics.vectors=DIR} names another set of {@code .txt.gz} or {@code .txt} files. */
final class InstructionVectorTest {
    @TestFactory
    Stream<DynamicTest> everyVectorHoldsOnBothEngines() throws IOException, URISyntaxException {
        List<Path> files = files();
        assertThat(files).isNotEmpty();
        return files.stream()
                .flatMap(file -> Stream.of(Engine.values())
                        .map(engine ->
                                DynamicTest.dynamicTest(file.getFileName() + " " + engine, () -> check(file, engine))));
    }

    private static List<Path> files() throws IOException, URISyntaxException {
        String chosen = System.getProperty("zcics.vectors", "");
        Path folder = chosen.isEmpty()
                ? Path.of(InstructionVectorTest.class.getResource("/vectors").toURI())
                : Path.of(System.getProperty("zcics.start", "")).resolve(chosen);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?!encodings).*\\.txt(\\.gz)?"))
                    .sorted()
                    .toList();
        }
    }

    private static void check(Path file, Engine engine) throws IOException {
        VectorMachine machine = new VectorMachine(engine);
        List<String> failures = new ArrayList<>();
        List<String> lines = lines(file);
        for (String line : lines) {
            List<String> faults = machine.run(Vector.parse(line));
            if (!faults.isEmpty()) {
                failures.add(line + "\n    " + faults + "\n");
            }
        }
        System.out.printf(
                "%s, %s: %d of %d vectors hold%n",
                file.getFileName(), engine, lines.size() - failures.size(), lines.size());
        assertThat(lines).isNotEmpty();
        assertThat(failures).isEmpty();
    }

    private static List<String> lines(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream input = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(input.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }
}
