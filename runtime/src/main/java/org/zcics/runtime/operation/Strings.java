package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/** Operands that end at the character in R0. */
public final class Strings {
    private Strings() {}

    public static int move(Cpu cpu, Storage storage, int targetRegister, int sourceRegister) {
        int terminator = terminator(cpu, 1);
        int target = cpu.address(targetRegister);
        int source = cpu.address(sourceRegister);
        int last = 0;
        while (storage.loadByte(source + last) != terminator) {
            last++;
        }
        storage.copy(target, source, last + 1);
        cpu.setAddress(targetRegister, target + last);
        return 1;
    }

    public static int compare(Cpu cpu, Storage storage, int firstRegister, int secondRegister) {
        int terminator = terminator(cpu, 1);
        int first = cpu.address(firstRegister);
        int second = cpu.address(secondRegister);
        for (int at = 0; ; at++) {
            int left = storage.loadByte(first + at);
            int right = storage.loadByte(second + at);
            if (left != right) {
                cpu.setAddress(firstRegister, first + at);
                cpu.setAddress(secondRegister, second + at);
                return ConditionCode.compare(left == terminator ? -1 : left, right == terminator ? -1 : right);
            }
            if (left == terminator) {
                return 0;
            }
        }
    }

    public static int search(Cpu cpu, Storage storage, int endRegister, int startRegister, int size) {
        int wanted = terminator(cpu, size);
        int start = cpu.address(startRegister);
        int end = cpu.address(endRegister);
        end += (end ^ start) & (size - 1);
        for (int at = start; at != end; at += size) {
            if (storage.load(at, size) == wanted) {
                cpu.setAddress(endRegister, at);
                return 1;
            }
        }
        return 2;
    }

    private static int terminator(Cpu cpu, int size) {
        if (cpu.word(0) >>> (8 * size) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "R0 holds more than one character");
        }
        return cpu.word(0);
    }
}
