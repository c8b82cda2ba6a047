package org.zcics.runtime.operation;

import org.zcics.runtime.machine.Cpu;

/**
 * The steps of ED and EDMK for translated code that has foreseen the pattern, and edits it eight bytes at a time. The
 * number is a valid one of {@link ShortDecimal}.
 */
public final class ShortEditing {
    private ShortEditing() {}

    /** Eight digits, each in a byte of its own, that have {@code following} more after them. */
    public static long digits(long number, int following) {
        return ShortDecimal.spread(number >>> 4 >>> (4 * following));
    }

    /** The highest bit alone if a digit before the last {@code following} is not zero, and otherwise no bit. */
    public static long isStartedBefore(long number, int following) {
        return -(number >>> 4 >>> (4 * following)) & Long.MIN_VALUE;
    }

    /** The bytes to show: those from the first that is not zero on. */
    public static long significant(long bytes) {
        // In two halves, since Java takes a shift by 64 for none.
        int half = Long.numberOfLeadingZeros(bytes) >> 3 << 2;
        return -1L >>> half >>> half;
    }

    /** A plus sign hides the bytes that trail the last digit. */
    public static long shownAfterSign(long shown, long trailing, long number) {
        return Packed.isNegative(number) ? shown : shown & ~trailing;
    }

    public static long blend(long shown, long characters, long fill) {
        return ((characters ^ fill) & shown) ^ fill;
    }

    public static int conditionCode(long number) {
        return Long.signum(number >>> 4) << (Packed.isNegative(number) ? 0 : 1);
    }

    /**
     * Puts the address of the first digit that is not zero in R1, unless it is among the last {@code forced}.
     *
     * @param selectors a bit for each byte of the pattern that takes a digit, the lowest for the byte at {@code last}
     */
    public static void mark(Cpu cpu, long number, int forced, int selectors, int last) {
        if (isStartedBefore(number, forced) != 0) {
            int left = selectors;
            for (long digits = number >>> 8; digits != 0; digits >>>= 4) {
                left &= left - 1;
            }
            Tables.mark(cpu, last - Integer.numberOfTrailingZeros(left));
        }
    }
}
