package org.zcics.services.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.services.store.PostgresSql.Request;

/**
 * A session on PostgreSQL. Its locks all belong to one connection, and it writes through that same connection, so it
 * cannot commit once it has lost them. That is a {@link SharedConnection} until the session has to wait, or grows large.
 */
final class PostgresSession implements Store.Session {
    private static final int MOST_CLAIMS = 64;
    private static final int LARGEST_SHARED_WRITE = 1 << 20;

    /**
     * Those who wait for a session's claims start a new wait when it gives them up. That comes this long after its own
     * wait has begun, so that PostgreSQL finds a deadlock first in the session that closed the circle.
     */
    private static final int HEAD_START_MILLIS = 8;

    private final PostgresStore store;
    private final OwnConnection own;

    /** Between requests, set just when there are claims. {@link #own} is idle then. */
    private @Nullable SharedConnection shared;

    private final Set<Key> claims = new HashSet<>();

    /** Whether the session has one of the store's places, which it needs for a connection of either kind. */
    private boolean admitted;

    PostgresSession(PostgresStore store) {
        this.store = store;
        own = new OwnConnection(store);
    }

    @Override
    public byte @Nullable [] get(Key key) {
        return query(Sql.GET, statement -> Sql.get(statement, key));
    }

    @Override
    public List<Row> scan(Key from, Key to, boolean upward, int limit) {
        return Objects.requireNonNull(query(Sql.scan(upward, limit), statement -> Sql.rows(statement, from, to)));
    }

    @Override
    public long reserve(int sequence, long floor, int count) {
        return Objects.requireNonNull(
                query(PostgresSql.RESERVE, statement -> PostgresSql.reserve(statement, sequence, floor, count)));
    }

    private <T> @Nullable T query(String sql, Request<T> request) {
        try {
            admit();
            return shared == null ? own.query(sql, request) : shared.query(sql, request);
        } finally {
            settle();
        }
    }

    @Override
    public boolean lock(Key key, boolean wait) {
        try {
            admit();
            if (claims.contains(key)) {
                return true;
            }
            if (mayClaim(key)) {
                boolean granted = claim(key).granted();
                if (granted || !wait) {
                    return granted;
                }
            }
            return Objects.requireNonNull(moveToOwn(() -> own.lock(key, wait)));
        } finally {
            settle();
        }
    }

    @Override
    public byte @Nullable [] lockAndGet(Key key) {
        if (claims.contains(key)) {
            return get(key);
        }
        try {
            admit();
            if (mayClaim(key)) {
                SharedConnection.Claim claim = claim(key);
                if (claim.granted()) {
                    return claim.value();
                }
            }
            return moveToOwn(() -> own.lockAndGet(key));
        } finally {
            settle();
        }
    }

    /** An ENQ is never claimed, since those who wait for a claim are served in no order. */
    private boolean mayClaim(Key key) {
        return own.isIdle() && claims.size() < MOST_CLAIMS && key.space() != Key.ENQUEUES;
    }

    private SharedConnection.Claim claim(Key key) {
        if (shared == null) {
            shared = store.share();
        }
        SharedConnection.Claim claim = shared.claim(key);
        if (claim.granted()) {
            claims.add(key);
        }
        return claim;
    }

    /** Moves the claims to the session's own connection, and makes a request there that must not write. */
    private <T> @Nullable T moveToOwn(Supplier<@Nullable T> request) {
        leaveShared();
        SharedConnection former = shared;
        if (former == null) {
            return request.get();
        }
        own.adopt(claims);
        CompletableFuture<Boolean> due =
                new CompletableFuture<Boolean>().completeOnTimeout(true, HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
        CompletableFuture<?> freed = due.thenRunAsync(() -> former.free(claims), store.threads());
        try {
            return request.get();
        } finally {
            due.complete(true);
            finishMove(freed);
        }
    }

    /** That the shared connection could free the claims proves that it still had them when they were adopted. */
    private void finishMove(CompletableFuture<?> freed) {
        try {
            freed.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof StoreException cause ? own.lose(cause) : failure;
        } finally {
            claims.clear();
            leaveShared();
        }
    }

    @Override
    public void unlock(Key key) {
        try {
            if (shared == null) {
                own.unlock(key);
            } else if (claims.contains(key)) {
                free(shared, List.of(key));
            }
        } finally {
            settle();
        }
    }

    @Override
    public void write(Changes changes) {
        try {
            prepareFor(changes);
            if (shared == null) {
                own.write(changes);
            } else if (!changes.isEmpty()) {
                shared.write(changes, List.of());
            }
        } finally {
            settle();
        }
    }

    @Override
    public void commit(Changes changes, Set<Key> kept) {
        try {
            prepareFor(changes);
            if (shared == null) {
                own.commit(changes, kept);
            } else if (!changes.isEmpty()) {
                shared.write(changes, claimsBut(kept));
                claims.retainAll(kept);
            }
        } finally {
            if (shared != null) {
                free(shared, claimsBut(kept));
            }
            settle();
        }
    }

    private void prepareFor(Changes changes) {
        if (!changes.isEmpty()) {
            admit();
        }
        if (changes.size() > LARGEST_SHARED_WRITE) {
            moveToOwn(() -> null);
        }
    }

    private List<Key> claimsBut(Set<Key> kept) {
        List<Key> others = new ArrayList<>(claims);
        others.removeIf(kept::contains);
        return others;
    }

    private void free(SharedConnection connection, List<Key> keys) {
        keys.forEach(claims::remove);
        try {
            if (!keys.isEmpty()) {
                connection.free(keys);
            }
        } catch (StoreException ended) {
            // That has freed them too, and the next request that counts on another claim will fail.
        }
    }

    private void admit() {
        if (!admitted) {
            store.admit();
            admitted = true;
        }
    }

    /** Gives back what the session no longer needs. */
    private void settle() {
        leaveShared();
        if (admitted && shared == null && own.isIdle()) {
            admitted = false;
            store.dismiss();
        }
    }

    private void leaveShared() {
        if (shared != null && claims.isEmpty()) {
            shared.leave();
            shared = null;
        }
    }
}
