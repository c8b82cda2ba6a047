package org.zcics.runtime.machine;

/** A program-status word, as a program may see it: in problem state, with key 8. */
public record ProgramStatus(int address, AddressingMode mode, int conditionCode, int programMask) {
    private static final long PROBLEM_STATE = 0x0785L << 48;
    private static final long SHORT_FORM = 0x0008L << 48;
    private static final long EXTENDED_ADDRESSING = 1L << 32;
    private static final long BASIC_ADDRESSING = 1L << 31;

    public static ProgramStatus of(Cpu cpu) {
        return new ProgramStatus(cpu.instructionAddress(), cpu.mode(), cpu.conditionCode(), cpu.programMask());
    }

    /** From the 64 bits that {@link #shortForm} gives. */
    public static ProgramStatus ofShortForm(long bits) {
        AddressingMode mode =
                AddressingMode.of((bits & EXTENDED_ADDRESSING) != 0 ? 64 : (bits & BASIC_ADDRESSING) != 0 ? 31 : 24);
        return new ProgramStatus(
                (int) (bits & Integer.MAX_VALUE & mode.mask()), mode, (int) (bits >> 44) & 3, (int) (bits >> 40) & 15);
    }

    public void applyTo(Cpu cpu) {
        cpu.setInstructionAddress(address);
        cpu.setMode(mode);
        cpu.setConditionCode(conditionCode);
        cpu.setProgramMask(programMask);
    }

    /** The first 64 of the 128 bits. The address is the others. */
    public long controls() {
        return PROBLEM_STATE
                | (long) conditionCode << 44
                | (long) programMask << 40
                | (mode == AddressingMode.BITS_64 ? EXTENDED_ADDRESSING : 0)
                | (mode == AddressingMode.BITS_24 ? 0 : BASIC_ADDRESSING);
    }

    /** The 64-bit form of ESA/390. */
    public long shortForm() {
        return controls() | SHORT_FORM | address;
    }
}
