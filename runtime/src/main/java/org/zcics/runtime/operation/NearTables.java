package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Words;

/**
 * TR and TRT through a table that lies low enough in the task's own array. There an address is unchanged by a mask of
 * the array's length less one, and HotSpot checks no index that has been masked in this way.
 */
public final class NearTables {
    public static final int LENGTH = 256;

    /** How far past its field {@link #scan} may read. */
    static final int STRIDE = 4;

    private NearTables() {}

    /** The other methods take only a table for which this holds. */
    public static boolean isNear(byte[] bytes, int table) {
        return table >= 0 && table <= Integer.lowestOneBit(bytes.length) - LENGTH;
    }

    /** For the byte at an address. The first mask keeps HotSpot from adding the table's displacement anew each time. */
    static int entry(byte[] bytes, int table, int at) {
        return bytes[((table & Integer.MAX_VALUE) + (bytes[at] & 0xFF)) & (bytes.length - 1)] & 0xFF;
    }

    /** TR of one byte. */
    public static void translate(byte[] bytes, int at, int table) {
        bytes[at] = (byte) entry(bytes, table, at);
    }

    /** TR of eight. Equal bytes, as in the padding of a field, need only one entry: if it is one of them, none changes. */
    public static void translateEight(byte[] bytes, int at, int table) {
        long eight = Words.loadUnordered(bytes, at);
        if (eight == Long.rotateLeft(eight, Byte.SIZE)) {
            Words.storeUnordered(bytes, at, entry(bytes, table, at) * 0x0101_0101_0101_0101L);
        } else {
            translateFour(bytes, at, table);
            translateFour(bytes, at + 4, table);
        }
    }

    private static void translateFour(byte[] bytes, int at, int table) {
        translate(bytes, at, table);
        translate(bytes, at + 1, table);
        translate(bytes, at + 2, table);
        translate(bytes, at + 3, table);
    }

    /** The address of the first byte whose entry is not zero. If there is none before {@code end}, it is at least that. */
    static int scan(byte[] bytes, int field, int end, int table) {
        // A stride that HotSpot cannot foresee keeps it from unrolling a loop that is seldom long.
        int stride = STRIDE * Integer.signum(bytes.length);
        int at = field;
        do {
            if (entry(bytes, table, at) != 0) {
                return at;
            }
            if (entry(bytes, table, at + 1) != 0) {
                return at + 1;
            }
            if (entry(bytes, table, at + 2) != 0) {
                return at + 2;
            }
            if (entry(bytes, table, at + 3) != 0) {
                return at + 3;
            }
            at += stride;
        } while (at < end);
        return at;
    }
}
