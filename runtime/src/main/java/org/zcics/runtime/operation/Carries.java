package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;

/** ADD LOGICAL WITH CARRY and SUBTRACT LOGICAL WITH BORROW. Condition codes 2 and 3 mean a carry, or no borrow. */
public final class Carries {
    private Carries() {}

    public static int add(Cpu cpu, int register, int addend, int code) {
        long sum = Integer.toUnsignedLong(cpu.word(register)) + Integer.toUnsignedLong(addend) + (code >> 1);
        cpu.setWord(register, (int) sum);
        return ConditionCode.nonZero(sum & 0xFFFF_FFFFL) | (int) (sum >> 32) << 1;
    }

    public static int addDoubleword(Cpu cpu, int register, long addend, int code) {
        long first = cpu.doubleword(register);
        long sum = first + addend + (code >> 1);
        cpu.setDoubleword(register, sum);
        long carries = (first & addend) | ((first | addend) & ~sum);
        return ConditionCode.nonZero(sum) | (carries < 0 ? 2 : 0);
    }

    public static int subtract(Cpu cpu, int register, int subtrahend, int code) {
        return add(cpu, register, ~subtrahend, code);
    }

    public static int subtractDoubleword(Cpu cpu, int register, long subtrahend, int code) {
        return addDoubleword(cpu, register, ~subtrahend, code);
    }
}
