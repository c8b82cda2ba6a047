package org.zcics.bench.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.bench.Scratch;

/** What {@code bench/store} runs, from the project's root. */
public final class StoreBenchmarks {
    private static final String USAGE =
            "usage: bench/store transfers|read [postgres | JDBC_URL of an empty PostgreSQL schema]";

    static final int WARM_UP_TURNS = 12;

    private StoreBenchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 1
                || arguments.length > 2
                || !Set.of("transfers", "read").contains(arguments[0])) {
            System.err.println(USAGE);
            System.exit(2);
        }
        try (Scratch scratch = new Scratch()) {
            if (arguments.length == 2 && arguments[1].equals("postgres")) {
                try (EmbeddedPostgres server = startPostgres(scratch.folder())) {
                    run(arguments[0], scratch, server.getJdbcUrl("postgres", "postgres"));
                }
            } else {
                run(arguments[0], scratch, arguments.length == 2 ? arguments[1] : null);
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

    private static void run(String benchmark, Scratch scratch, @Nullable String postgres) throws Exception {
        if (benchmark.equals("transfers")) {
            Transfers.compare(scratch, postgres);
        } else {
            KeyedRead.compare(scratch, postgres);
        }
    }
}
