package org.zcics.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.zcics.cli.Zcicsc;

/**
 * A benchmark's own folder, which is deleted when it is closed. It lies in the project, since the system's temporary
 * folder may be in memory, where a sync costs nothing.
 */
public final class Scratch implements Closeable {
    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("bench", "target")), "scratch");
    }

    public Path folder() {
        return folder;
    }

    /** Gives the jar. */
    public Path compile(String... sources) throws IOException {
        Path jar = folder.resolve("application.jar");
        PrintWriter messages = new PrintWriter(System.err, true, UTF_8);
        String[] arguments = Stream.concat(Stream.of("compile", "-o", jar.toString()), Stream.of(sources))
                .toArray(String[]::new);
        if (Zcicsc.run(messages, messages, arguments) != 0) {
            throw new IOException("the benchmark's application does not compile");
        }
        return jar;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
