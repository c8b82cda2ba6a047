package org.zcics.runtime.operation;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** An operand that a register pair describes: its address in the even register, and its length in the odd one. */
final class Pairs {
    private Pairs() {}

    /** The length, as wide as the addressing mode has it. No storage is as long as the largest that this gives. */
    static int length(Cpu cpu, int pair) {
        long length = cpu.mode() == AddressingMode.BITS_64 ? cpu.doubleword(pair + 1) : cpu.word(pair + 1);
        return length >>> 30 == 0 ? (int) length : 1 << 30 | ((int) length & 3);
    }

    /** As {@link #length}, for an operand of whole characters. */
    static int length(Cpu cpu, int pair, int characterSize) {
        int length = length(cpu, pair);
        if (length % characterSize != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "the length is odd");
        }
        return length;
    }

    /** Steps past {@code count} bytes. */
    static void advance(Cpu cpu, int pair, int count) {
        advance(cpu, pair, count, count);
    }

    static void advance(Cpu cpu, int pair, int step, int count) {
        cpu.setAddress(pair, cpu.doubleword(pair) + step);
        cpu.setByMode(pair + 1, cpu.doubleword(pair + 1) - count);
    }
}
