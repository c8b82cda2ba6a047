package org.zcics.assembler.constant;

import java.math.BigInteger;
import org.apache.commons.lang3.StringUtils;

/** An IEEE 754 decimal format, with its coefficient in densely packed decimal. */
record DecimalFormat(int digits, int continuationBits, int bias) {
    static DecimalFormat of(int size) {
        return size == 32
                ? new DecimalFormat(7, 6, 101)
                : size == 64 ? new DecimalFormat(16, 8, 398) : new DecimalFormat(34, 12, 6176);
    }

    int highestExponent() {
        return (3 << continuationBits) - 1 - bias;
    }

    /** All bits but the sign. */
    BigInteger encode(BigInteger coefficient, int exponent) {
        String text = StringUtils.leftPad(coefficient.toString(), digits, '0');
        int leading = text.charAt(0) - '0';
        int biased = exponent + bias;
        int high = biased >> continuationBits;
        int combination = leading < 8 ? high << 3 | leading : 0b11000 | high << 1 | (leading & 1);
        BigInteger bits =
                BigInteger.valueOf(combination << continuationBits | (biased & ((1 << continuationBits) - 1)));
        for (int index = 1; index < digits; index += 3) {
            int declet = declet(text.charAt(index) - '0', text.charAt(index + 1) - '0', text.charAt(index + 2) - '0');
            bits = bits.shiftLeft(10).or(BigInteger.valueOf(declet));
        }
        return bits;
    }

    /** Each digit keeps its low bit in place; which digits are 8 or 9 decides where the other bits go. */
    private static int declet(int first, int second, int third) {
        int low = (first & 1) << 7 | (second & 1) << 4 | (third & 1);
        int a = first >> 1 & 3;
        int b = second >> 1 & 3;
        int c = third >> 1 & 3;
        return low
                | switch (first >> 3 << 2 | second >> 3 << 1 | third >> 3) {
                    case 0b000 -> a << 8 | b << 5 | c << 1;
                    case 0b001 -> a << 8 | b << 5 | 0b1000;
                    case 0b010 -> a << 8 | c << 5 | 0b1010;
                    case 0b100 -> c << 8 | b << 5 | 0b1100;
                    case 0b110 -> c << 8 | 0b1110;
                    case 0b101 -> b << 8 | 1 << 5 | 0b1110;
                    case 0b011 -> a << 8 | 2 << 5 | 0b1110;
                    default -> 3 << 5 | 0b1110;
                };
    }
}
