package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** One real PostgreSQL for all tests of a run, started when the first needs it. Each store gets a schema of its own. */
final class Postgres {
    private static final AtomicInteger SCHEMAS = new AtomicInteger();
    private static EmbeddedPostgres server;
    private static Path folder;
    private static int port;

    private Postgres() {}

    /** The URL of an empty store. */
    static synchronized String newStore() {
        try {
            if (server == null) {
                folder = Files.createTempDirectory("zcics-postgres");
                start();
                Runtime.getRuntime().addShutdownHook(new Thread(Postgres::remove));
            }
            String schema = "store" + SCHEMAS.incrementAndGet();
            execute(url(), "CREATE SCHEMA " + schema);
            return url() + "&currentSchema=" + schema;
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static String url() {
        return "jdbc:postgresql://localhost:" + port + "/postgres?user=postgres";
    }

    private static void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("fsync", "on")
                .setPGStartupWait(Duration.ofSeconds(60))
                .start();
        port = server.getPort();
    }

    static void execute(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static synchronized void restart() throws IOException {
        server.close();
        start();
    }

    /** Kills a process of the server, which then ends all the others and recovers from its log. */
    static synchronized void crash() throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("SELECT pg_backend_pid()")) {
            process.next();
            assertThat(ProcessHandle.of(process.getLong(1)).orElseThrow().destroyForcibly())
                    .isTrue();
        }
    }

    static void dropConnections() throws SQLException {
        execute(url(), "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = 'zcics'");
    }

    private static synchronized void remove() {
        try {
            server.close();
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
