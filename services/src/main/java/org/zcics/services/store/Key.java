package org.zcics.services.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The name of a record or of a lock: a word that says which space it is in, then any bytes. Ordered as unsigned bytes. */
public final class Key implements Comparable<Key> {
    // The numbers of the spaces are stored: never change one.
    public static final int CATALOG = 1;
    public static final int TEMPORARY_STORAGE = 2;
    public static final int TRANSIENT_DATA = 3;
    public static final int COUNTERS = 4;
    public static final int PROTECTED_STARTS = 5;
    public static final int ENQUEUES = 6;
    public static final int USERS = 7;

    /** Clusters and alternate indexes take the spaces from this one up. */
    public static final int FIRST_DATA_SET = 256;

    private static final int SPACE_LENGTH = Integer.BYTES;

    private final byte[] bytes;

    Key(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The lowest key of a space, and the prefix of all the others. */
    public static Key of(int space) {
        return new Key(ByteBuffer.allocate(SPACE_LENGTH).putInt(space).array());
    }

    public Key plus(byte[] suffix) {
        byte[] longer = Arrays.copyOf(bytes, bytes.length + suffix.length);
        System.arraycopy(suffix, 0, longer, bytes.length, suffix.length);
        return new Key(longer);
    }

    public Key plus(long number) {
        return plus(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    /** The lowest key above this one. */
    public Key successor() {
        return new Key(Arrays.copyOf(bytes, bytes.length + 1));
    }

    /** The lowest key above all that start with this one. */
    public Key end() {
        int length = bytes.length;
        while (bytes[length - 1] == (byte) 0xFF) {
            length--;
        }
        byte[] end = Arrays.copyOf(bytes, length);
        end[length - 1]++;
        return new Key(end);
    }

    public boolean startsWith(Key prefix) {
        int length = prefix.bytes.length;
        return length <= bytes.length && Arrays.equals(bytes, 0, length, prefix.bytes, 0, length);
    }

    public int space() {
        return ByteBuffer.wrap(bytes).getInt();
    }

    /** The bytes after the space. */
    public byte[] name() {
        return Arrays.copyOfRange(bytes, SPACE_LENGTH, bytes.length);
    }

    /** The number that {@link #plus(long)} put at the end. */
    public long number() {
        return ByteBuffer.wrap(bytes).getLong(bytes.length - Long.BYTES);
    }

    /** Not a copy. */
    byte[] bytes() {
        return bytes;
    }

    @Override
    public int compareTo(Key other) {
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && Arrays.equals(bytes, key.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return space() + ":" + HexFormat.of().formatHex(name());
    }
}
