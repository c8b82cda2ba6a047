package org.zcics.runtime.operation;

import java.math.BigInteger;

/**
 * A BFP or DFP datum, or an exact result before it is rounded. A finite one is {@code digits} times the radix to the
 * power {@code exponent}. In the others {@code digits} is the payload.
 */
record IeeeNumber(Kind kind, boolean negative, BigInteger digits, int exponent) {
    enum Kind {
        FINITE,
        INFINITY,
        QUIET_NAN,
        SIGNALING_NAN
    }

    static final IeeeNumber DEFAULT_NAN = new IeeeNumber(Kind.QUIET_NAN, false, BigInteger.ZERO, 0);

    static IeeeNumber finite(boolean negative, BigInteger digits, int exponent) {
        return new IeeeNumber(Kind.FINITE, negative, digits, exponent);
    }

    static IeeeNumber integer(BigInteger value) {
        return finite(value.signum() < 0, value.abs(), 0);
    }

    static IeeeNumber infinity(boolean negative) {
        return new IeeeNumber(Kind.INFINITY, negative, BigInteger.ZERO, 0);
    }

    boolean isFinite() {
        return kind == Kind.FINITE;
    }

    boolean isInfinite() {
        return kind == Kind.INFINITY;
    }

    boolean isNan() {
        return kind == Kind.QUIET_NAN || isSignaling();
    }

    boolean isSignaling() {
        return kind == Kind.SIGNALING_NAN;
    }

    boolean isZero() {
        return isFinite() && digits.signum() == 0;
    }

    BigInteger signedDigits() {
        return negative ? digits.negate() : digits;
    }

    /** As a subtrahend is: a NaN keeps its sign. */
    IeeeNumber negated() {
        return isNan() ? this : new IeeeNumber(kind, !negative, digits, exponent);
    }

    IeeeNumber withKind(Kind other) {
        return new IeeeNumber(other, negative, digits, exponent);
    }

    IeeeNumber with(BigInteger otherDigits, int otherExponent) {
        return new IeeeNumber(kind, negative, otherDigits, otherExponent);
    }

    int conditionCode() {
        return isNan() ? 3 : isZero() ? 0 : negative ? 1 : 2;
    }

    /**
     * The condition code of a test under a 12-bit mask, which has a pair of bits, plus then minus, for each of six
     * groups.
     */
    int isSelected(long mask, int group) {
        return (int) (mask >> (11 - 2 * group - (negative ? 1 : 0))) & 1;
    }
}
