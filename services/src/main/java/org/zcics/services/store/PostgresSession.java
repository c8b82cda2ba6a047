package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A session on PostgreSQL. Its locks belong to one connection, and it writes through that same connection, so it cannot
 * commit once it has lost them. No transaction stays open between requests, and each request is one round trip.
 */
final class PostgresSession implements Store.Session {
    /** PostgreSQL has room for some thousands of locks in all. Past this many in one space, the whole space is locked. */
    static final int LOCKS_PER_SPACE = 1000;

    /** Takes the arrays of deleted keys, of other keys and of their values. */
    static final String APPLY = """
            WITH deleted AS (DELETE FROM zcics_records WHERE key = ANY (?::bytea[]))
            INSERT INTO zcics_records SELECT * FROM unnest(?::bytea[], ?::bytea[])
            ON CONFLICT (key) DO UPDATE SET value = excluded.value""";

    // A lock on a key comes with a shared lock on its space, which keeps out a load and a lock on the whole space.
    private static final String LOCK = "SELECT pg_advisory_lock_shared(?), pg_advisory_lock(?)";
    private static final String LOCK_AND_GET = LOCK + "; " + Sql.GET;
    private static final String TRY_LOCK =
            "SELECT CASE WHEN pg_try_advisory_lock_shared(?) THEN pg_try_advisory_lock(?) ELSE false END";
    private static final String UNLOCK_ALL = "SELECT pg_advisory_unlock_all()";
    private static final String APPLY_AND_UNLOCK = "BEGIN; " + APPLY + "; COMMIT; " + UNLOCK_ALL;

    /** The transaction's own locks hold the kept ones while the session lets go of everything. */
    private static final String UNLOCK_ALL_BUT = "BEGIN; SELECT pg_advisory_xact_lock(n) FROM unnest(?::bigint[]) n; "
            + UNLOCK_ALL + "; SELECT pg_advisory_lock(n) FROM unnest(?::bigint[]) n; COMMIT";

    private static final String RESERVE = """
            INSERT INTO zcics_sequences AS s VALUES (?, ?::bigint + ?)
            ON CONFLICT (id) DO UPDATE SET next = greatest(s.next + ?, excluded.next) RETURNING next""";

    private static final String DEADLOCK = "40P01";
    private static final String LOCK_TIMEOUT = "55P03";

    @FunctionalInterface
    private interface Request<T> {
        @Nullable
        T run(PreparedStatement statement) throws SQLException;
    }

    private final PostgresStore store;
    private final Set<Key> held = new HashSet<>();
    private final Map<Integer, Integer> locksInSpace = new HashMap<>();
    private final Set<Integer> wholeSpaces = new HashSet<>();

    /** Kept between requests only while it may hold a lock. */
    private @Nullable Connection connection;

    private boolean mayHoldLocks;

    /** Why locks that the caller counts on are gone. Every request fails until it has given them up. */
    private @Nullable StoreException lost;

    PostgresSession(PostgresStore store) {
        this.store = store;
    }

    @Override
    public byte @Nullable [] get(Key key) {
        return run(Sql.GET, false, statement -> Sql.get(statement, key));
    }

    @Override
    public List<Row> scan(Key from, Key to, boolean upward, int limit) {
        return Objects.requireNonNull(run(Sql.scan(upward, limit), false, statement -> Sql.rows(statement, from, to)));
    }

    @Override
    public boolean lock(Key key, boolean wait) {
        if (held.contains(key) || (wait && holdsWholeSpace(key.space())) || wholeSpaces.contains(key.space())) {
            return true;
        }
        Boolean answer = run(wait ? LOCK : TRY_LOCK, false, statement -> {
            try (ResultSet result = locking(statement, key).executeQuery()) {
                return wait || (result.next() && result.getBoolean(1));
            }
        });
        boolean locked = Objects.requireNonNull(answer);
        if (locked) {
            acquired(key);
        } else if (held.isEmpty() && wholeSpaces.isEmpty()) {
            unlockAllBut(Set.of());
        }
        return locked;
    }

    @Override
    public byte @Nullable [] lockAndGet(Key key) {
        if (held.contains(key) || holdsWholeSpace(key.space())) {
            return get(key);
        }
        byte[] value = run(LOCK_AND_GET, false, statement -> {
            locking(statement, key).setBytes(3, key.bytes());
            statement.execute();
            statement.getMoreResults();
            try (ResultSet result = statement.getResultSet()) {
                return result.next() ? result.getBytes(1) : null;
            }
        });
        acquired(key);
        return value;
    }

    private PreparedStatement locking(PreparedStatement statement, Key key) throws SQLException {
        mayHoldLocks = true;
        statement.setLong(1, store.lockNumber(Key.of(key.space())));
        statement.setLong(2, store.lockNumber(key));
        return statement;
    }

    private void acquired(Key key) {
        held.add(key);
        locksInSpace.merge(key.space(), 1, Integer::sum);
    }

    /** Locks a data set's whole space first, if the session has too many locks in it. */
    private boolean holdsWholeSpace(int space) {
        if (space >= Key.FIRST_DATA_SET
                && locksInSpace.getOrDefault(space, 0) >= LOCKS_PER_SPACE
                && !wholeSpaces.contains(space)) {
            callWithLockNumber("SELECT pg_advisory_lock(?)", Key.of(space));
            wholeSpaces.add(space);
        }
        return wholeSpaces.contains(space);
    }

    @Override
    public void unlock(Key key) {
        if (!held.remove(key)) {
            return;
        }
        locksInSpace.merge(key.space(), -1, Integer::sum);
        if (held.isEmpty() && wholeSpaces.isEmpty()) {
            unlockAllBut(Set.of());
        } else if (lost == null) {
            callWithLockNumber("SELECT pg_advisory_unlock(?)", key);
        }
    }

    private void callWithLockNumber(String sql, Key key) {
        run(sql, false, statement -> {
            statement.setLong(1, store.lockNumber(key));
            return statement.execute();
        });
    }

    @Override
    public void write(Changes changes) {
        if (!changes.isEmpty()) {
            run(APPLY, true, statement -> apply(statement, changes));
        }
    }

    @Override
    public void commit(Changes changes, Set<Key> kept) {
        try {
            if (changes.isEmpty() || !kept.isEmpty()) {
                write(changes);
            } else {
                run(APPLY_AND_UNLOCK, true, statement -> {
                    apply(statement, changes);
                    mayHoldLocks = false;
                    return true;
                });
            }
        } finally {
            unlockAllBut(kept);
        }
    }

    /** Does not fail: a connection that cannot free its locks is ended, which frees them. */
    private void unlockAllBut(Set<Key> kept) {
        held.retainAll(kept);
        locksInSpace.clear();
        wholeSpaces.clear();
        try {
            if (connection != null && mayHoldLocks) {
                run(kept.isEmpty() ? UNLOCK_ALL : UNLOCK_ALL_BUT, false, statement -> {
                    if (!kept.isEmpty()) {
                        long[] numbers =
                                kept.stream().mapToLong(store::lockNumber).toArray();
                        statement.setObject(1, numbers);
                        statement.setObject(2, numbers);
                    }
                    statement.execute();
                    mayHoldLocks = !kept.isEmpty();
                    return true;
                });
            }
        } catch (StoreException failure) {
            lost = failure;
        }
        if (held.isEmpty()) {
            lost = null;
        }
    }

    static boolean apply(PreparedStatement statement, Changes changes) throws SQLException {
        List<byte[]> deleted = new ArrayList<>();
        List<byte[]> keys = new ArrayList<>();
        List<byte[]> values = new ArrayList<>();
        changes.values().forEach((key, value) -> {
            if (Changes.isDeletion(value)) {
                deleted.add(key.bytes());
            } else {
                keys.add(key.bytes());
                values.add(value);
            }
        });
        statement.setObject(1, deleted.toArray(byte[][]::new));
        statement.setObject(2, keys.toArray(byte[][]::new));
        statement.setObject(3, values.toArray(byte[][]::new));
        return statement.execute();
    }

    @Override
    public long reserve(int sequence, long floor, int count) {
        Long first = run(RESERVE, false, statement -> {
            statement.setInt(1, sequence);
            statement.setLong(2, floor);
            statement.setInt(3, count);
            statement.setInt(4, count);
            try (ResultSet result = statement.executeQuery()) {
                result.next();
                return result.getLong(1) - count;
            }
        });
        return Objects.requireNonNull(first);
    }

    private <T> @Nullable T run(String sql, boolean writes, Request<T> request) {
        if (lost != null) {
            throw new StoreException(StoreException.Kind.FAILED, "locks were lost when " + lost.getMessage(), lost);
        }
        if (connection == null) {
            connection = store.borrow();
        }
        Connection current = connection;
        try {
            while (true) {
                try (PreparedStatement statement = current.prepareStatement(sql)) {
                    return request.run(statement);
                } catch (SQLException failure) {
                    retryOrThrow(current, failure, writes);
                }
            }
        } finally {
            if (connection != null && !mayHoldLocks) {
                store.giveBack(current);
                connection = null;
            }
        }
    }

    private void retryOrThrow(Connection current, SQLException failure, boolean writes) {
        if (!writes && DEADLOCK.equals(failure.getSQLState())) {
            throw LockWaitException.deadlock();
        }
        if (!writes && LOCK_TIMEOUT.equals(failure.getSQLState())) {
            if (Thread.currentThread().isInterrupted()) {
                throw LockWaitException.interrupted();
            }
            return;
        }
        store.discard(current, failure);
        connection = null;
        mayHoldLocks = false;
        if (!held.isEmpty() || !wholeSpaces.isEmpty()) {
            lost = store.translate(failure);
        }
        throw writes && PostgresStore.isConnectionLost(failure)
                ? store.failure(StoreException.Kind.IN_DOUBT, failure)
                : store.translate(failure);
    }
}
