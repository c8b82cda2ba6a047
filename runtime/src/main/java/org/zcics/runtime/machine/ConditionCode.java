package org.zcics.runtime.machine;

/** The condition codes that results and comparisons give. */
public final class ConditionCode {
    public static final int OVERFLOW = 3;

    private ConditionCode() {}

    /** Whether a branch mask selects a condition code. */
    public static boolean matches(int mask, int code) {
        return (mask << code & 8) != 0;
    }

    /** 0 equal, 1 first low, 2 first high. */
    public static int compare(long first, long second) {
        return first == second ? 0 : first < second ? 1 : 2;
    }

    public static int compareLogical(long first, long second) {
        return compare(first + Long.MIN_VALUE, second + Long.MIN_VALUE);
    }

    /** 0 zero, 1 negative, 2 positive. */
    public static int sign(long value) {
        return compare(value, 0);
    }

    public static int nonZero(long value) {
        return value == 0 ? 0 : 1;
    }

    /** Here and below, 32-bit operands must be given in the high halves, with zeros after them. */
    public static int add(long first, long second) {
        long sum = first + second;
        return ((first ^ sum) & (second ^ sum)) < 0 ? OVERFLOW : sign(sum);
    }

    public static int subtract(long first, long second) {
        long difference = first - second;
        return ((first ^ second) & (first ^ difference)) < 0 ? OVERFLOW : sign(difference);
    }

    /** 1 for a result that is not zero, plus 2 for a carry. */
    public static int addLogical(long first, long second) {
        long sum = first + second;
        return nonZero(sum) | (Long.compareUnsigned(sum, first) < 0 ? 2 : 0);
    }

    /** 1 for a result that is not zero, plus 2 for no borrow. */
    public static int subtractLogical(long first, long second) {
        return nonZero(first - second) | (Long.compareUnsigned(first, second) >= 0 ? 2 : 0);
    }

    /** 0 if the selected bits are all zeros, 3 if all ones, and otherwise 1. */
    public static int testUnderMask(long bits, long mask) {
        long selected = bits & mask;
        return selected == 0 ? 0 : selected == mask ? 3 : 1;
    }

    /** Passes on the code of signed binary arithmetic that has completed, unless it is an overflow that must trap. */
    public static int checkOverflow(Cpu cpu, int code) {
        if (code == OVERFLOW && cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK)) {
            throw new ProgramCheck(Interruption.FIXED_POINT_OVERFLOW).withConditionCode(OVERFLOW);
        }
        return code;
    }
}
