package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.operation.IeeeNumber.Kind;

/** The bits of a BFP datum. A payload is held as wide as an extended one, so that every format keeps its left end. */
final class BinaryEncoding {
    private BinaryEncoding() {}

    static IeeeNumber decode(IeeeFormat format, BigInteger bits) {
        int fractionBits = format.precision - 1;
        boolean negative = bits.testBit(format.signBit());
        int biased = bits.shiftRight(fractionBits).intValue() & special(format);
        BigInteger fraction = bits.and(format.power(fractionBits).subtract(BigInteger.ONE));
        if (biased == 0) {
            return IeeeNumber.finite(negative, fraction, format.leastExponent);
        } else if (biased != special(format)) {
            return IeeeNumber.finite(negative, fraction.setBit(fractionBits), format.leastExponent + biased - 1);
        } else if (fraction.signum() == 0) {
            return IeeeNumber.infinity(negative);
        }
        Kind kind = fraction.testBit(fractionBits - 1) ? Kind.QUIET_NAN : Kind.SIGNALING_NAN;
        return new IeeeNumber(
                kind, negative, fraction.clearBit(fractionBits - 1).shiftLeft(payloadShift(format)), 0);
    }

    /** All but the sign. */
    static BigInteger encode(IeeeFormat format, IeeeNumber number) {
        int fractionBits = format.precision - 1;
        BigInteger digits = number.digits();
        if (!number.isFinite()) {
            BigInteger bits = BigInteger.valueOf(special(format))
                    .shiftLeft(fractionBits)
                    .or(digits.shiftRight(payloadShift(format)));
            return number.kind() == Kind.QUIET_NAN ? bits.setBit(fractionBits - 1) : bits;
        } else if (number.isZero()) {
            return digits;
        }
        int room = number.exponent() - format.leastExponent;
        int shift = Math.min(format.precision - digits.bitLength(), room);
        // The unit bit of a normal number carries into the exponent field.
        return BigInteger.valueOf((long) room - shift).shiftLeft(fractionBits).add(digits.shiftLeft(shift));
    }

    /** The biased exponent of infinity and NaNs. */
    private static int special(IeeeFormat format) {
        return format.greatestExponent - format.leastExponent + 2;
    }

    private static int payloadShift(IeeeFormat format) {
        return IeeeFormat.BINARY_EXTENDED.precision - format.precision;
    }
}
