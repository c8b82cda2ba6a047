package org.zcics.bench.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.cli.Zcicsc;
import org.zcics.runtime.application.Application;

/** What {@code bench/store} runs, from the project's root. */
public final class StoreBenchmarks {
    private static final String USAGE =
            "usage: bench/store transfers|read [postgres | JDBC_URL of an empty PostgreSQL schema]";

    /** One side of a comparison. */
    interface Side {
        /** Works for a while, and returns a figure. */
        double turn() throws Exception;
    }

    private static final int WARM_UP_TURNS = 4;
    private static final int TURNS = 11;

    private StoreBenchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 1
                || arguments.length > 2
                || !Set.of("transfers", "read").contains(arguments[0])) {
            System.err.println(USAGE);
            System.exit(2);
        }
        // Beside the project, since a temporary folder may be in memory, where a sync costs nothing.
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("bench", "target")), "store");
        try {
            if (arguments.length == 2 && arguments[1].equals("postgres")) {
                try (EmbeddedPostgres server = startPostgres(folder)) {
                    run(arguments[0], folder, server.getJdbcUrl("postgres", "postgres"));
                }
            } else {
                run(arguments[0], folder, arguments.length == 2 ? arguments[1] : null);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** With PostgreSQL's own durability, which the library turns off. */
    private static EmbeddedPostgres startPostgres(Path folder) throws IOException {
        return EmbeddedPostgres.builder()
                .setDataDirectory(
                        Files.createDirectory(folder.resolve("postgres")).toAbsolutePath())
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofMinutes(1))
                .start();
    }

    private static void run(String benchmark, Path folder, @Nullable String postgres) throws Exception {
        if (benchmark.equals("transfers")) {
            Transfers.compare(folder, postgres);
        } else {
            KeyedRead.compare(folder, postgres);
        }
    }

    static Application compile(Path folder, String... sources) throws IOException {
        Path jar = folder.resolve("application.jar");
        PrintWriter messages = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        String[] arguments = Stream.concat(Stream.of("compile", "-o", jar.toString()), Stream.of(sources))
                .toArray(String[]::new);
        if (Zcicsc.run(messages, messages, arguments) != 0) {
            throw new IOException("the benchmark's application does not compile");
        }
        return Application.open(jar);
    }

    /** Prints each side's median, and the median and range of the first side's ratio to each other one, turn by turn. */
    static void compare(String unit, Map<String, Side> sides) throws Exception {
        Map<String, double[]> figures = new LinkedHashMap<>();
        for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
            for (Map.Entry<String, Side> side : sides.entrySet()) {
                figures.computeIfAbsent(side.getKey(), name -> new double[TURNS])[Math.max(0, turn)] =
                        side.getValue().turn();
            }
        }
        double[] first = figures.values().iterator().next();
        figures.forEach((name, own) -> {
            System.out.printf(
                    Locale.ROOT,
                    "%-28s %10.1f %s",
                    name,
                    Arrays.stream(own).sorted().toArray()[TURNS / 2],
                    unit);
            if (own != first) {
                double[] ratios = IntStream.range(0, TURNS)
                        .mapToDouble(turn -> first[turn] / own[turn])
                        .sorted()
                        .toArray();
                System.out.printf(
                        Locale.ROOT, "   ratio %.2f (%.2f to %.2f)", ratios[TURNS / 2], ratios[0], ratios[TURNS - 1]);
            }
            System.out.println();
        });
    }
}
