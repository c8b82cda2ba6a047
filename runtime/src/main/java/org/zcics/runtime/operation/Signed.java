package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;

/** LOAD POSITIVE, LOAD NEGATIVE and the arithmetic left shifts. Each completes before it reports an overflow. */
public final class Signed {
    private Signed() {}

    public static int loadPositive(Cpu cpu, int register, int value) {
        cpu.setWord(register, Math.abs(value));
        return code(cpu, Math.abs(value), value == Integer.MIN_VALUE);
    }

    public static int loadPositiveDoubleword(Cpu cpu, int register, long value) {
        cpu.setDoubleword(register, Math.abs(value));
        return code(cpu, Math.abs(value), value == Long.MIN_VALUE);
    }

    public static int loadNegative(Cpu cpu, int register, int value) {
        cpu.setWord(register, -Math.abs(value));
        return ConditionCode.nonZero(value);
    }

    public static int loadNegativeDoubleword(Cpu cpu, int register, long value) {
        cpu.setDoubleword(register, -Math.abs(value));
        return ConditionCode.nonZero(value);
    }

    public static int shiftLeft(Cpu cpu, int register, int value, int amount) {
        long scaled = (long) value << 32;
        long result = shifted(scaled, amount);
        cpu.setWord(register, (int) (result >> 32));
        return code(cpu, result, losesBits(scaled, amount));
    }

    public static int shiftLeftDoubleword(Cpu cpu, int register, long value, int amount) {
        long result = shifted(value, amount);
        cpu.setDoubleword(register, result);
        return code(cpu, result, losesBits(value, amount));
    }

    public static int shiftLeftPair(Cpu cpu, int pair, long value, int amount) {
        long result = shifted(value, amount);
        cpu.setWord(pair, (int) (result >> 32));
        cpu.setWord(pair + 1, (int) result);
        return code(cpu, result, losesBits(value, amount));
    }

    /** The sign stays where it is. */
    private static long shifted(long value, int amount) {
        return (value & Long.MIN_VALUE) | (value << amount & Long.MAX_VALUE);
    }

    private static boolean losesBits(long value, int amount) {
        return value << amount >> amount != value;
    }

    private static int code(Cpu cpu, long result, boolean overflow) {
        return overflow ? ConditionCode.checkOverflow(cpu, ConditionCode.OVERFLOW) : ConditionCode.sign(result);
    }
}
