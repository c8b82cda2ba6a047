package org.zcics.services.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Ordered records, exclusive locks and atomic, durable writes. Any method here or of a {@link Session} may throw
 * {@link StoreException}; the store stays usable, and works again once the cause is gone.
 */
public interface Store extends AutoCloseable {
    /**
     * The store in a folder, which no other process may write to from now on. Until a record is used, SQLite is not
     * loaded and no database is made.
     */
    static Store sqlite(Path folder) {
        return new SqliteStore(SqliteFolder.at(folder, false));
    }

    /** As {@link #sqlite}, but a folder that holds no store yet is neither made nor claimed until a record is used. */
    static Store sqliteOnDemand(Path folder) {
        return new SqliteStore(SqliteFolder.onDemand(folder));
    }

    /** A store that starts empty, and is deleted when it is closed. */
    static Store temporary() {
        return new SqliteStore(SqliteFolder.temporary());
    }

    /** The store in a folder, to be read while a region may be using it. */
    static Store sqliteForReading(Path folder) {
        return new SqliteStore(SqliteFolder.at(folder, true));
    }

    /**
     * The store in a folder, to be changed while a region may be using it. That is safe only for {@link #bulkWrite} in a
     * space which the region never writes, and reads only by scanning.
     */
    static Store sqliteBesideRegion(Path folder) {
        return new SqliteStore(SqliteFolder.unclaimed(folder));
    }

    static Store postgres(String jdbcUrl) {
        return new PostgresStore(jdbcUrl);
    }

    /** Costs nothing until it is used. */
    Session session();

    /** Whether other regions may be using the store too. */
    boolean isShared();

    /** True only if the store has no record, and knows that without opening anything. */
    boolean isUnused();

    /** Starts a write that may be larger than memory. It keeps all others out of the spaces {@code exclusive}. */
    BulkWrite bulkWrite(Collection<Integer> exclusive);

    /** Gives each record from {@code from} up to but without {@code to}, in order and as of one moment. */
    void forEach(Key from, Key to, Consumer<Row> action);

    /** Stops taking requests, and lets other processes have the store. */
    @Override
    void close();

    /** One holder of locks, used by one thread at a time. It reads what is committed, and never waits to read. */
    interface Session {
        byte @Nullable [] get(Key key);

        /** At most {@code limit} records from {@code from} up to but without {@code to}, from the lowest or the highest on. */
        List<Row> scan(Key from, Key to, boolean upward, int limit);

        /**
         * Takes a lock that this session does not hold. False if another holds it and {@code wait} is false.
         *
         * @throws LockWaitException if the wait would be a deadlock or is interrupted
         */
        boolean lock(Key key, boolean wait);

        /** Waits for the lock, then reads the record of the same name. */
        default byte @Nullable [] lockAndGet(Key key) {
            lock(key, true);
            return get(key);
        }

        void unlock(Key key);

        /** Returns when the changes are on disk. Fails if a lock of this session was lost. */
        void write(Changes changes);

        /**
         * Writes the changes, then frees all locks but those in {@code kept}, even if the write failed. A session that
         * keeps no lock holds nothing, and may be used again or dropped.
         */
        void commit(Changes changes, Set<Key> kept);

        /**
         * Hands out {@code count} numbers that no other session gets, none below {@code floor}, and returns the first.
         * A crash may reset the sequence, so the floor must lie above the numbers in committed use.
         */
        long reserve(int sequence, long floor, int count);
    }

    /** Changes that all appear at {@link #commit}, or never. */
    interface BulkWrite extends AutoCloseable {
        /** Deletes the records of a space and resets the sequence of the same number. */
        void clear(int space);

        /** Returns the index of the first row whose key is taken, after which the write must be given up, or -1. */
        int insert(List<Row> rows);

        /** As {@link Session#scan}, with this write's changes. */
        List<Row> scan(Key from, Key to, boolean upward, int limit);

        default @Nullable Row last(Key from, Key to) {
            List<Row> rows = scan(from, to, false, 1);
            return rows.isEmpty() ? null : rows.get(0);
        }

        void commit(Changes last);

        @Override
        void close();
    }
}
