package org.zcics.runtime.operation;

/**
 * Decimal instructions on numbers of up to 15 digits, for translated code, which loads and stores the fields itself. A
 * number is eight packed bytes in a {@code long}, and for arithmetic it must be {@link #isValid valid}. Where the result
 * would not fit, a method gives {@link #UNUSUAL}, and the instruction's routine takes over.
 */
public final class ShortDecimal {
    public static final long UNUSUAL = -1;

    private static final long SIXES = 0x0666_6666_6666_6666L;
    /** The lowest bit of each digit that a carry or a borrow can reach. */
    private static final long DIGIT_ENDS = 0x1111_1111_1111_1110L;

    private static final long NUMERIC_HALVES = 0x0F0F_0F0F_0F0F_0F0FL;

    private ShortDecimal() {}

    /** {@code length}, here and below, is that of the field that takes the result, or 8 if it is longer. */
    public static long add(long first, long second, int length) {
        return sum(first, second, Packed.isNegative(second), length);
    }

    public static long subtract(long first, long second, int length) {
        return sum(first, second, !Packed.isNegative(second), length);
    }

    private static long sum(long first, long second, boolean secondNegative, int length) {
        long left = first >>> 4;
        long right = second >>> 4;
        boolean negative = Packed.isNegative(first);
        if (negative == secondNegative) {
            return result(addDigits(left, right), negative, length);
        }
        return left >= right
                ? result(subtractDigits(left, right), negative, length)
                : result(subtractDigits(right, left), secondNegative, length);
    }

    /** Adds six to each digit so that it carries as a decimal one would, and takes it back from those that did not. */
    private static long addDigits(long left, long right) {
        long biased = left + SIXES;
        long sum = biased + right;
        return sum - sixesBelow(~(sum ^ biased ^ right));
    }

    private static long subtractDigits(long larger, long smaller) {
        long difference = larger - smaller;
        return difference - sixesBelow(difference ^ larger ^ smaller);
    }

    private static long sixesBelow(long carries) {
        long marks = carries & DIGIT_ENDS;
        return marks >>> 2 | marks >>> 3;
    }

    public static long zeroAndAdd(long source, int length) {
        return result(source >>> 4, Packed.isNegative(source), length);
    }

    /** The condition code. It has no branch, so an outcome that is new does not make HotSpot compile again. */
    public static int compare(long first, long second) {
        int order = Long.signum(ordered(first) - ordered(second));
        return (order & 1) << ((order + 1) >> 1);
    }

    /** Digits compare as the numbers do. */
    private static long ordered(long number) {
        return Packed.isNegative(number) ? -(number >>> 4) : number >>> 4;
    }

    /** {@code left} is a signed count of digits, from -15 to 15. */
    public static long shiftAndRound(long number, int left, int rounding, int length) {
        long digits = number >>> 4;
        if (left > 0 && digits >>> (60 - 4 * left) != 0) {
            return UNUSUAL;
        }
        long shifted = left >= 0 ? digits << (4 * left) : addDigits(digits >>> (4 * (-left - 1)), rounding) >>> 4;
        return result(shifted, Packed.isNegative(number), length);
    }

    /** {@code room} is the number of bytes that the multiplicand may fill, or 8 if that is more. */
    public static long multiply(long first, long second, int room) {
        if (!fits(first >>> 4, room)) {
            return UNUSUAL;
        }
        long left = magnitude(first);
        long right = magnitude(second);
        long product = left * right;
        return Math.multiplyHigh(left, right) != 0 || product < 0 || product >= Packed.TAIL_LIMIT
                ? UNUSUAL
                : Packed.withSign(product, Packed.isNegative(first) != Packed.isNegative(second));
    }

    /** The magnitude of the quotient, in binary, for {@link #quotient} and {@link #remainder}. */
    public static long divide(long dividend, long divisor, int length) {
        if (divisor >>> 4 == 0) {
            return UNUSUAL;
        }
        long quotient = Products.quotient(magnitude(dividend), magnitude(divisor));
        return Packed.fits(length, 0, quotient) ? quotient : UNUSUAL;
    }

    public static long quotient(long dividend, long divisor, long magnitude) {
        return Packed.withSign(magnitude, Packed.isNegative(dividend) != Packed.isNegative(divisor));
    }

    public static long remainder(long dividend, long divisor, long quotient) {
        return Packed.withSign(magnitude(dividend) - quotient * magnitude(divisor), Packed.isNegative(dividend));
    }

    /** Of a result. It has no branch, so HotSpot works it out only where it is needed. */
    public static int conditionCode(long result) {
        return Long.signum(result >>> 4) << (~(int) result & 1);
    }

    /** Sixteen characters to eight packed bytes. The first character is lost, as the sign takes a place. */
    public static long pack(long leading, long trailing) {
        return (numerics(leading) << 32 | numerics(trailing)) << 4 | (trailing >>> 4 & 15);
    }

    private static long numerics(long characters) {
        long bytes = characters & NUMERIC_HALVES;
        long halves = (bytes | bytes >>> 4) & 0x00FF_00FF_00FF_00FFL;
        long words = (halves | halves >>> 8) & 0x0000_FFFF_0000_FFFFL;
        return (words | words >>> 16) & 0xFFFF_FFFFL;
    }

    /** The last eight characters of an unpacked number, the sign as the zone of the last. */
    public static long unpackTrailing(long packed) {
        return (zoned(packed >>> 4) & ~0xF0L) | (packed & 15) << 4;
    }

    /** The eight characters before those. */
    public static long unpackLeading(long packed) {
        return zoned(packed >>> 36);
    }

    private static long zoned(long digits) {
        return spread(digits) | ~NUMERIC_HALVES;
    }

    /** The last eight digits, each in a byte of its own. */
    static long spread(long digits) {
        long words = ((digits & 0xFFFF_0000L) << 16) | (digits & 0xFFFF);
        long halves = (words | words << 8) & 0x00FF_00FF_00FF_00FFL;
        return (halves | halves << 4) & NUMERIC_HALVES;
    }

    /** Whether the sign alone is above nine. */
    public static boolean isValid(long number) {
        return Packed.nonDigits(number) == 8;
    }

    /** The number that the last {@code length} bytes hold, or {@link #UNUSUAL} if that is not valid. */
    public static long lastBytes(long packed, int length) {
        long number = packed & -1L >>> (Long.SIZE - 8 * length);
        return isValid(number) ? number : UNUSUAL;
    }

    private static long magnitude(long number) {
        return Packed.joinDigits(number >>> 4);
    }

    private static boolean fits(long digits, int length) {
        return digits >>> (8 * length - 4) == 0;
    }

    private static long result(long digits, boolean negative, int length) {
        return fits(digits, length) ? digits << 4 | Packed.sign(negative && digits != 0) : UNUSUAL;
    }
}
