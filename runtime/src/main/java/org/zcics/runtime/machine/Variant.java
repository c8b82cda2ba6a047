package org.zcics.runtime.machine;

/** The parts of the PSW that translated code takes as constants. A program is translated once for each that it needs. */
public record Variant(AddressingMode mode, boolean trapsOverflow) {
    static final int COUNT = 6;

    public int index() {
        return index(mode, trapsOverflow);
    }

    static int indexOf(Cpu cpu) {
        return index(cpu.mode(), cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK));
    }

    private static int index(AddressingMode mode, boolean trapsOverflow) {
        return 2 * mode.ordinal() + (trapsOverflow ? 1 : 0);
    }
}
