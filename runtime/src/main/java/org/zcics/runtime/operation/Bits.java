package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;

/** Reversing, rotating, testing and counting the bits of a register. */
public final class Bits {
    private static final int COUNT_WHOLE_REGISTER = 8;

    private Bits() {}

    public static int reverseHalfword(int value) {
        return Integer.reverseBytes(value) >>> 16;
    }

    public static int reverseWord(int value) {
        return Integer.reverseBytes(value);
    }

    public static long reverseDoubleword(long value) {
        return Long.reverseBytes(value);
    }

    public static int rotateWord(int value, int amount) {
        return Integer.rotateLeft(value, amount);
    }

    public static long rotateDoubleword(long value, int amount) {
        return Long.rotateLeft(value, amount);
    }

    /** Unlike TM, this tells mixed bits apart by the leftmost one selected. */
    public static int testHalfword(int bits, int mask) {
        int code = ConditionCode.testUnderMask(bits, mask);
        return code == 1 && (bits & Integer.highestOneBit(mask)) != 0 ? 2 : code;
    }

    public static int findLeftmostOne(Cpu cpu, int pair, long value) {
        cpu.setDoubleword(pair, Long.numberOfLeadingZeros(value));
        cpu.setDoubleword(pair + 1, value ^ Long.highestOneBit(value));
        return value == 0 ? 0 : 2;
    }

    /** Each byte gets the count of its own ones, unless the mask asks for one total. */
    public static int countOnes(Cpu cpu, int register, long value, int mask) {
        long counts = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 8) {
            counts |= (long) Long.bitCount(value >>> shift & 0xFF) << shift;
        }
        cpu.setDoubleword(register, (mask & COUNT_WHOLE_REGISTER) == 0 ? counts : Long.bitCount(value));
        return ConditionCode.nonZero(value);
    }
}
