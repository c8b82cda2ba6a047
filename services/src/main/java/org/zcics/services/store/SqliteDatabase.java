package org.zcics.services.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/**
 * The database file of a folder: one writing connection and a few reading ones, each opened when first needed. A
 * connection that met an error is closed, so the next request starts afresh and works if the cause is gone.
 */
final class SqliteDatabase implements AutoCloseable {

    private static final int READERS = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    // SQLite's primary result codes.
    private static final int READ_ONLY = 8;
    private static final int CORRUPT = 11;
    private static final int FULL = 13;
    private static final int NOT_A_DATABASE = 26;

    /** Work on a connection. */
    @FunctionalInterface
    interface Query<T> {
        @Nullable
        T run(SqliteConnection connection) throws SQLException;
    }

    private final Path file;
    private final Schema schema;
    private final boolean readOnly;
    private final Semaphore readerPermits = new Semaphore(READERS);
    private final Deque<SqliteConnection> idleReaders = new ConcurrentLinkedDeque<>();

    /** Guards {@link #writer}, from {@link #begin} to {@link #end}. */
    private final ReentrantLock writing = new ReentrantLock();

    private @Nullable SqliteConnection writer;
    private volatile boolean ready;
    private volatile boolean closed;

    SqliteDatabase(Path file, Schema schema, boolean readOnly) {
        this.file = file;
        this.schema = schema;
        this.readOnly = readOnly;
    }

    /** Makes the database, or checks its version and migrates it, unless that is done. */
    void open() {
        if (closed) {
            throw new StoreException(name() + " is closed");
        }
        if (ready) {
            return;
        }
        writing.lock();
        try {
            if (!ready) {
                prepare();
                ready = true;
            }
        } catch (SQLException failure) {
            throw translate(failure);
        } finally {
            writing.unlock();
        }
    }

    private void prepare() throws SQLException {
        int version = 0;
        if (readOnly || Files.exists(file)) {
            // A later release's store must stay as it is. Closing a connection that may write would merge a log into
            // the
            // database; closing one that may not would leave a new log behind.
            boolean hasLog = Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
            try (SqliteConnection probe = new SqliteConnection(file, hasLog, false)) {
                version = schema.version(probe.jdbc(), name());
            }
        }
        if (!readOnly && version < schema.steps().size()) {
            try (SqliteConnection connection = new SqliteConnection(file, false, true)) {
                Sql.execute(connection.jdbc(), "PRAGMA journal_mode = WAL");
                connection.execute("BEGIN IMMEDIATE");
                schema.migrate(connection.jdbc(), version);
                connection.execute("COMMIT");
            }
        }
    }

    <T> @Nullable T read(Query<T> query) {
        open();
        readerPermits.acquireUninterruptibly();
        SqliteConnection connection = idleReaders.pollFirst();
        try {
            if (connection == null) {
                connection = new SqliteConnection(file, readOnly, false);
            }
            T result = query.run(connection);
            idleReaders.addFirst(connection);
            connection = null;
            return result;
        } catch (SQLException failure) {
            closeIdleReaders();
            throw translate(failure);
        } finally {
            if (connection != null) {
                connection.close();
            }
            readerPermits.release();
        }
    }

    /** Starts a transaction, which the same thread must {@link #end}. */
    SqliteConnection begin() {
        writing.lock();
        boolean begun = false;
        try {
            open();
            if (writer == null) {
                writer = new SqliteConnection(file, readOnly, false);
                Sql.execute(writer.jdbc(), "PRAGMA journal_size_limit = 67108864");
                Sql.execute(writer.jdbc(), "PRAGMA fullfsync = ON");
            }
            writer.execute("BEGIN IMMEDIATE");
            begun = true;
            return writer;
        } catch (SQLException failure) {
            throw translate(failure);
        } finally {
            if (!begun) {
                end(false);
            }
        }
    }

    /** Rolls the transaction back unless it was committed. */
    void end(boolean committed) {
        try {
            if (!committed && writer != null) {
                writer.close();
                writer = null;
                // Connections share what SQLite found out about the files when the first one opened them.
                closeIdleReaders();
            }
        } finally {
            writing.unlock();
        }
    }

    StoreException translate(SQLException failure) {
        int code = failure.getErrorCode() & 0xFF;
        String cause = switch (code) {
            case FULL -> " cannot grow: the disk is full";
            case READ_ONLY -> " is read-only";
            case CORRUPT, NOT_A_DATABASE -> " is damaged, or is no zcics store; restore it from a backup";
            default -> " failed: " + failure.getMessage();
        };
        if (failure instanceof SQLiteException known && known.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_FSYNC) {
            // The log has the commit, and a restart would find it there if it did reach the disk.
            return new StoreException(StoreException.Kind.IN_DOUBT, name() + cause, failure);
        }
        return new StoreException(
                code == FULL ? StoreException.Kind.FULL : StoreException.Kind.FAILED, name() + cause, failure);
    }

    private String name() {
        return "the store " + file;
    }

    private void closeIdleReaders() {
        for (SqliteConnection idle = idleReaders.poll(); idle != null; idle = idleReaders.poll()) {
            idle.close();
        }
    }

    @Override
    public void close() {
        closed = true;
        readerPermits.acquireUninterruptibly(READERS);
        closeIdleReaders();
        readerPermits.release(READERS);
        writing.lock();
        end(false);
    }
}
