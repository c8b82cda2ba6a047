package org.zcics.runtime.machine;

import java.util.Arrays;

/** Storage that every task of a region sees at the same addresses. Each access is atomic. */
public final class SharedStorage {
    /** The first address. Private storage ends before it. */
    public static final int START = 0x4000_0000;

    private final int limit;
    private final Heap heap;
    private byte[] bytes = new byte[0];

    /** At most {@code limit} bytes, up to 512 MB, can be in use at once. */
    public SharedStorage(int limit) {
        this.limit = limit;
        this.heap = new Heap(START, START + limit);
    }

    /** The address of {@code length} bytes of zeros. */
    public synchronized int allocate(int length) {
        int address = heap.allocate(length);
        if (address == Heap.FULL) {
            throw new StorageExhaustedException(length, limit);
        }
        int needed = heap.top() - START;
        if (needed > bytes.length) {
            try {
                bytes = Arrays.copyOf(bytes, Math.max(needed, Math.min(2 * bytes.length, limit)));
            } catch (OutOfMemoryError javaHeapFull) {
                heap.free(address, length);
                throw new StorageExhaustedException(length, bytes.length);
            }
        }
        fill(address, length, 0);
        return address;
    }

    /** Gives false, and frees nothing, if any of the range is not in use. */
    public synchronized boolean free(int address, int length) {
        return heap.free(address, length);
    }

    synchronized boolean contains(int address, int length) {
        return address >= START && length >= 0 && address - START <= bytes.length - length;
    }

    synchronized long load(int address, int length) {
        long value = 0;
        for (int at = 0; at < length; at++) {
            value = value << 8 | (bytes[address - START + at] & 0xFF);
        }
        return value;
    }

    synchronized void store(int address, int length, long value) {
        for (int at = 0; at < length; at++) {
            bytes[address - START + at] = (byte) (value >>> (8 * (length - 1 - at)));
        }
    }

    synchronized byte[] read(int address, int length) {
        return length == 0 ? new byte[0] : Arrays.copyOfRange(bytes, address - START, address - START + length);
    }

    synchronized void write(int address, byte[] data, int offset, int length) {
        if (length > 0) {
            System.arraycopy(data, offset, bytes, address - START, length);
        }
    }

    synchronized void fill(int address, int length, int value) {
        if (length > 0) {
            Arrays.fill(bytes, address - START, address - START + length, (byte) value);
        }
    }
}
