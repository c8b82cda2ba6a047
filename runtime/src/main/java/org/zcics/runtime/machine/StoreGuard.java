package org.zcics.runtime.machine;

import java.util.Arrays;

/**
 * Knows the bytes that a store must not simply change: low storage, and instructions that have been translated.
 *
 * <p>For each address the map holds 255 less the distance to the next guarded byte, or 0 if none is that near. So a
 * store of {@code n} bytes, up to 255, is clear if the entry at its first address is at most {@code 255 - n}. Addresses
 * past the end of the map are all clear.
 */
public final class StoreGuard {
    /** The entry of a guarded byte, and the longest store that one entry speaks for. */
    public static final int REACH = 255;

    /** The map goes on for this far past the last guarded byte, which is as far as a short displacement reaches. */
    public static final int MARGIN = 4096;

    /** Each entry, at its own index. */
    private static final byte[] RISING = rising();

    private byte[] map = new byte[Storage.PROTECTED + MARGIN];

    /** No byte from here on is guarded. */
    private int end = Storage.PROTECTED;

    StoreGuard() {
        Arrays.fill(map, 0, Storage.PROTECTED, (byte) REACH);
    }

    private static byte[] rising() {
        byte[] entries = new byte[REACH];
        for (int entry = 0; entry < REACH; entry++) {
            entries[entry] = (byte) entry;
        }
        return entries;
    }

    byte[] map() {
        return map;
    }

    int end() {
        return end;
    }

    /** Whether any of the bytes is guarded. */
    boolean covers(int address, int length) {
        return address < end
                && (length <= REACH ? (map[address] & 0xFF) > REACH - length : coversLong(address, length));
    }

    private boolean coversLong(int address, int length) {
        for (int done = 0; done < length && address + done < map.length; done += REACH) {
            if (covers(address + done, Math.min(length - done, REACH))) {
                return true;
            }
        }
        return false;
    }

    /** A map of its own for a piece of storage: guarded where {@code guarded} is true. */
    static byte[] pattern(boolean[] guarded) {
        byte[] pattern = new byte[guarded.length];
        int entry = 0;
        for (int at = guarded.length - 1; at >= 0; at--) {
            entry = guarded[at] ? REACH : Math.max(entry - 1, 0);
            pattern[at] = (byte) entry;
        }
        return pattern;
    }

    /** Guards storage that held no code, by a {@link #pattern} that ends with a guarded byte. */
    void apply(int address, byte[] pattern) {
        if (map.length < address + pattern.length + MARGIN) {
            map = Arrays.copyOf(map, address + pattern.length + MARGIN);
        }
        System.arraycopy(pattern, 0, map, address, pattern.length);
        // Programs are mostly loaded one above the other, so that the entries before this one can be copied.
        int entry = map[address] & 0xFF;
        int copied = Math.max(0, Math.min(entry, address - end));
        System.arraycopy(RISING, entry - copied, map, address - copied, copied);
        if (copied < entry) {
            settleBefore(address - copied);
        }
        end = Math.max(end, address + pattern.length);
    }

    void guard(int from, int to) {
        Arrays.fill(map, from, to, (byte) REACH);
        settleBefore(from);
    }

    void release(int from, int to) {
        int entry = to < map.length ? map[to] & 0xFF : 0;
        for (int at = to - 1; at >= from; at--) {
            entry = Math.max(entry - 1, 0);
            map[at] = (byte) entry;
        }
        settleBefore(from);
    }

    /** Releases everything but low storage. */
    void clear(int keptSize) {
        if (map.length > keptSize) {
            map = Arrays.copyOf(map, Storage.PROTECTED + MARGIN);
        }
        Arrays.fill(map, Storage.PROTECTED, Math.min(end, map.length), (byte) 0);
        end = Storage.PROTECTED;
    }

    /** Makes the entries before {@code address} agree with the one there. Low storage, being guarded, ends the walk. */
    private void settleBefore(int address) {
        int entry = map[address] & 0xFF;
        for (int at = address - 1; at > address - REACH && map[at] != (byte) REACH; at--) {
            entry = Math.max(entry - 1, 0);
            map[at] = (byte) entry;
        }
    }
}
