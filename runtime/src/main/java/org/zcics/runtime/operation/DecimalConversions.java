package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/** CONVERT TO BINARY and CONVERT TO DECIMAL. */
public final class DecimalConversions {
    private static final long LARGEST_HEAD = Long.MAX_VALUE / Packed.TAIL_LIMIT;

    private DecimalConversions() {}

    /** A number that is too large leaves its low 32 bits in the register. */
    public static void toWord(Cpu cpu, int register, long packed) {
        long value = Packed.isNegative(packed) ? -Packed.tail(packed) : Packed.tail(packed);
        cpu.setWord(register, (int) value);
        requireFit(value == (int) value);
    }

    public static long toDoubleword(Storage storage, int address) {
        long bytes = Packed.tailBytes(storage, address, 16);
        long head = Packed.head(storage, address, 16);
        long magnitude = head * Packed.TAIL_LIMIT + Packed.tail(bytes);
        boolean negative = Packed.isNegative(bytes);
        requireFit(head <= LARGEST_HEAD && (magnitude >= 0 || (negative && magnitude == Long.MIN_VALUE)));
        return negative ? -magnitude : magnitude;
    }

    public static long fromWord(int value) {
        return Packed.withSign(Math.abs((long) value), value < 0);
    }

    public static void fromDoubleword(Storage storage, long value, int address) {
        Packed.store(
                storage,
                address,
                16,
                Math.abs(value / Packed.TAIL_LIMIT),
                Math.abs(value % Packed.TAIL_LIMIT),
                value < 0);
    }

    private static void requireFit(boolean fits) {
        if (!fits) {
            throw new ProgramCheck(Interruption.FIXED_POINT_DIVIDE, "the number is too large for the register");
        }
    }
}
