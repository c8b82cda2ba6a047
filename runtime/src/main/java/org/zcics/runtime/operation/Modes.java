package org.zcics.runtime.operation;

import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/** Reading and setting the addressing mode and the program mask. */
public final class Modes {
    private Modes() {}

    public static void branchAndSetMode(Cpu cpu, int link, int target) {
        long destination = cpu.doubleword(target);
        if (link != 0) {
            long old = cpu.doubleword(link);
            cpu.setByMode(link, withMode(cpu, cpu.mode() == AddressingMode.BITS_64 ? old : old & Integer.MAX_VALUE));
        }
        if (target != 0) {
            enter(cpu, destination);
        }
    }

    public static void branchSaveAndSetMode(Cpu cpu, int link, int target) {
        long destination = cpu.doubleword(target);
        cpu.setByMode(link, withMode(cpu, cpu.instructionAddress()));
        if (target != 0) {
            enter(cpu, destination);
        }
    }

    /** An address marked with the current mode: bit 63 for 64-bit addressing, bit 32 for 31-bit. */
    static long withMode(Cpu cpu, long address) {
        return switch (cpu.mode()) {
            case BITS_24 -> address;
            case BITS_31 -> address | 0x8000_0000L;
            case BITS_64 -> address | 1;
        };
    }

    /** Branches to an address that is marked with its mode. */
    private static void enter(Cpu cpu, long destination) {
        cpu.setMode(modeOf(destination));
        cpu.setInstructionAddress(addressOf(destination));
    }

    static AddressingMode modeOf(long marked) {
        return AddressingMode.of((marked & 1) != 0 ? 64 : (int) marked < 0 ? 31 : 24);
    }

    static int addressOf(long marked) {
        return Storage.narrow(marked & modeOf(marked).mask() & ~1L);
    }

    public static void set(Cpu cpu, int bits) {
        AddressingMode mode = AddressingMode.of(bits);
        if ((cpu.currentAddress() & ~mode.mask()) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "the program lies beyond " + bits + "-bit addresses");
        }
        cpu.setMode(mode);
    }

    public static int test(Cpu cpu) {
        return switch (cpu.mode()) {
            case BITS_24 -> 0;
            case BITS_31 -> 1;
            case BITS_64 -> 3;
        };
    }

    public static void setProgramMask(Cpu cpu, int word) {
        cpu.setConditionCode(word >> 28 & 3);
        cpu.setProgramMask(word >> 24 & 15);
    }

    public static int insertProgramMask(Cpu cpu, int word, int code) {
        return code << 28 | cpu.programMask() << 24 | (word & 0xFF_FFFF);
    }
}
