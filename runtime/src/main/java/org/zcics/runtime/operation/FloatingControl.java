package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** The floating-point-control register: a byte each of trap masks, flags, data-exception code and rounding modes. */
public final class FloatingControl {
    /** The IEEE exceptions. Each is the same bit in the masks, in the flags and in the data-exception code. */
    static final int INVALID = 0x80;

    static final int DIVISION_BY_ZERO = 0x40;
    static final int OVERFLOW = 0x20;
    static final int UNDERFLOW = 0x10;
    static final int INEXACT = 0x08;

    static final int MASK_SHIFT = 24;
    static final int FLAG_SHIFT = 16;
    static final int BINARY_ROUNDING = 0x07;
    static final int DECIMAL_ROUNDING = 0x70;
    static final int DECIMAL_ROUNDING_SHIFT = 4;

    private static final int RESERVED = 0x0303_0088;
    /** In a data-exception code. */
    private static final int SIMULATED = 3;

    private FloatingControl() {}

    public static int get(Cpu cpu) {
        return cpu.floatingControl();
    }

    public static void set(Cpu cpu, int value) {
        if ((value & RESERVED) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "a reserved bit of the FPC register is set");
        }
        requireBinaryMode(value & BINARY_ROUNDING);
        cpu.setFloatingControl(value);
    }

    /** Keeps the flags that are on, and traps for the first of them that {@code value} enables. */
    public static void setAndSignal(Cpu cpu, int value) {
        int flags = cpu.floatingControl() >> FLAG_SHIFT & 0xFF;
        set(cpu, value | flags << FLAG_SHIFT);
        int exception = Integer.highestOneBit(flags & value >>> MASK_SHIFT);
        if (exception != 0) {
            int inexact = exception == OVERFLOW || exception == UNDERFLOW ? flags & INEXACT : 0;
            throw ProgramCheck.data(exception | inexact | SIMULATED, "a simulated IEEE exception");
        }
    }

    /** {@code bits} are those of the address that count. */
    public static void setBinaryRounding(Cpu cpu, long address, int bits) {
        int mode = (int) address & bits;
        requireBinaryMode(mode);
        cpu.setFloatingControl((cpu.floatingControl() & ~BINARY_ROUNDING) | mode);
    }

    public static void setDecimalRounding(Cpu cpu, long address) {
        int mode = (int) address << DECIMAL_ROUNDING_SHIFT & DECIMAL_ROUNDING;
        cpu.setFloatingControl((cpu.floatingControl() & ~DECIMAL_ROUNDING) | mode);
    }

    static boolean traps(Cpu cpu, int exception) {
        return (cpu.floatingControl() & exception << MASK_SHIFT) != 0;
    }

    static boolean isFlagged(Cpu cpu, int exception) {
        return (cpu.floatingControl() & exception << FLAG_SHIFT) != 0;
    }

    static void flag(Cpu cpu, int exception) {
        cpu.setFloatingControl(cpu.floatingControl() | exception << FLAG_SHIFT);
    }

    private static void requireBinaryMode(int mode) {
        if (mode > 3 && mode != 7) {
            throw Rounding.unassigned(mode);
        }
    }
}
