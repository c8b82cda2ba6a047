package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.operation.IeeeNumber.Kind;

/**
 * IEEE 754 arithmetic in either radix, before rounding. A result is exact and has the preferred exponent, or else has
 * enough digits to round correctly, the last of them nonzero.
 */
final class IeeeArithmetic {
    private IeeeArithmetic() {}

    /** The first signaling NaN made quiet, or else the first quiet one. With no NaN it is the second operand. */
    static IeeeNumber propagate(IeeeResult result, IeeeNumber first, IeeeNumber second) {
        IeeeNumber chosen = precedent(first, second);
        if (!chosen.isSignaling()) {
            return chosen;
        }
        result.invalid();
        return chosen.withKind(Kind.QUIET_NAN);
    }

    private static IeeeNumber precedent(IeeeNumber first, IeeeNumber second) {
        return first.isSignaling() || (first.isNan() && !second.isSignaling()) ? first : second;
    }

    /** The operand as an arithmetic instruction passes it on: a NaN is quiet, and infinity has no payload. */
    static IeeeNumber canonical(IeeeResult result, IeeeNumber number) {
        return number.isInfinite() ? IeeeNumber.infinity(number.negative()) : propagate(result, number, number);
    }

    static IeeeNumber add(IeeeResult result, IeeeNumber first, IeeeNumber second) {
        if (first.isNan() || second.isNan()) {
            return propagate(result, first, second);
        } else if (first.isInfinite() && second.isInfinite() && first.negative() != second.negative()) {
            return result.invalid();
        } else if (first.isInfinite() || second.isInfinite()) {
            return IeeeNumber.infinity((first.isInfinite() ? first : second).negative());
        }
        int exponent = Math.min(first.exponent(), second.exponent());
        BigInteger sum = result.format()
                .padded(first, exponent)
                .signedDigits()
                .add(result.format().padded(second, exponent).signedDigits());
        boolean negativeZero = first.negative() == second.negative()
                ? first.negative()
                : result.rounding() == Rounding.TOWARD_NEGATIVE;
        return IeeeNumber.finite(sum.signum() == 0 ? negativeZero : sum.signum() < 0, sum.abs(), exponent);
    }

    static IeeeNumber multiply(IeeeResult result, IeeeNumber first, IeeeNumber second) {
        boolean negative = first.negative() != second.negative();
        if (first.isNan() || second.isNan()) {
            return propagate(result, first, second);
        } else if (first.isInfinite() || second.isInfinite()) {
            return first.isZero() || second.isZero() ? result.invalid() : IeeeNumber.infinity(negative);
        }
        return IeeeNumber.finite(
                negative, first.digits().multiply(second.digits()), first.exponent() + second.exponent());
    }

    static IeeeNumber multiplyAndAdd(IeeeResult result, IeeeNumber first, IeeeNumber second, IeeeNumber addend) {
        if (first.isNan() || second.isNan()) {
            return propagate(result, precedent(first, second), addend);
        }
        return add(result, multiply(result, first, second), addend);
    }

    static IeeeNumber divide(IeeeResult result, IeeeNumber dividend, IeeeNumber divisor) {
        IeeeFormat format = result.format();
        boolean negative = dividend.negative() != divisor.negative();
        if (dividend.isNan() || divisor.isNan()) {
            return propagate(result, dividend, divisor);
        } else if (dividend.isInfinite()) {
            return divisor.isInfinite() ? result.invalid() : IeeeNumber.infinity(negative);
        } else if (divisor.isInfinite()) {
            return IeeeNumber.finite(negative, BigInteger.ZERO, format.leastExponent);
        } else if (divisor.isZero() && dividend.isZero()) {
            return result.invalid();
        } else if (divisor.isZero()) {
            result.divisionByZero();
            return IeeeNumber.infinity(negative);
        }
        int preferred = dividend.exponent() - divisor.exponent();
        int extra = format.precision + 1 + format.length(divisor.digits()) - format.length(dividend.digits());
        BigInteger[] parts = dividend.digits().multiply(format.power(extra)).divideAndRemainder(divisor.digits());
        IeeeNumber quotient = IeeeNumber.finite(negative, parts[0], preferred - extra);
        if (parts[1].signum() != 0) {
            return slightlyGreater(format, quotient);
        }
        while (quotient.exponent() < preferred
                && quotient.digits().mod(format.power(1)).signum() == 0) {
            quotient = quotient.with(quotient.digits().divide(format.power(1)), quotient.exponent() + 1);
        }
        return quotient;
    }

    static IeeeNumber squareRoot(IeeeResult result, IeeeNumber number) {
        if (number.negative() && !number.isNan() && !number.isZero()) {
            return result.invalid();
        } else if (!number.isFinite() || number.isZero()) {
            return canonical(result, number);
        }
        IeeeFormat format = result.format();
        IeeeNumber square = format.padded(number, (number.exponent() - 2 * (format.precision + 1)) & ~1);
        BigInteger[] parts = square.digits().sqrtAndRemainder();
        IeeeNumber root = number.with(parts[0], square.exponent() / 2);
        return parts[1].signum() == 0 ? root : slightlyGreater(format, root);
    }

    private static IeeeNumber slightlyGreater(IeeeFormat format, IeeeNumber truncated) {
        return truncated.with(
                truncated.digits().multiply(format.power(1)).add(BigInteger.ONE), truncated.exponent() - 1);
    }

    /** The condition code. With {@code signal}, a quiet NaN is invalid too. */
    static int compare(IeeeResult result, IeeeNumber first, IeeeNumber second, boolean signal) {
        if (first.isNan() || second.isNan()) {
            if (signal || first.isSignaling() || second.isSignaling()) {
                result.invalid();
            }
            return 3;
        }
        boolean sameInfinity = first.isInfinite() && second.isInfinite() && first.negative() == second.negative();
        return sameInfinity ? 0 : add(result, first, second.negated()).conditionCode();
    }

    /** Rounded, and so fit to be stored. */
    static IeeeNumber toInteger(IeeeResult result, IeeeNumber number) {
        return number.isFinite() ? result.roundAt(number, Math.max(number.exponent(), 0)) : canonical(result, number);
    }
}
