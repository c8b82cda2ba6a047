package org.zcics.services.store;

import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts and deletions that a store makes all together, or not at all. */
public final class Changes {
    /** Stands for a deletion, by its identity. */
    private static final byte[] DELETED = new byte[0];

    private final NavigableMap<Key, byte[]> values = new TreeMap<>();
    private long size;

    public Changes put(Key key, byte[] value) {
        byte[] old = values.put(key, value);
        size += value.length + (old == null ? key.bytes().length : -old.length);
        return this;
    }

    public Changes delete(Key key) {
        return put(key, DELETED);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** The bytes of the keys and values. */
    long size() {
        return size;
    }

    void addAll(Changes later) {
        later.values.forEach(this::put);
    }

    /** In key order; see {@link #isDeletion}. */
    NavigableMap<Key, byte[]> values() {
        return values;
    }

    static boolean isDeletion(byte[] value) {
        return value == DELETED;
    }
}
