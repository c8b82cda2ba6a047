package org.zcics.runtime.operation;

import java.util.Arrays;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Storage;

/** Moves, comparisons and logic on fields of up to 256 bytes. Each acts as if on one byte at a time, from the left. */
public final class Fields {
    private Fields() {}

    public static void move(Storage storage, int target, int length, int source) {
        if (target <= source || target >= source + length) {
            storage.copy(target, source, length);
        } else if (target == source + 1) {
            storage.fill(target, length, storage.loadByte(source));
        } else {
            moveBits(storage, target, length, source, 0xFF);
        }
    }

    public static void moveBits(Storage storage, int target, int length, int source, int mask) {
        prepare(storage, target, length, source);
        for (int at = 0; at < length; at++) {
            int kept = storage.loadByte(target + at) & ~mask;
            storage.storePreparedByte(target + at, kept | (storage.loadByte(source + at) & mask));
        }
    }

    /** {@code sourceEnd} is the address of the source's last byte. */
    public static void moveInverse(Storage storage, int target, int length, int sourceEnd) {
        prepare(storage, target, length, sourceEnd - length + 1);
        for (int at = 0; at < length; at++) {
            storage.storePreparedByte(target + at, storage.loadByte(sourceEnd - at));
        }
    }

    public static int compare(Storage storage, int first, int length, int second) {
        int at = mismatch(storage, first, second, length);
        return at == length ? 0 : ConditionCode.compare(storage.loadByte(first + at), storage.loadByte(second + at));
    }

    /** How many bytes at the start are equal. Storage past the first difference need not exist. */
    static int mismatch(Storage storage, int first, int second, int length) {
        if (storage.isLocal(first, length) && storage.isLocal(second, length)) {
            byte[] bytes = storage.bytes();
            int at = Arrays.mismatch(bytes, first, first + length, bytes, second, second + length);
            return at < 0 ? length : at;
        }
        int at = 0;
        while (at < length && storage.loadByte(first + at) == storage.loadByte(second + at)) {
            at++;
        }
        return at;
    }

    public static int and(Storage storage, int target, int length, int source) {
        return combine(storage, target, length, source, Operation.AND);
    }

    public static int or(Storage storage, int target, int length, int source) {
        return combine(storage, target, length, source, Operation.OR);
    }

    public static int xor(Storage storage, int target, int length, int source) {
        if (target == source) {
            storage.fill(target, length, 0);
            return 0;
        }
        return combine(storage, target, length, source, Operation.XOR);
    }

    /** Takes eight bytes at a time, unless a byte of the result is the source of one of the next seven. */
    private static int combine(Storage storage, int target, int length, int source, Operation operation) {
        prepare(storage, target, length, source);
        long ones = 0;
        int at = 0;
        if (target <= source || target - source >= Long.BYTES) {
            for (; at <= length - Long.BYTES; at += Long.BYTES) {
                long result =
                        apply(operation, storage.loadDoubleword(target + at), storage.loadDoubleword(source + at));
                storage.storeDoubleword(target + at, result);
                ones |= result;
            }
        }
        for (; at < length; at++) {
            long result = apply(operation, storage.loadByte(target + at), storage.loadByte(source + at));
            storage.storePreparedByte(target + at, (int) result);
            ones |= result;
        }
        return ConditionCode.nonZero(ones);
    }

    private static long apply(Operation operation, long first, long second) {
        return operation == Operation.AND
                ? first & second
                : operation == Operation.OR ? first | second : first ^ second;
    }

    private static void prepare(Storage storage, int target, int length, int source) {
        storage.requireReadable(source, length);
        storage.prepareStore(target, length);
    }
}
