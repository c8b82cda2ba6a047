package org.zcics.services.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A task's changes and locks from one syncpoint to the next. The changes stay here until {@link #commit}, so the task
 * alone sees them, and a backout or a crash has nothing to undo. Used by one thread at a time.
 */
public final class UnitOfWork {
    /** The most bytes of keys and records that wait for one commit. */
    public static final long MAXIMUM_SIZE = 256L << 20;

    private static final int SCAN_PAST_DELETED = 64;

    /** Work that follows the outcome of a unit of work, once its locks are free. */
    @FunctionalInterface
    public interface Completion {
        void completed(boolean committed);
    }

    private final Store.Session session;
    private final Set<Key> locks = new HashSet<>();

    /** The locks that outlast a syncpoint; a subset of {@link #locks}. */
    private final Set<Key> kept = new HashSet<>();

    /** A request that failed may have left the session with part of a lock. */
    private boolean askedForLock;

    private Changes changes = new Changes();
    private List<Completion> completions = new ArrayList<>();

    public UnitOfWork(Store store) {
        session = store.session();
    }

    public byte @Nullable [] get(Key key) {
        byte[] own = changes.values().get(key);
        if (own == null) {
            return session.get(key);
        }
        return Changes.isDeletion(own) ? null : own;
    }

    /** The lowest record from {@code from} up to but without {@code to}. */
    public @Nullable Row first(Key from, Key to) {
        return nearest(from, to, true);
    }

    /** The highest record from {@code from} up to but without {@code to}. */
    public @Nullable Row last(Key from, Key to) {
        return nearest(from, to, false);
    }

    private @Nullable Row nearest(Key from, Key to, boolean upward) {
        if (from.compareTo(to) >= 0) {
            return null;
        }
        Row stored = nearestStored(from, to, upward);
        if (changes.isEmpty()) {
            return stored;
        }
        Row own = upward
                ? firstPut(changes.values().subMap(from, true, stored == null ? to : stored.key(), stored != null))
                : firstPut(changes.values()
                        .subMap(stored == null ? from : stored.key(), true, to, false)
                        .descendingMap());
        return own == null ? stored : own;
    }

    /** Passes over those that this unit of work has deleted. */
    private @Nullable Row nearestStored(Key from, Key to, boolean upward) {
        Key low = from;
        Key high = to;
        for (int limit = 1; ; limit = SCAN_PAST_DELETED) {
            List<Row> rows = session.scan(low, high, upward, limit);
            for (Row row : rows) {
                byte[] own = changes.values().get(row.key());
                if (own == null || !Changes.isDeletion(own)) {
                    return row;
                }
            }
            if (rows.size() < limit) {
                return null;
            }
            Key last = rows.get(limit - 1).key();
            low = upward ? last.successor() : low;
            high = upward ? high : last;
        }
    }

    private static @Nullable Row firstPut(Map<Key, byte[]> values) {
        for (Map.Entry<Key, byte[]> entry : values.entrySet()) {
            if (!Changes.isDeletion(entry.getValue())) {
                return new Row(entry.getKey(), entry.getValue());
            }
        }
        return null;
    }

    /** Takes a lock, if need be, until the syncpoint. False if another holds it and {@code wait} is false. */
    public boolean lock(Key key, boolean wait) {
        if (!locks.contains(key)) {
            askedForLock = true;
            if (!session.lock(key, wait)) {
                return false;
            }
            locks.add(key);
        }
        return true;
    }

    /** Waits for the lock, then reads the record of the same name. */
    public byte @Nullable [] lockAndGet(Key key) {
        if (locks.contains(key) || changes.values().containsKey(key)) {
            lock(key, true);
            return get(key);
        }
        askedForLock = true;
        byte[] value = session.lockAndGet(key);
        locks.add(key);
        return value;
    }

    public boolean holds(Key key) {
        return locks.contains(key);
    }

    /** Makes a lock that is held outlast syncpoints. */
    public void keep(Key key) {
        kept.add(key);
    }

    /** Frees a lock now, if it is held. The caller sees to it that the lock guards no waiting change. */
    public void unlock(Key key) {
        if (locks.remove(key)) {
            kept.remove(key);
            session.unlock(key);
        }
    }

    /** Adds changes to those of the next commit. */
    public void change(Changes more) {
        if (changes.size() + more.size() > MAXIMUM_SIZE) {
            throw new StoreException(
                    StoreException.Kind.FULL,
                    "a unit of work may change at most " + (MAXIMUM_SIZE >> 20) + " MB; take a SYNCPOINT sooner",
                    null);
        }
        changes.addAll(more);
    }

    /** Puts changes on disk now, outside the unit of work. */
    public void writeNow(Changes unrecoverable) {
        session.write(unrecoverable);
    }

    /** See {@link Store.Session#reserve}. */
    public long reserve(int sequence, long floor, int count) {
        return session.reserve(sequence, floor, count);
    }

    public boolean hasChanges() {
        return !changes.isEmpty();
    }

    public void onCompletion(Completion completion) {
        completions.add(completion);
    }

    /** Puts the changes on disk and starts the next unit of work, as it does when it fails. */
    public void commit() {
        complete(changes, true);
    }

    /** Forgets the changes and starts the next unit of work. */
    public void rollback() {
        complete(new Changes(), false);
    }

    /** Lets the next commit or rollback free the locks that outlast syncpoints too. */
    public void keepNothing() {
        kept.clear();
    }

    private void complete(Changes written, boolean committing) {
        if (locks.isEmpty() && changes.isEmpty() && completions.isEmpty() && !askedForLock) {
            return;
        }
        askedForLock = false;
        List<Completion> waiting = completions;
        completions = new ArrayList<>();
        changes = new Changes();
        locks.retainAll(kept);
        boolean committed = false;
        try {
            session.commit(written, kept);
            committed = committing;
        } finally {
            for (Completion completion : waiting) {
                completion.completed(committed);
            }
        }
    }
}
