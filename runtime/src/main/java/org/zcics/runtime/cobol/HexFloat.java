package org.zcics.runtime.cobol;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** COMP-1 and COMP-2: a sign bit, a power of 16 in excess-64 notation, and a fraction. */
final class HexFloat {
    private static final BigDecimal SIXTEEN = BigDecimal.valueOf(16);
    private static final int EXCESS = 64;

    /** The first magnitude that is too large. */
    static final BigDecimal LIMIT = SIXTEEN.pow(EXCESS - 1);

    private HexFloat() {}

    /** The shortest decimal number that would be stored so, which is most likely the one that was. */
    static BigDecimal read(byte[] bytes) {
        BigDecimal fraction = new BigDecimal(new BigInteger(bytes[0] < 0 ? -1 : 1, bytes, 1, bytes.length - 1));
        BigDecimal exact = timesPowerOf16(fraction, (bytes[0] & 0x7F) - EXCESS - 2 * (bytes.length - 1));
        int most = 2 * bytes.length + 2;
        for (int digits = most - 4; digits < most; digits++) {
            BigDecimal candidate = exact.round(new MathContext(digits));
            if (Arrays.equals(write(candidate, bytes.length), bytes)) {
                return candidate;
            }
        }
        return exact.round(new MathContext(most));
    }

    /** What is too small becomes zero, and what is too large the largest number. */
    static byte[] write(BigDecimal value, int size) {
        byte[] bytes = new byte[size];
        int bits = Byte.SIZE * (size - 1);
        BigDecimal magnitude = value.abs().min(LIMIT);
        double estimate = Math.log(magnitude.doubleValue()) / Math.log(16);
        if (estimate < -EXCESS - 1) {
            return bytes;
        }
        int exponent = Math.max((int) Math.floor(estimate) - 1, -EXCESS - 1);
        BigInteger fraction;
        do {
            exponent++;
            fraction = timesPowerOf16(magnitude, bits / 4 - exponent)
                    .setScale(0, RoundingMode.HALF_UP)
                    .toBigInteger();
        } while (fraction.bitLength() > bits);
        long rest = exponent < EXCESS ? fraction.longValue() : -1;
        for (int at = size - 1; at > 0; at--, rest >>= Byte.SIZE) {
            bytes[at] = (byte) rest;
        }
        bytes[0] = (byte) ((value.signum() < 0 ? 0x80 : 0) | Math.min(exponent + EXCESS, 0x7F));
        return bytes;
    }

    private static BigDecimal timesPowerOf16(BigDecimal value, int exponent) {
        return exponent >= 0 ? value.multiply(SIXTEEN.pow(exponent)) : value.divide(SIXTEEN.pow(-exponent));
    }
}
