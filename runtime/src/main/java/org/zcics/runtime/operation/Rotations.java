package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;

/** ROTATE THEN INSERT, AND, OR and EXCLUSIVE OR SELECTED BITS. */
public final class Rotations {
    /** In the end position it zeroes the other bits; in the start position it only tests. */
    private static final int FLAG = 0x80;

    private Rotations() {}

    public static int insert(Cpu cpu, int register, long source, int start, int end, int amount) {
        long result = merge(cpu.doubleword(register), Long.rotateLeft(source, amount), selection(start, end), end);
        cpu.setDoubleword(register, result);
        return ConditionCode.sign(result);
    }

    public static int insertHigh(int target, long source, int start, int end, int amount) {
        return insertWord(target, Long.rotateLeft(source, amount) >> 32, start, end);
    }

    public static int insertLow(int target, long source, int start, int end, int amount) {
        return insertWord(target, Long.rotateLeft(source, amount), start, end);
    }

    private static int insertWord(int target, long rotated, int start, int end) {
        return (int) merge(target, rotated, selection(start | 32, end | 32), end);
    }

    private static long merge(long target, long rotated, long selection, int end) {
        return (rotated & selection) | ((end & FLAG) == 0 ? target & ~selection : 0);
    }

    public static int and(Cpu cpu, int register, long source, int start, int end, int amount) {
        return combine(cpu, register, cpu.doubleword(register) & Long.rotateLeft(source, amount), start, end);
    }

    public static int or(Cpu cpu, int register, long source, int start, int end, int amount) {
        return combine(cpu, register, cpu.doubleword(register) | Long.rotateLeft(source, amount), start, end);
    }

    public static int xor(Cpu cpu, int register, long source, int start, int end, int amount) {
        return combine(cpu, register, cpu.doubleword(register) ^ Long.rotateLeft(source, amount), start, end);
    }

    private static int combine(Cpu cpu, int register, long combined, int start, int end) {
        long selection = selection(start, end);
        if ((start & FLAG) == 0) {
            cpu.setDoubleword(register, merge(cpu.doubleword(register), combined, selection, 0));
        }
        return ConditionCode.nonZero(combined & selection);
    }

    /** The bits from {@code start} to {@code end}, wrapping from 63 to 0. */
    private static long selection(int start, int end) {
        long fromStart = -1L >>> (start & 63);
        long toEnd = -1L << (63 - (end & 63));
        return (start & 63) <= (end & 63) ? fromStart & toEnd : fromStart | toEnd;
    }
}
