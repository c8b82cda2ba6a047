package org.zcics.services.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The store that several regions share. The database holds their locks too, as advisory locks, and finds their deadlocks. */
final class PostgresStore implements Store {
    /** A session holds a connection while it holds or awaits a lock, so this many tasks of a region can at once. */
    static final int CONNECTIONS = 40;

    private static final Logger LOG = LoggerFactory.getLogger(PostgresStore.class);

    /** A server that says nothing for this long counts as lost. */
    private static final int SILENCE_SECONDS = 120;

    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(5);

    /**
     * A wait for a lock is broken off now and then, after the search for a deadlock, to see whether the task was purged. Only some roles may shorten the
     * second for which PostgreSQL waits before it looks for a deadlock. The keep-alives free the locks of a region whose
     * machine has vanished.
     */
    private static final String SETTINGS = """

            SET statement_timeout = 0;
            SET plan_cache_mode = force_generic_plan;
            SET enable_seqscan = off;
            SET jit = off;
            SET tcp_keepalives_idle = 10;
            SET tcp_keepalives_interval = 5;
            SET tcp_keepalives_count = 4;
            SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
            DO $$ BEGIN SET deadlock_timeout = '20ms'; EXCEPTION WHEN insufficient_privilege THEN NULL; END $$;
            SELECT set_config('lock_timeout', (setting::integer + 2000)::text, false)
            FROM pg_settings WHERE name = 'deadlock_timeout'
            """;

    private final String name;
    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final HikariDataSource pool;

    /** Taken with each connection of the pool, so that tasks queue here without a time limit, and not in the pool. */
    private final Semaphore permits = new Semaphore(CONNECTIONS, true);

    /** Tells this store's locks from those of stores in other schemas of the database. */
    private final long lockSeed;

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
            lockSeed = prepare(connection);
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
        Connection connection = borrow();
        try {
            // The driver fetches rows by and by only inside a transaction.
            connection.setAutoCommit(false);
            Sql.forEach(connection, from, to, action);
        } catch (SQLException failure) {
            throw translate(failure);
        } finally {
            giveBack(connection);
        }
    }

    /** The number of a key's advisory lock, by FNV-1a. Two keys with one number would only wait for each other. */
    long lockNumber(Key key) {
        long hash = 0xCBF29CE484222325L ^ lockSeed;
        for (byte part : key.bytes()) {
            hash = (hash ^ (part & 0xFF)) * 0x100000001B3L;
        }
        return hash;
    }

    Connection borrow() {
        try {
            permits.acquire();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw LockWaitException.interrupted();
        }
        try {
            return pool.getConnection();
        } catch (SQLException failure) {
            permits.release();
            throw translate(failure.getCause() instanceof SQLException cause ? cause : failure);
        }
    }

    /** The connection must hold no lock. */
    void giveBack(Connection connection) {
        close(connection);
        permits.release();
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
        permits.release();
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

    StoreException failure(StoreException.Kind kind, SQLException failure) {
        String verb = isConnectionLost(failure) ? " cannot be reached: " : " failed: ";
        return new StoreException(kind, name + verb + StringUtils.normalizeSpace(failure.getMessage()), failure);
    }

    @Override
    public void close() {
        pool.close();
    }
}
