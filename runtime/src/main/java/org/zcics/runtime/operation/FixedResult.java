package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/** The integer that a floating-point number converts to. It has 31 or 63 bits and a sign, or 32 or 64 and none. */
final class FixedResult {
    private FixedResult() {}

    static boolean fits(BigInteger value, int bits) {
        return value.bitLength() <= bits && (isSigned(bits) || value.signum() >= 0);
    }

    /** The least or the greatest integer. */
    static long limit(boolean negative, int bits) {
        long greatest = -1L >>> (Long.SIZE - bits);
        return !negative ? greatest : isSigned(bits) ? ~greatest : 0;
    }

    static void store(Cpu cpu, int register, long value, int bits) {
        if (bits > Integer.SIZE) {
            cpu.setDoubleword(register, value);
        } else {
            cpu.setWord(register, (int) value);
        }
    }

    private static boolean isSigned(int bits) {
        return bits % 2 == 1;
    }
}
