package org.zcics.runtime.operation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** The exact value of a floating-point number of 4, 8 or 16 bytes. Infinity and NaNs have none. */
public final class FloatingValue {
    private FloatingValue() {}

    /** {@code radix} is 16, 2 or 10. The number is the first {@code size} bytes of {@code left} and {@code right}. */
    public static Optional<BigDecimal> of(int radix, int size, long left, long right) {
        if (radix == 16) {
            HexNumber number = HexNumber.of(left, right).truncated(HexNumber.digits(size));
            BigInteger fraction = number.negative() ? number.fraction().negate() : number.fraction();
            return Optional.of(timesPowerOfTwo(fraction, -number.bitsAfterPoint()));
        }
        IeeeNumber number = (radix == 2 ? IeeeFormat.binary(size) : IeeeFormat.decimal(size)).decode(left, right);
        if (!number.isFinite()) {
            return Optional.empty();
        }
        return Optional.of(
                radix == 2
                        ? timesPowerOfTwo(number.signedDigits(), number.exponent())
                        : new BigDecimal(number.signedDigits(), -number.exponent()));
    }

    private static BigDecimal timesPowerOfTwo(BigInteger digits, int exponent) {
        return exponent >= 0
                ? new BigDecimal(digits.shiftLeft(exponent))
                : new BigDecimal(digits.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }
}
