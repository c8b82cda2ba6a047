package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/**
 * Between packed digits and characters, with no check of either. PACK, UNPK and MVO work from the right, and store each
 * byte as soon as they have fetched what it needs, which is what defines them when the operands overlap.
 */
public final class Packing {
    private static final int ZONE = 0xF0;
    private static final int ASCII_ZERO = 0x30;
    private static final int PACKED_LENGTH = 16;
    private static final int PLUS = 0xC;

    private Packing() {}

    public static void pack(Storage storage, int target, int targetLength, int source, int sourceLength) {
        prepare(storage, target, targetLength, source, sourceLength);
        int from = source + sourceLength - 1;
        int to = target + targetLength - 1;
        storage.storePreparedByte(to--, swapped(storage.loadByte(from--)));
        for (; to >= target; to--, from -= 2) {
            int right = from >= source ? storage.loadByte(from) & 15 : 0;
            int left = from > source ? storage.loadByte(from - 1) : 0;
            storage.storePreparedByte(to, left << 4 | right);
        }
    }

    public static void unpack(Storage storage, int target, int targetLength, int source, int sourceLength) {
        prepare(storage, target, targetLength, source, sourceLength);
        int from = source + sourceLength - 1;
        int to = target + targetLength - 1;
        storage.storePreparedByte(to--, swapped(storage.loadByte(from--)));
        for (; to >= target; to -= 2, from--) {
            int digits = from >= source ? storage.loadByte(from) : 0;
            storage.storePreparedByte(to, ZONE | digits);
            if (to > target) {
                storage.storePreparedByte(to - 1, ZONE | digits >> 4);
            }
        }
    }

    public static void moveWithOffset(Storage storage, int target, int targetLength, int source, int sourceLength) {
        prepare(storage, target, targetLength, source, sourceLength);
        int from = source + sourceLength - 1;
        int right = storage.loadByte(target + targetLength - 1) & 15;
        for (int to = target + targetLength - 1; to >= target; to--, from--) {
            int digits = from >= source ? storage.loadByte(from) : 0;
            storage.storePreparedByte(to, digits << 4 | right);
            right = digits >> 4;
        }
    }

    /** PKA and PKU. */
    public static void packCharacters(Storage storage, int target, int source, int length, int size) {
        requireCharacters(length, size);
        prepare(storage, target, PACKED_LENGTH, source, length);
        long head = 0;
        long tail = 0;
        for (int at = size - 1; at < length; at += size) {
            head = head << 4 | tail >>> 60;
            tail = tail << 4 | (storage.loadByte(source + at) & 15);
        }
        storage.storeDoubleword(target, head << 4 | tail >>> 60);
        storage.storeDoubleword(target + 8, tail << 4 | PLUS);
    }

    /** UNPKA and UNPKU. The condition code tells the sign: 0 plus, 1 minus, 3 invalid. */
    public static int unpackCharacters(Storage storage, int target, int length, int source, int size) {
        requireCharacters(length, size);
        prepare(storage, target, length, source, PACKED_LENGTH);
        long head = storage.loadDoubleword(source);
        long tail = storage.loadDoubleword(source + 8);
        int code = !Packed.hasSign(tail) ? 3 : Packed.isNegative(tail) ? 1 : 0;
        for (int at = length - size; at >= 0; at -= size) {
            tail = head << 60 | tail >>> 4;
            head >>>= 4;
            storage.store(target + at, size, ASCII_ZERO | (tail & 15));
        }
        return code;
    }

    private static void requireCharacters(int length, int size) {
        if (length > 32 * size || length % size != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "the operand must be 1 to 32 whole characters");
        }
    }

    private static void prepare(Storage storage, int target, int targetLength, int source, int sourceLength) {
        storage.requireReadable(source, sourceLength);
        storage.prepareStore(target, targetLength);
    }

    private static int swapped(int value) {
        return value << 4 | value >> 4;
    }
}
