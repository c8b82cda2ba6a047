package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** Binary division, and multiplication to twice the width. A pair gets the remainder, then the quotient. */
public final class Products {
    private Products() {}

    public static long multiplyLogical(int first, int second) {
        return Integer.toUnsignedLong(first) * Integer.toUnsignedLong(second);
    }

    public static void multiplyLogicalDoubleword(Cpu cpu, int pair, long second) {
        long first = cpu.doubleword(pair + 1);
        cpu.setDoubleword(pair, Math.multiplyHigh(first, second) + (first >> 63 & second) + (second >> 63 & first));
        cpu.setDoubleword(pair + 1, first * second);
    }

    public static long divide(long dividend, int divisor) {
        requireQuotient(divisor != 0);
        long quotient = quotient(dividend, divisor);
        requireQuotient(quotient == (int) quotient);
        return (dividend - quotient * divisor) << 32 | (quotient & 0xFFFF_FFFFL);
    }

    /** Many processors divide 32 bits several times faster than 64. */
    static long quotient(long dividend, long divisor) {
        return (dividend | divisor) >>> 31 == 0 ? (int) dividend / (int) divisor : dividend / divisor;
    }

    public static long divideLogical(long dividend, long divisor) {
        requireQuotient(dividend >>> 32 < divisor);
        long quotient = Long.divideUnsigned(dividend, divisor);
        return (dividend - quotient * divisor) << 32 | quotient;
    }

    public static void divideSingle(Cpu cpu, int pair, long divisor) {
        long dividend = cpu.doubleword(pair + 1);
        requireQuotient(divisor != 0 && (dividend != Long.MIN_VALUE || divisor != -1));
        cpu.setDoubleword(pair, dividend % divisor);
        cpu.setDoubleword(pair + 1, dividend / divisor);
    }

    public static void divideLogicalDoubleword(Cpu cpu, int pair, long divisor) {
        long remainder = cpu.doubleword(pair);
        long quotient = cpu.doubleword(pair + 1);
        requireQuotient(Long.compareUnsigned(remainder, divisor) < 0);
        if (remainder == 0) {
            remainder = Long.remainderUnsigned(quotient, divisor);
            quotient = Long.divideUnsigned(quotient, divisor);
        } else {
            // Long division: the dividend's bits leave the quotient's register as the quotient's bits enter.
            for (int bit = 0; bit < Long.SIZE; bit++) {
                boolean carry = remainder < 0;
                remainder = remainder << 1 | quotient >>> 63;
                quotient <<= 1;
                if (carry || Long.compareUnsigned(remainder, divisor) >= 0) {
                    remainder -= divisor;
                    quotient |= 1;
                }
            }
        }
        cpu.setDoubleword(pair, remainder);
        cpu.setDoubleword(pair + 1, quotient);
    }

    private static void requireQuotient(boolean fits) {
        if (!fits) {
            throw new ProgramCheck(
                    Interruption.FIXED_POINT_DIVIDE, "the divisor is zero, or the quotient is too large");
        }
    }
}
