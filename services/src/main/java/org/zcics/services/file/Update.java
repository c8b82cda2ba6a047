package org.zcics.services.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.file.View.Found;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.UnitOfWork;

/**
 * One command's work on records under their locks. The command either makes its whole change, indexes included, or none.
 * Closing frees the locks that it took and no longer needs.
 */
final class Update implements AutoCloseable {
    /** Hears of each record that is changed; {@code record} is null for a deletion. */
    interface Listener {
        void changed(Key key, byte @Nullable [] record);
    }

    private final UnitOfWork work;
    private final View view;
    private final StoredCluster cluster;
    private final boolean wait;
    private final Listener listener;
    private final List<Key> needless = new ArrayList<>();

    Update(UnitOfWork work, View view, boolean wait, Listener listener) {
        this.work = work;
        this.view = view;
        this.cluster = view.cluster();
        this.wait = wait;
        this.listener = listener;
    }

    private byte @Nullable [] lockAndGet(Key key) {
        boolean held = work.holds(key);
        if (!wait && !work.lock(key, false)) {
            throw FileCondition.LOCKED.raise();
        }
        byte[] value = work.lockAndGet(key);
        if (!held) {
            needless.add(key);
        }
        return value;
    }

    /** Finds a record and locks it, beyond this command if {@link #keep} follows. */
    @Nullable
    Found lock(Search search) {
        if (search.isExact()) {
            return view.stillAt(search.prefix(), search.prefix(), lockAndGet(search.prefix()));
        }
        return lockFirst(search.prefix(), search.limit());
    }

    @Nullable
    Found lockFirst(Key from, Key to) {
        // The record may change or go while this task waits for it.
        for (Found seen = view.first(work, from, to); seen != null; seen = view.first(work, from, to)) {
            Found found = view.stillAt(seen.position(), seen.key(), lockAndGet(seen.key()));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    void keep(Found found) {
        needless.remove(found.key());
    }

    /** {@code slot} is the record's key in a KSDS or an RRDS. */
    Found add(Key slot, byte[] record) {
        if (lockAndGet(slot) != null) {
            throw FileCondition.KEY_TAKEN.raise();
        }
        change(slot, null, record);
        return new Found(slot, new Row(slot, record));
    }

    /** Adds to an ESDS without keeping other tasks from it. As in VSAM, a record that is backed out leaves its RBA unused. */
    Found append(byte[] record) {
        while (true) {
            long floor = cluster.addressAfter(
                    work.last(cluster.start(), cluster.start().end()));
            Key key = cluster.start().plus(work.reserve(cluster.space(), floor, cluster.extent(record)));
            // Only a load that ran meanwhile can have taken it.
            if (lockAndGet(key) == null) {
                change(key, null, record);
                return new Found(key, new Row(key, record));
            }
        }
    }

    /** The task holds the record's lock. A null stands for no record. */
    void change(Key key, byte @Nullable [] old, byte @Nullable [] record) {
        Changes changes = record == null ? new Changes().delete(key) : new Changes().put(key, record);
        for (Index index : cluster.indexes()) {
            Row before = index.entry(key, old);
            Row after = index.entry(key, record);
            if (before != null && after != null && before.key().equals(after.key())) {
                continue;
            }
            boolean unique = index.definition().unique();
            if (before != null) {
                if (unique) {
                    lockAndGet(before.key());
                }
                changes.delete(before.key());
            }
            if (after != null) {
                if (unique && lockAndGet(after.key()) != null) {
                    throw FileCondition.KEY_TAKEN.raise();
                }
                changes.put(after.key(), after.value());
            }
        }
        if (view.recoverable()) {
            work.change(changes);
            needless.clear();
        } else {
            work.writeNow(changes);
        }
        listener.changed(key, record);
    }

    @Override
    public void close() {
        needless.forEach(work::unlock);
    }
}
