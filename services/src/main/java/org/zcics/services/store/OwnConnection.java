package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.services.store.PostgresSql.Request;

/**
 * A connection that serves one session, and so may wait for locks. It is borrowed for a request, and kept for as long as
 * it may hold a lock. No transaction stays open between requests, and each request is one round trip.
 */
final class OwnConnection {
    /** PostgreSQL has room for some thousands of locks in all. Past this many in one space, the whole space is locked. */
    static final int LOCKS_PER_SPACE = 1000;

    private static final String LOCK_AND_GET = AdvisoryLocks.TAKE_TURN + "; " + Sql.GET;
    private static final String APPLY_AND_UNLOCK = PostgresSql.APPLY_AND_COMMIT + AdvisoryLocks.FREE_ALL;

    private static final String DEADLOCK = "40P01";
    private static final String LOCK_TIMEOUT = "55P03";

    private final PostgresStore store;
    private final Set<Key> held = new HashSet<>();
    private final Map<Integer, Integer> locksInSpace = new HashMap<>();
    private final Set<Integer> wholeSpaces = new HashSet<>();

    private @Nullable Connection connection;
    private boolean mayHoldLocks;

    /** Why locks that the caller counts on are gone. Every request fails until it has given them up. */
    private @Nullable StoreException lost;

    OwnConnection(PostgresStore store) {
        this.store = store;
    }

    /** Whether it has neither a connection nor a lock, not even one that was lost. */
    boolean isIdle() {
        return connection == null && lost == null;
    }

    <T> @Nullable T query(String sql, Request<T> request) {
        return run(sql, false, request);
    }

    /** Takes the locks that the session has claimed on a shared connection. */
    void adopt(Set<Key> claimed) {
        query(AdvisoryLocks.TAKE_CLAIMED_TURNS, statement -> {
            mayHoldLocks = true;
            return store.locks().bind(statement, 1, claimed).execute();
        });
        claimed.forEach(this::acquired);
    }

    /** Frees all locks, and fails every request until the session has given them up. */
    StoreException lose(StoreException cause) {
        Set<Key> countedOn = Set.copyOf(held);
        unlockAllBut(Set.of());
        held.addAll(countedOn);
        lost = cause;
        return cause;
    }

    boolean lock(Key key, boolean wait) {
        if (held.contains(key) || (wait && holdsWholeSpace(key.space())) || wholeSpaces.contains(key.space())) {
            return true;
        }
        Boolean answer = query(wait ? AdvisoryLocks.TAKE_TURN : AdvisoryLocks.TRY_TURN, statement -> {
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

    byte @Nullable [] lockAndGet(Key key) {
        if (held.contains(key) || holdsWholeSpace(key.space())) {
            return query(Sql.GET, statement -> Sql.get(statement, key));
        }
        byte[] value = query(LOCK_AND_GET, statement -> {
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
        return store.locks().bind(statement, key);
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
            query(
                    AdvisoryLocks.TAKE_SPACE,
                    statement -> locking(statement, Key.of(space)).execute());
            wholeSpaces.add(space);
        }
        return wholeSpaces.contains(space);
    }

    void unlock(Key key) {
        if (!held.remove(key)) {
            return;
        }
        locksInSpace.merge(key.space(), -1, Integer::sum);
        if (held.isEmpty() && wholeSpaces.isEmpty()) {
            unlockAllBut(Set.of());
        } else if (lost == null) {
            query(
                    AdvisoryLocks.FREE_TURN,
                    statement -> store.locks().bind(statement, key).execute());
        }
    }

    void write(Changes changes) {
        if (!changes.isEmpty()) {
            run(
                    PostgresSql.APPLY,
                    true,
                    statement -> PostgresSql.bind(statement, changes).execute());
        }
    }

    void commit(Changes changes, Set<Key> kept) {
        try {
            if (changes.isEmpty() || !kept.isEmpty()) {
                write(changes);
            } else {
                run(APPLY_AND_UNLOCK, true, statement -> {
                    PostgresSql.bind(statement, changes).execute();
                    mayHoldLocks = false;
                    return true;
                });
            }
        } finally {
            unlockAllBut(kept);
        }
    }

    /** Does not fail: a connection that cannot free its locks is ended, which frees them. */
    void unlockAllBut(Set<Key> kept) {
        held.retainAll(kept);
        locksInSpace.clear();
        wholeSpaces.clear();
        try {
            if (connection != null && mayHoldLocks) {
                query(held.isEmpty() ? AdvisoryLocks.FREE_ALL : AdvisoryLocks.FREE_ALL_BUT, statement -> {
                    if (!held.isEmpty()) {
                        store.locks().bind(statement, 1, held);
                        store.locks().bind(statement, 3, held);
                    }
                    statement.execute();
                    mayHoldLocks = !held.isEmpty();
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

    private <T> @Nullable T run(String sql, boolean writes, Request<T> request) {
        if (lost != null) {
            throw PostgresStore.locksLost(lost);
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
                store.close(current);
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
        throw writes ? store.translateWrite(failure) : store.translate(failure);
    }
}
