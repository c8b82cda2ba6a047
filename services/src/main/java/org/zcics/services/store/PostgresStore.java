package org.zcics.services.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The store that several regions share. The database holds their locks too, as advisory locks, and finds their deadlocks. */
final class PostgresStore implements Store {
    /** The most that a region opens. */
    static final int CONNECTIONS = 40;

    private static final Logger LOG = LoggerFactory.getLogger(PostgresStore.class);

    /** A server that says nothing for this long counts as lost. */
    private static final int SILENCE_SECONDS = 120;

    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    /**
     * Only some roles may shorten the second for which PostgreSQL waits before it looks for a deadlock. Some time after
     * that, a wait for a key is broken off, to see whether the task was purged. The keep-alives free the locks of a
     * region whose machine has vanished.
     */
    private static final String SETTINGS = """
            SET statement_timeout = 0;
            SET lock_timeout = 0;
            SET plan_cache_mode = force_generic_plan;
            SET enable_seqscan = off;
            SET jit = off;
            SET tcp_keepalives_idle = 10;
            SET tcp_keepalives_interval = 5;
            SET tcp_keepalives_count = 4;
            SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
            DO $$ BEGIN SET deadlock_timeout = '20ms'; EXCEPTION WHEN insufficient_privilege THEN NULL; END $$;
            SELECT set_config('zcics.lock_wait', (setting::integer + 2000)::text, false)
            FROM pg_settings WHERE name = 'deadlock_timeout'
            """;

    private final String name;
    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final HikariDataSource pool;

    /**
     * A place for each session that is making a request or holds a lock. Tasks queue here without a time limit, and not in
     * the pool, where one connection is left over for a session on its way from a shared connection to its own.
     */
    private final Semaphore places = new Semaphore(CONNECTIONS - 1, true);

    private final AdvisoryLocks locks;

    /** For the work of shared connections. An idle thread ends by itself. */
    private final Executor threads = Executors.newCachedThreadPool(
            BasicThreadFactory.builder().namingPattern("store-%d").daemon(true).build());

    /** The one that a session tries to join. Guarded by this. */
    private @Nullable SharedConnection newest;

    PostgresStore(String url) {
        // What follows the ? or precedes an @ may hold a password.
        name = "the store " + StringUtils.substringBefore(url, "?").replaceFirst("//.*@", "//");
        source.setApplicationName("zcics");
        source.setTcpKeepAlive(true);
        source.setSocketTimeout(SILENCE_SECONDS);
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException invalid) {
            throw new StoreException(name + " is not a URL of the form jdbc:postgresql://HOST:PORT/DATABASE?user=NAME");
        }
        try (Connection connection = source.getConnection()) {
            locks = new AdvisoryLocks(prepare(connection));
        } catch (SQLException failure) {
            throw translate(failure);
        }
        HikariConfig config = new HikariConfig();
        config.setPoolName("store");
        config.setDataSource(source);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setInitializationFailTimeout(-1);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.setConnectionInitSql(SETTINGS);
        pool = new HikariDataSource(config);
    }

    private long prepare(Connection connection) throws SQLException {
        connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        connection.setAutoCommit(false);
        Sql.execute(connection, "SELECT pg_advisory_xact_lock(hashtext('zcics_schema'), 0)");
        Schema.POSTGRES.migrate(connection, Schema.POSTGRES.version(connection, name));
        connection.commit();
        return connection.getSchema().hashCode();
    }

    @Override
    public Session session() {
        return new PostgresSession(this);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public boolean isUnused() {
        return false;
    }

    @Override
    public BulkWrite bulkWrite(Collection<Integer> exclusive) {
        return new PostgresBulkWrite(this, exclusive);
    }

    @Override
    public void forEach(Key from, Key to, Consumer<Row> action) {
        admit();
        try (Connection connection = borrow()) {
            // The driver fetches rows by and by only inside a transaction.
            connection.setAutoCommit(false);
            Sql.forEach(connection, from, to, action);
        } catch (SQLException failure) {
            throw translate(failure);
        } finally {
            dismiss();
        }
    }

    Executor threads() {
        return threads;
    }

    AdvisoryLocks locks() {
        return locks;
    }

    /** Waits for one of the places, which {@link #borrow} and {@link #share} need. */
    void admit() {
        try {
            places.acquire();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw LockWaitException.interrupted();
        }
    }

    void dismiss() {
        places.release();
    }

    /** The connection must hold no lock when it is closed. */
    Connection borrow() {
        try {
            return pool.getConnection();
        } catch (SQLException failure) {
            throw translate(failure.getCause() instanceof SQLException cause ? cause : failure);
        }
    }

    /** Joins a shared connection. */
    synchronized SharedConnection share() {
        if (newest == null || !newest.join()) {
            SharedConnection opened = new SharedConnection(this);
            threads.execute(opened);
            newest = opened;
        }
        return newest;
    }

    /** A connection outside the pool, whose every connection may belong to a task that waits for this one's work. */
    Connection connect() {
        try {
            Connection connection = source.getConnection();
            try {
                // A load may wait long for its locks, and work long on one statement.
                connection.setNetworkTimeout(Runnable::run, 0);
                connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
                Sql.execute(connection, SETTINGS);
                return connection;
            } catch (SQLException failure) {
                close(connection);
                throw failure;
            }
        } catch (SQLException failure) {
            throw translate(failure);
        }
    }

    void close(Connection connection) {
        try {
            connection.close();
        } catch (SQLException failure) {
            LOG.warn("Closing a connection to {} failed: {}", name, failure.getMessage());
        }
    }

    /** Ends a connection, and with it its locks and its transaction. */
    void discard(Connection connection, SQLException cause) {
        pool.evictConnection(connection);
        if (isConnectionLost(cause)) {
            // The idle ones have most likely gone the same way.
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    static boolean isConnectionLost(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P");
    }

    StoreException translate(SQLException failure) {
        boolean full = "53100".equals(failure.getSQLState());
        return failure(full ? StoreException.Kind.FULL : StoreException.Kind.FAILED, failure);
    }

    StoreException translateWrite(SQLException failure) {
        return isConnectionLost(failure) ? failure(StoreException.Kind.IN_DOUBT, failure) : translate(failure);
    }

    static StoreException locksLost(StoreException cause) {
        return new StoreException(StoreException.Kind.FAILED, "locks were lost when " + cause.getMessage(), cause);
    }

    private StoreException failure(StoreException.Kind kind, SQLException failure) {
        String verb = isConnectionLost(failure) ? " cannot be reached: " : " failed: ";
        return new StoreException(kind, name + verb + StringUtils.normalizeSpace(failure.getMessage()), failure);
    }

    @Override
    public void close() {
        pool.close();
    }
}
