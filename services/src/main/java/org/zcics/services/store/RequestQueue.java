package org.zcics.services.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * What the sessions of a {@link SharedConnection} have asked, and when it is served. Sessions that had their answers
 * together are kept in step: the next round trip waits a moment for all of them. A commit keeps the connection busy until
 * the disk has it, so it lets those that are close behind catch up, and no session joins after it.
 */
final class RequestQueue {
    /** An idle holder of a lock must not draw sessions to a connection that may have died long ago. */
    private static final long OPEN_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final long GATHER_NANOS = TimeUnit.MICROSECONDS.toNanos(750);
    private static final int MOST_TRIPS_BEFORE_COMMIT = 8;

    /** A request, whose session waits for the answer. */
    sealed interface Asked<T> {
        CompletableFuture<T> answer();
    }

    record Claiming(Key key, CompletableFuture<SharedConnection.Claim> answer)
            implements Asked<SharedConnection.Claim> {}

    record Writing(Changes changes, List<Key> freed, CompletableFuture<Boolean> answer) implements Asked<Boolean> {}

    record Query<T>(String sql, PostgresSql.Request<T> request, CompletableFuture<Optional<T>> answer)
            implements Asked<Optional<T>> {
        void run(Connection connection) throws SQLException {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                answer.complete(Optional.ofNullable(request.run(statement)));
            }
        }
    }

    record Batch(List<Claiming> claims, List<Query<?>> queries, List<Writing> writes) {}

    /** Guards all that follows. */
    private final ReentrantLock guard = new ReentrantLock();

    private final Condition changed = guard.newCondition();
    private final long opened = System.nanoTime();
    private boolean closed;

    /** The session that opens the queue is its first. */
    private int sessions = 1;

    private List<Claiming> claims = new ArrayList<>();
    private List<Query<?>> queries = new ArrayList<>();
    private List<Writing> writes = new ArrayList<>();

    /** About how many sessions have just joined or had an answer, and have neither asked since nor left. */
    private int expected = 1;

    private boolean gathering;
    private int tripsBeforeCommit;

    boolean join() {
        guard.lock();
        try {
            closed |= System.nanoTime() - opened > OPEN_NANOS;
            if (!closed) {
                sessions++;
                expected++;
            }
            return !closed;
        } finally {
            guard.unlock();
        }
    }

    void leave() {
        guard.lock();
        try {
            closed |= --sessions == 0;
            arrived();
        } finally {
            guard.unlock();
        }
    }

    void close() {
        guard.lock();
        try {
            closed = true;
        } finally {
            guard.unlock();
        }
    }

    /** Not interruptible: the session must learn the outcome. */
    <T> T ask(Asked<T> request) {
        guard.lock();
        try {
            if (request instanceof Claiming claiming) {
                claims.add(claiming);
            } else if (request instanceof Query<?> query) {
                queries.add(query);
            } else if (request instanceof Writing writing) {
                writes.add(writing);
                closed = true;
            }
            arrived();
        } finally {
            guard.unlock();
        }
        try {
            return request.answer().join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof StoreException cause ? cause : failure;
        }
    }

    private void arrived() {
        if (--expected <= 0 || !gathering) {
            changed.signal();
        }
    }

    /** Waits for requests. Null once the last session has left. */
    @Nullable
    Batch next() {
        guard.lock();
        try {
            while (sessions > 0 && claims.isEmpty() && queries.isEmpty() && writes.isEmpty()) {
                changed.awaitUninterruptibly();
            }
            if (sessions == 0) {
                return null;
            }
            gather();
            return take();
        } finally {
            guard.unlock();
        }
    }

    private void gather() {
        gathering = true;
        try {
            long left = GATHER_NANOS;
            while (left > 0 && expected > 0) {
                left = changed.awaitNanos(left);
            }
        } catch (InterruptedException hurried) {
            // Those who have asked are served now.
        } finally {
            gathering = false;
        }
    }

    private Batch take() {
        int reads = claims.size() + queries.size();
        boolean commits = reads == 0 || tripsBeforeCommit >= MOST_TRIPS_BEFORE_COMMIT;
        Batch batch = new Batch(claims, queries, commits ? writes : List.of());
        expected = reads + batch.writes.size();
        claims = new ArrayList<>();
        queries = new ArrayList<>();
        if (commits) {
            writes = new ArrayList<>();
        }
        tripsBeforeCommit = writes.isEmpty() ? 0 : tripsBeforeCommit + 1;
        return batch;
    }
}
