package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/**
 * The floating-point registers as bits, whatever the radix. An <i>operand</i>, here and in every floating-point routine,
 * is the bits of a short or long number, or the number of the register pair that holds an extended one.
 */
public final class FloatingRegisters {
    /** Sizes, in bytes. */
    static final int SHORT = 4;

    static final int LONG = 8;
    static final int EXTENDED = 16;

    /** How far the second register of a pair is from the first. */
    static final int PAIR = 2;

    private FloatingRegisters() {}

    public static void copyPair(Cpu cpu, int target, int source) {
        cpu.setFloating(target, cpu.floating(source));
        cpu.setFloating(target + PAIR, cpu.floating(source + PAIR));
    }

    public static void clearPair(Cpu cpu, int register) {
        cpu.setFloating(register, 0);
        cpu.setFloating(register + PAIR, 0);
    }

    public static long withSign(long bits, long sign) {
        return (bits & Long.MAX_VALUE) | (sign & Long.MIN_VALUE);
    }

    public static long negative(long bits) {
        return bits | Long.MIN_VALUE;
    }

    public static long complement(long bits) {
        return bits ^ Long.MIN_VALUE;
    }

    /** What a register holds, as an operand. */
    static long operand(Cpu cpu, int register, int size) {
        return size == LONG ? cpu.floating(register) : size == SHORT ? cpu.shortFloating(register) : register;
    }

    /** The first 64 bits of an operand. A short one is padded with zeros. */
    static long left(Cpu cpu, long operand, int size) {
        return size == LONG ? operand : size == SHORT ? operand << 32 : cpu.floating((int) operand);
    }

    /** The second 64 bits of an operand, which only an extended one has. */
    static long right(Cpu cpu, long operand, int size) {
        return size == EXTENDED ? cpu.floating((int) operand + PAIR) : 0;
    }

    /** Stores the first {@code size} of these 16 bytes. */
    static void store(Cpu cpu, int register, int size, long left, long right) {
        if (size == SHORT) {
            cpu.setShortFloating(register, (int) (left >> 32));
        } else {
            cpu.setFloating(register, left);
        }
        if (size == EXTENDED) {
            cpu.setFloating(register + PAIR, right);
        }
    }

    static BigInteger unsigned(long bits) {
        BigInteger low = BigInteger.valueOf(bits & Long.MAX_VALUE);
        return bits < 0 ? low.setBit(Long.SIZE - 1) : low;
    }

    static BigInteger unsigned(long left, long right) {
        return unsigned(left).shiftLeft(Long.SIZE).or(unsigned(right));
    }
}
