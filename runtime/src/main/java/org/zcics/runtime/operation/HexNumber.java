package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.EXTENDED;
import static org.zcics.runtime.operation.FloatingRegisters.LONG;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/**
 * An HFP number of any size, or an intermediate result. {@code high} and {@code low} are 32 hexadecimal digits: one for
 * a carry, then the fraction. The characteristic may be out of range.
 */
record HexNumber(boolean negative, int characteristic, long high, long low) {
    static final HexNumber TRUE_ZERO = new HexNumber(false, 0, 0, 0);
    static final int BIAS = 64;
    static final int FRACTION_BITS = 124;

    private static final int LONG_DIGITS = 14;
    private static final long LONG_FRACTION = -1L >>> 8;
    private static final int CHARACTERISTICS = 0x7F;

    static int digits(int size) {
        return size == EXTENDED ? 2 * LONG_DIGITS : size == LONG ? LONG_DIGITS : 6;
    }

    static HexNumber of(Cpu cpu, long operand, int size) {
        return of(FloatingRegisters.left(cpu, operand, size), FloatingRegisters.right(cpu, operand, size));
    }

    static HexNumber of(long left, long right) {
        long high = (left & LONG_FRACTION) << 4 | (right & LONG_FRACTION) >>> 52;
        return new HexNumber(left < 0, (int) (left >>> 56) & CHARACTERISTICS, high, right << 12);
    }

    static HexNumber of(boolean negative, int characteristic, BigInteger fraction) {
        return new HexNumber(
                negative, characteristic, fraction.shiftRight(Long.SIZE).longValue(), fraction.longValue());
    }

    /** Truncates the fraction, and wraps the characteristic round. */
    void store(Cpu cpu, int register, int size) {
        long sign = negative ? Long.MIN_VALUE : 0;
        long left = (long) (characteristic & CHARACTERISTICS) << 56 | high >>> 4;
        long right = (high & 0xF) << 52 | low >>> 12;
        if (characteristic != 0 || !isZero()) {
            right |= (long) ((characteristic - LONG_DIGITS) & CHARACTERISTICS) << 56;
        }
        FloatingRegisters.store(cpu, register, size, sign | left, sign | right);
    }

    /** A zero fraction with this characteristic. It is never a true zero, not even with a characteristic of 0. */
    HexNumber insignificant() {
        return new HexNumber(false, characteristic + CHARACTERISTICS + 1, 0, 0);
    }

    BigInteger fraction() {
        return FloatingRegisters.unsigned(high, low);
    }

    /** How many of the bits of {@link #fraction} lie right of the point. */
    int bitsAfterPoint() {
        return FRACTION_BITS - 4 * (characteristic - BIAS);
    }

    boolean isZero() {
        return (high | low) == 0;
    }

    int conditionCode() {
        return isZero() ? 0 : negative ? 1 : 2;
    }

    HexNumber withSign(boolean minus) {
        return new HexNumber(minus, characteristic, high, low);
    }

    HexNumber negated() {
        return withSign(!negative);
    }

    /** The same value with another characteristic, less the digits that fall off. */
    HexNumber at(int other) {
        return shiftedRight(4 * (other - characteristic), other);
    }

    HexNumber halved() {
        return shiftedRight(1, characteristic);
    }

    /** A negative count shifts left. */
    private HexNumber shiftedRight(int bits, int other) {
        if (bits == 0) {
            return this;
        } else if (bits >= Long.SIZE) {
            return new HexNumber(negative, other, 0, bits < 2 * Long.SIZE ? high >>> bits : 0);
        } else if (bits > 0) {
            return new HexNumber(negative, other, high >>> bits, high << -bits | low >>> bits);
        } else if (bits > -Long.SIZE) {
            return new HexNumber(negative, other, high << -bits | low >>> bits, low << -bits);
        }
        return new HexNumber(negative, other, low << -bits, 0);
    }

    /** With a nonzero first digit, or a true zero. */
    HexNumber normalized() {
        int zeros = high != 0 ? Long.numberOfLeadingZeros(high) : Long.SIZE + Long.numberOfLeadingZeros(low);
        return isZero() ? TRUE_ZERO : at(characteristic - zeros / 4 + 1);
    }

    /** With any carry shifted into the fraction. */
    HexNumber carried() {
        return high >>> 60 == 0 ? this : at(characteristic + 1);
    }

    HexNumber truncated(int digits) {
        int dropped = FRACTION_BITS - 4 * digits;
        return dropped >= Long.SIZE
                ? new HexNumber(negative, characteristic, high & -1L << dropped, 0)
                : new HexNumber(negative, characteristic, high, low & -1L << dropped);
    }

    /** With half a unit added to the last of so many digits, which are at most a long number's or just an extended one's. */
    HexNumber rounded(int digits) {
        int half = FRACTION_BITS - 4 * digits - 1;
        return half >= Long.SIZE
                ? plusMagnitude(1L << half, 0).carried()
                : plusMagnitude(0, 1L << half).carried();
    }

    /** The intermediate sum: the operand with the smaller characteristic is shifted right, and keeps one guard digit. */
    HexNumber plus(HexNumber other, int digits) {
        int common = Math.max(characteristic, other.characteristic);
        HexNumber first = at(common).truncated(digits + 1);
        HexNumber second = other.at(common).truncated(digits + 1);
        if (negative == other.negative) {
            return first.plusMagnitude(second.high, second.low).carried();
        }
        boolean less =
                first.high != second.high ? first.high < second.high : Long.compareUnsigned(first.low, second.low) < 0;
        return less ? second.minusMagnitude(first) : first.minusMagnitude(second);
    }

    private HexNumber plusMagnitude(long otherHigh, long otherLow) {
        long sum = low + otherLow;
        return new HexNumber(
                negative, characteristic, high + otherHigh + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0), sum);
    }

    private HexNumber minusMagnitude(HexNumber smaller) {
        long borrow = Long.compareUnsigned(low, smaller.low) < 0 ? 1 : 0;
        return new HexNumber(negative, characteristic, high - smaller.high - borrow, low - smaller.low);
    }

    /** Both are normalized. */
    HexNumber times(HexNumber other) {
        boolean minus = negative != other.negative;
        int sum = characteristic + other.characteristic - BIAS;
        if ((low | other.low) == 0) {
            return new HexNumber(
                    minus, sum, Math.multiplyHigh(high << 2, other.high << 2), (high << 2) * (other.high << 2));
        }
        return of(minus, sum, fraction().multiply(other.fraction()).shiftRight(FRACTION_BITS));
    }

    /** Both are normalized, and of this size. */
    HexNumber dividedBy(HexNumber other, int size) {
        boolean minus = negative != other.negative;
        int difference = characteristic - other.characteristic + BIAS;
        if (size == EXTENDED) {
            return of(minus, difference, fraction().shiftLeft(FRACTION_BITS).divide(other.fraction()));
        }
        // Long division, six bits at a time: a remainder has at most 56.
        long divisor = other.high >>> 4;
        long rest = high >>> 4;
        long quotient = 0;
        for (int bits = 0; bits <= 60; bits += 6) {
            quotient = quotient << 6 | rest / divisor;
            rest = rest % divisor << 6;
        }
        return new HexNumber(minus, difference, quotient, 0);
    }

    /** This is normalized. */
    HexNumber squareRoot() {
        HexNumber even = at(characteristic + (characteristic & 1));
        return of(
                false,
                (even.characteristic + BIAS) / 2,
                even.fraction().shiftLeft(FRACTION_BITS).sqrt());
    }
}
