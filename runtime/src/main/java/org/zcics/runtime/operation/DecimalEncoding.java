package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.operation.IeeeNumber.Kind;

/**
 * The bits of a DFP datum: the sign, five bits that combine the first digit with two bits of the exponent, the rest of
 * the exponent, and three digits in each ten-bit declet.
 */
final class DecimalEncoding {
    private static final int DECLET_BITS = 10;
    private static final int COMBINATION_BITS = 5;
    private static final int LARGE_DIGIT = 0b11000;
    private static final int INFINITY = 0b11110;
    private static final int NAN = 0b11111;
    private static final BigInteger THOUSAND = BigInteger.valueOf(1000);

    private static final short[] VALUES = new short[1 << DECLET_BITS];
    private static final short[] DECLETS = new short[1000];

    static {
        // Downwards, because the preferred declet of a value is its lowest.
        for (int declet = VALUES.length - 1; declet >= 0; declet--) {
            VALUES[declet] = (short) valueOf(declet);
            DECLETS[VALUES[declet]] = (short) declet;
        }
    }

    private DecimalEncoding() {}

    /** A digit of 8 or 9 needs only its last bit, and lends its other two to the digits after it. */
    private static int valueOf(int declet) {
        int first = declet >> 7;
        int second = declet >> 4 & 7;
        int third = declet & 7;
        if ((declet & 8) == 0) {
            return value(first, second, third);
        }
        return switch (third >> 1) {
            case 0 -> value(first, second, large(third));
            case 1 -> value(first, large(second), borrowed(second, third));
            case 2 -> value(large(first), second, borrowed(first, third));
            default ->
                switch (second >> 1) {
                    case 0 -> value(large(first), large(second), borrowed(first, third));
                    case 1 -> value(large(first), borrowed(first, second), large(third));
                    case 2 -> value(first, large(second), large(third));
                    default -> value(large(first), large(second), large(third));
                };
        };
    }

    private static int value(int hundreds, int tens, int units) {
        return 100 * hundreds + 10 * tens + units;
    }

    private static int large(int bits) {
        return 8 | (bits & 1);
    }

    private static int borrowed(int lender, int bits) {
        return (lender & 6) | (bits & 1);
    }

    static IeeeNumber decode(IeeeFormat format, BigInteger bits) {
        int trailing = trailingBits(format);
        int continuation = format.signBit() - COMBINATION_BITS - trailing;
        int head = bits.shiftRight(trailing).intValue();
        int combination = head >> continuation & NAN;
        boolean isLarge = combination >= LARGE_DIGIT;
        BigInteger digits =
                BigInteger.valueOf(combination >= INFINITY ? 0 : isLarge ? large(combination) : combination & 7);
        for (int shift = trailing - DECLET_BITS; shift >= 0; shift -= DECLET_BITS) {
            int declet = bits.shiftRight(shift).intValue() & (VALUES.length - 1);
            digits = digits.multiply(THOUSAND).add(BigInteger.valueOf(VALUES[declet]));
        }
        boolean negative = bits.testBit(format.signBit());
        if (combination >= INFINITY) {
            Kind nan = (head >> (continuation - 1) & 1) == 0 ? Kind.QUIET_NAN : Kind.SIGNALING_NAN;
            return new IeeeNumber(combination == INFINITY ? Kind.INFINITY : nan, negative, digits, 0);
        }
        int biased = (combination >> (isLarge ? 1 : 3) & 3) << continuation | (head & ((1 << continuation) - 1));
        return IeeeNumber.finite(negative, digits, biased + format.leastExponent);
    }

    /** All but the sign. A payload that is too long loses its left end. */
    static BigInteger encode(IeeeFormat format, IeeeNumber number) {
        int trailing = trailingBits(format);
        int continuation = format.signBit() - COMBINATION_BITS - trailing;
        BigInteger bits = BigInteger.ZERO;
        BigInteger rest = number.digits();
        for (int shift = 0; shift < trailing && rest.signum() != 0; shift += DECLET_BITS) {
            BigInteger[] parts = rest.divideAndRemainder(THOUSAND);
            bits = bits.or(BigInteger.valueOf(DECLETS[parts[1].intValue()]).shiftLeft(shift));
            rest = parts[0];
        }
        int head = switch (number.kind()) {
            case INFINITY -> INFINITY << continuation;
            case QUIET_NAN -> NAN << continuation;
            case SIGNALING_NAN -> NAN << continuation | 1 << (continuation - 1);
            case FINITE -> head(rest.intValue(), number.exponent() - format.leastExponent, continuation);
        };
        return bits.or(BigInteger.valueOf(head).shiftLeft(trailing));
    }

    private static int head(int firstDigit, int biased, int continuation) {
        int top = biased >> continuation;
        int combination = firstDigit < 8 ? top << 3 | firstDigit : LARGE_DIGIT | top << 1 | (firstDigit & 1);
        return combination << continuation | (biased & ((1 << continuation) - 1));
    }

    private static int trailingBits(IeeeFormat format) {
        return format.precision / 3 * DECLET_BITS;
    }
}
