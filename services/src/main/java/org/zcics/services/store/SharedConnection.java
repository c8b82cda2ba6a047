package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.services.store.PostgresSql.Request;

/**
 * A connection that holds the locks of the sessions that began at about the same time, and makes one round trip for all
 * that they have asked meanwhile. It has a thread of its own, which no purge of a task can interrupt.
 */
final class SharedConnection implements Runnable {
    private static final String CLAIM_AND_GET =
            AdvisoryLocks.TRY_CLAIMS + "; SELECT key, value FROM zcics_records WHERE key = ANY (?::bytea[])";
    private static final String APPLY_AND_FREE = PostgresSql.APPLY_AND_COMMIT + AdvisoryLocks.FREE_CLAIMS;

    /** {@code value} is the record of the key's name, as it stood once the claim was granted. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Claim(boolean granted, byte @Nullable [] value) {}

    private static final Claim REFUSED = new Claim(false, null);

    private final PostgresStore store;
    private final RequestQueue queue = new RequestQueue();

    /** The numbers of the keys that are claimed. PostgreSQL would let this connection claim each of them again. */
    private final Set<Long> claimed = ConcurrentHashMap.newKeySet();

    // These two belong to the connection's thread.
    private @Nullable Connection connection;
    private @Nullable StoreException lost;

    SharedConnection(PostgresStore store) {
        this.store = store;
    }

    /** False if it takes no more sessions. */
    boolean join() {
        return queue.join();
    }

    /** The session must have no claim. */
    void leave() {
        queue.leave();
    }

    Claim claim(Key key) {
        long number = store.locks().number(key);
        if (!claimed.add(number)) {
            return REFUSED;
        }
        Claim claim = REFUSED;
        try {
            claim = queue.ask(new RequestQueue.Claiming(key, new CompletableFuture<>()));
            return claim;
        } finally {
            if (!claim.granted) {
                claimed.remove(number);
            }
        }
    }

    <T> @Nullable T query(String sql, Request<T> request) {
        return queue.ask(new RequestQueue.Query<>(sql, request, new CompletableFuture<>()))
                .orElse(null);
    }

    void free(Collection<Key> keys) {
        query(
                AdvisoryLocks.FREE_CLAIMS,
                statement -> store.locks().bind(statement, 1, keys).execute());
        forget(keys);
    }

    /** Frees the keys only if it succeeds. */
    void write(Changes changes, List<Key> freed) {
        queue.ask(new RequestQueue.Writing(changes, freed, new CompletableFuture<>()));
        forget(freed);
    }

    private void forget(Collection<Key> keys) {
        keys.forEach(key -> claimed.remove(store.locks().number(key)));
    }

    /** Serves the sessions until the last has left. */
    @Override
    public void run() {
        for (RequestQueue.Batch batch = queue.next(); batch != null; batch = queue.next()) {
            if (!batch.claims().isEmpty()) {
                serve(batch.claims(), this::claimAll);
            }
            for (RequestQueue.Query<?> query : batch.queries()) {
                serve(List.of(query), (current, only) -> query.run(current));
            }
            if (!batch.writes().isEmpty()) {
                serve(batch.writes(), this::writeAll);
            }
        }
        if (connection != null) {
            store.close(connection);
        }
    }

    private interface RoundTrip<R> {
        void make(Connection connection, List<R> requests) throws SQLException;
    }

    private <R extends RequestQueue.Asked<?>> void serve(List<R> requests, RoundTrip<R> trip) {
        if (lost != null) {
            fail(requests, PostgresStore.locksLost(lost));
            return;
        }
        try {
            if (connection == null) {
                connection = store.borrow();
            }
            trip.make(connection, requests);
        } catch (StoreException unreachable) {
            fail(requests, unreachable);
        } catch (SQLException failure) {
            fail(requests, end(failure));
        } catch (RuntimeException | Error unforeseen) {
            fail(requests, end(new SQLException(unforeseen)));
        }
    }

    private static void fail(List<? extends RequestQueue.Asked<?>> requests, StoreException failure) {
        requests.forEach(request -> request.answer().completeExceptionally(failure));
    }

    /** After a failure nobody knows which claims the connection holds, so it is ended, which frees them all. */
    private StoreException end(SQLException failure) {
        queue.close();
        if (connection != null) {
            store.discard(connection, failure);
            connection = null;
        }
        lost = store.translate(failure);
        return lost;
    }

    private void claimAll(Connection current, List<RequestQueue.Claiming> requests) throws SQLException {
        List<Key> keys = new ArrayList<>();
        requests.forEach(request -> keys.add(request.key()));
        BitSet granted = new BitSet();
        Map<Key, byte[]> values = new HashMap<>();
        try (PreparedStatement statement = current.prepareStatement(CLAIM_AND_GET)) {
            store.locks().bind(statement, 1, keys);
            statement.setObject(3, keys.stream().map(Key::bytes).toArray(byte[][]::new));
            statement.execute();
            ResultSet verdicts = statement.getResultSet();
            for (int index = 0; verdicts.next(); index++) {
                granted.set(index, verdicts.getBoolean(1));
            }
            statement.getMoreResults();
            ResultSet records = statement.getResultSet();
            while (records.next()) {
                values.put(new Key(records.getBytes(1)), records.getBytes(2));
            }
        }
        for (int index = 0; index < keys.size(); index++) {
            requests.get(index).answer().complete(new Claim(granted.get(index), values.get(keys.get(index))));
        }
    }

    private void writeAll(Connection current, List<RequestQueue.Writing> requests) throws SQLException {
        Changes changes = new Changes();
        List<Key> freed = new ArrayList<>();
        for (RequestQueue.Writing request : requests) {
            changes.addAll(request.changes());
            freed.addAll(request.freed());
        }
        try (PreparedStatement statement = current.prepareStatement(APPLY_AND_FREE)) {
            store.locks().bind(PostgresSql.bind(statement, changes), 4, freed).execute();
            requests.forEach(request -> request.answer().complete(true));
        } catch (SQLException failure) {
            if (PostgresStore.isConnectionLost(failure)) {
                end(failure);
                fail(requests, store.translateWrite(failure));
                return;
            }
            // A refused write leaves the claims as they were, so it need fail no other session.
            Sql.execute(current, "ROLLBACK");
            if (requests.size() == 1) {
                throw store.translate(failure);
            }
            requests.forEach(request -> serve(List.of(request), this::writeAll));
        }
    }
}
