package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** The rounding methods, in the order of the DFP rounding mode. */
enum Rounding {
    TIES_TO_EVEN,
    TOWARD_ZERO,
    TOWARD_POSITIVE,
    TOWARD_NEGATIVE,
    TIES_AWAY,
    TIES_TOWARD_ZERO,
    AWAY_FROM_ZERO,
    /** Leaves an inexact result a last digit from which a later, shorter rounding can tell that it is. */
    FOR_SHORTER_PRECISION;

    private static final Rounding[] MODES = values();

    /** By the mask of an HFP instruction. */
    static Rounding hexadecimal(int mask) {
        if (mask == 3) {
            throw unassigned(mask);
        }
        return mask == 0 ? TOWARD_ZERO : named(mask);
    }

    /** By the mask of a BFP instruction, in which 0 stands for the current mode. */
    static Rounding binary(Cpu cpu, int mask) {
        return mask == 0 ? MODES[cpu.floatingControl() & FloatingControl.BINARY_ROUNDING] : named(mask);
    }

    /** By the mask of a DFP instruction, in which 0 and 2 stand for the current mode. */
    static Rounding decimal(Cpu cpu, int mask) {
        if (mask == 0 || mask == 2) {
            return MODES[
                    (cpu.floatingControl() & FloatingControl.DECIMAL_ROUNDING)
                            >> FloatingControl.DECIMAL_ROUNDING_SHIFT];
        }
        return mask >= 8 ? MODES[mask - 8] : named(mask);
    }

    private static Rounding named(int mask) {
        return switch (mask) {
            case 1 -> TIES_AWAY;
            case 3 -> FOR_SHORTER_PRECISION;
            case 4, 5, 6, 7 -> MODES[mask - 4];
            default -> throw unassigned(mask);
        };
    }

    static ProgramCheck unassigned(int mode) {
        return new ProgramCheck(Interruption.SPECIFICATION, mode + " is not a rounding mode");
    }

    /** Whether a magnitude goes up from {@code kept}, when a nonzero {@code rest} of one {@code unit} was cut off. */
    boolean increments(boolean negative, BigInteger kept, BigInteger rest, BigInteger unit, int radix) {
        int againstHalf = rest.shiftLeft(1).compareTo(unit);
        return switch (this) {
            case TIES_TO_EVEN -> againstHalf > 0 || (againstHalf == 0 && kept.testBit(0));
            case TOWARD_ZERO -> false;
            case TOWARD_POSITIVE -> !negative;
            case TOWARD_NEGATIVE -> negative;
            case TIES_AWAY -> againstHalf >= 0;
            case TIES_TOWARD_ZERO -> againstHalf > 0;
            case AWAY_FROM_ZERO -> true;
            case FOR_SHORTER_PRECISION -> kept.mod(BigInteger.valueOf(radix)).intValue() % 5 == 0;
        };
    }

    /** Whether a result that overflows becomes infinity, and not the largest number. */
    boolean overflowsToInfinity(boolean negative) {
        return switch (this) {
            case TOWARD_ZERO, FOR_SHORTER_PRECISION -> false;
            case TOWARD_POSITIVE -> !negative;
            case TOWARD_NEGATIVE -> negative;
            default -> true;
        };
    }
}
