package org.zcics.services.store;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Committed records that were read lately, for a store whose every write comes through this process. A key has two
 * slots that it can lie in. Readers take no lock, and there is one writer at a time.
 *
 * <p>A reader fills a slot only if that has not changed since before it read the record. The writer closes a key's
 * slots before it commits, and gives them a new content afterwards. So no record that a commit has outdated stays.
 */
final class RecordCache {
    /** Of key and record together. */
    static final int LONGEST_ENTRY = 1024;

    private static final int MOST_SLOTS = 1 << 18;
    private static final int GOLDEN_RATIO = 0x9E37_79B9;
    private static final Object CLOSED = new Object();

    private final int size;

    /** Each holds a {@link Row}, {@link #CLOSED}, or anything else if it is empty. */
    private volatile AtomicReferenceArray<Object> current;

    /** It holds no more than {@code bytes} of keys and records. */
    RecordCache(long bytes) {
        size = Integer.highestOneBit((int) Math.max(2, Math.min(MOST_SLOTS, bytes / LONGEST_ENTRY)));
        current = new AtomicReferenceArray<>(size);
    }

    /** The caller may change what it gets. */
    byte @Nullable [] get(Key key, Function<Key, byte @Nullable []> database) {
        AtomicReferenceArray<Object> slots = current;
        int first = firstSlot(key, slots);
        Object inFirst = slots.get(first);
        if (inFirst instanceof Row row && row.key().equals(key)) {
            return row.value().clone();
        }
        Object inSecond = slots.get(first ^ 1);
        if (inSecond instanceof Row row && row.key().equals(key)) {
            return row.value().clone();
        }
        byte[] value = database.apply(key);
        if (value != null && key.bytes().length + value.length <= LONGEST_ENTRY) {
            boolean useSecond = inFirst instanceof Row && !(inSecond instanceof Row);
            Object seen = useSecond ? inSecond : inFirst;
            if (!CLOSED.equals(seen)) {
                slots.compareAndSet(useSecond ? first ^ 1 : first, seen, new Row(key, value.clone()));
            }
        }
        return value;
    }

    /** Runs a commit that changes only these keys. Whether or not it fails, they are read afresh after it. */
    void changing(Iterable<Key> keys, Runnable commit) {
        fill(keys, CLOSED);
        try {
            commit.run();
        } finally {
            fill(keys, new Object());
        }
    }

    /** Runs a commit that may change any key. */
    void changingAll(Runnable commit) {
        current = new AtomicReferenceArray<>(new Object[] {CLOSED, CLOSED});
        try {
            commit.run();
        } finally {
            current = new AtomicReferenceArray<>(size);
        }
    }

    private void fill(Iterable<Key> keys, Object content) {
        AtomicReferenceArray<Object> slots = current;
        for (Key key : keys) {
            int first = firstSlot(key, slots);
            slots.set(first, content);
            slots.set(first ^ 1, content);
        }
    }

    private static int firstSlot(Key key, AtomicReferenceArray<Object> slots) {
        return (key.hashCode() * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(slots.length()) + 1);
    }
}
