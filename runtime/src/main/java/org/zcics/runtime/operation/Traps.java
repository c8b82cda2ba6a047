package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;

/** COMPARE AND TRAP, and LOAD AND TRAP, which loads first. */
public final class Traps {
    private static final int TRAP_INSTRUCTION = 0xFF;

    private Traps() {}

    public static void compare(long first, long second, int mask) {
        trapIf(ConditionCode.matches(mask, ConditionCode.compare(first, second)));
    }

    public static void compareLogical(long first, long second, int mask) {
        trapIf(ConditionCode.matches(mask, ConditionCode.compareLogical(first, second)));
    }

    public static void loadWord(Cpu cpu, int register, int value) {
        cpu.setWord(register, value);
        trapIf(value == 0);
    }

    public static void loadHighWord(Cpu cpu, int register, int value) {
        cpu.setHighWord(register, value);
        trapIf(value == 0);
    }

    public static void loadDoubleword(Cpu cpu, int register, long value) {
        cpu.setDoubleword(register, value);
        trapIf(value == 0);
    }

    public static void loadThirtyOneBits(Cpu cpu, int register, int value) {
        loadDoubleword(cpu, register, value & Integer.MAX_VALUE);
    }

    private static void trapIf(boolean condition) {
        if (condition) {
            throw ProgramCheck.data(TRAP_INSTRUCTION, "a trap instruction's condition was met");
        }
    }
}
