package org.zcics.assembler.constant;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.zcics.assembler.source.Fault;

/** Converts one nominal value, exactly, to hexadecimal, binary or decimal floating point. */
final class FloatingPoint {
    private static final int HEXADECIMAL_BIAS = 64;

    /** Stands for R15, which rounds to prepare for shorter precision. */
    private static final RoundingMode STICKY = RoundingMode.UNNECESSARY;

    private final NominalValue nominal;
    private final NominalValue.Modifiers modifiers;
    private final char radix;
    private final int size;
    private final boolean negative;

    /** MAX, INF and the like; empty for a number. */
    private final String special;

    private final BigDecimal magnitude;
    private final RoundingMode rounding;

    FloatingPoint(NominalValue nominal, NominalValue.Modifiers modifiers) {
        this.nominal = nominal;
        this.modifiers = modifiers;
        String type = nominal.type().name();
        radix = type.length() == 1 || type.endsWith("Q") ? 'H' : type.charAt(1);
        size = 8 * nominal.type().implicitLength();
        String text = nominal.text();
        negative = text.startsWith("-");
        boolean named = text.matches("[+-]?\\([A-Z]+\\)");
        special = named ? text.substring(text.indexOf('(') + 1, text.length() - 1) : "";
        int suffix = text.indexOf('R');
        rounding = rounding(suffix < 0 ? "" : text.substring(suffix + 1));
        magnitude = named
                ? BigDecimal.ZERO
                : nominal.number(suffix < 0 ? text : text.substring(0, suffix), modifiers.exponent())
                        .abs();
    }

    /** The mode that rounds the magnitude as the suffix asks for the signed value. */
    private RoundingMode rounding(String suffix) {
        if (suffix.isEmpty()) {
            return radix == 'H' ? RoundingMode.HALF_UP : RoundingMode.HALF_EVEN;
        }
        return switch ((radix == 'D' ? "D" : "") + suffix) {
            case "1", "D12" -> RoundingMode.HALF_UP;
            case "4", "D8" -> RoundingMode.HALF_EVEN;
            case "5", "D9" -> RoundingMode.DOWN;
            case "6", "D10" -> negative ? RoundingMode.DOWN : RoundingMode.UP;
            case "7", "D11" -> negative ? RoundingMode.UP : RoundingMode.DOWN;
            case "D13" -> RoundingMode.HALF_DOWN;
            case "D14" -> RoundingMode.UP;
            case "D15" -> STICKY;
            default -> throw nominal.invalid();
        };
    }

    byte[] encode() {
        if (radix == 'H') {
            return hexadecimal();
        }
        BigInteger bits = radix == 'B' ? binary() : decimal();
        BigInteger signed = negative ? bits.setBit(modifiers.bits() - 1) : bits;
        return NominalValue.rightAligned(signed.shiftLeft(-modifiers.bits() & 7), modifiers.bytes());
    }

    /** The magnitude times two to the {@code power}, rounded to an integer. */
    private BigInteger scaled(int power, RoundingMode mode) {
        BigDecimal factor = new BigDecimal(ONE.shiftLeft(Math.abs(power)));
        return (power >= 0 ? magnitude.multiply(factor).setScale(0, mode) : magnitude.divide(factor, 0, mode))
                .toBigInteger();
    }

    /** The n for which the magnitude is at least 2^(n-1) and less than 2^n. */
    private int binaryExponent() {
        int shift = Math.max(0, 4 * magnitude.scale());
        return scaled(shift, RoundingMode.DOWN).bitLength() - shift;
    }

    private byte[] hexadecimal() {
        int length = modifiers.bytes();
        // The second half of an extended constant starts with a characteristic of its own.
        int fractionBytes = length - (length > 8 ? 2 : 1);
        int fractionBits = 8 * fractionBytes;
        if (fractionBits == 0 && (magnitude.signum() != 0 || !special.isEmpty())) {
            throw nominal.tooLarge(modifiers);
        }
        int characteristic = 0;
        BigInteger fraction = ZERO;
        switch (special) {
            case "MAX" -> {
                characteristic = 127;
                fraction = ONE.shiftLeft(fractionBits).subtract(ONE);
            }
            case "MIN" -> fraction = ONE.shiftLeft(fractionBits - 4);
            case "DMIN" -> fraction = ONE;
            case "" -> {
                if (magnitude.signum() != 0) {
                    int exponent = Math.floorDiv(binaryExponent() + 3, 4) + modifiers.scale();
                    fraction = scaled(fractionBits - 4 * exponent, rounding);
                    if (fraction.bitLength() > fractionBits) {
                        fraction = fraction.shiftRight(4);
                        exponent++;
                    }
                    characteristic = exponent + HEXADECIMAL_BIAS;
                    requireRange(characteristic <= 127, characteristic >= 0 && fraction.signum() != 0);
                }
            }
            default -> throw nominal.invalid();
        }
        byte[] digits = NominalValue.rightAligned(fraction, fractionBytes);
        byte[] bytes = new byte[16];
        int sign = negative ? 0x80 : 0;
        bytes[0] = (byte) (sign | characteristic);
        System.arraycopy(digits, 0, bytes, 1, Math.min(7, fractionBytes));
        if (length > 8) {
            bytes[8] = (byte) (sign | (fraction.signum() == 0 ? 0 : (characteristic - 14) & 0x7F));
            System.arraycopy(digits, 7, bytes, 9, fractionBytes - 7);
        }
        return Arrays.copyOf(bytes, length);
    }

    private void requireRange(boolean notTooLarge, boolean notTooSmall) {
        if (!notTooLarge) {
            throw nominal.tooLarge(modifiers);
        }
        if (!notTooSmall) {
            throw Fault.CONSTANT.because(
                    nominal.text() + " is too close to zero for a constant of type " + nominal.type());
        }
    }

    private BigInteger binary() {
        int exponentBits = size == 32 ? 8 : size == 64 ? 11 : 15;
        int fractionBits = modifiers.bits() - 1 - exponentBits;
        if (fractionBits < (special.isEmpty() ? 0 : 2)) {
            throw nominal.tooLarge(modifiers);
        }
        BigInteger infinity = BigInteger.valueOf((1 << exponentBits) - 1).shiftLeft(fractionBits);
        return switch (special) {
            case "INF" -> infinity;
            case "NAN" -> infinity.setBit(fractionBits - 1);
            case "QNAN" -> infinity.setBit(fractionBits - 1).setBit(fractionBits - 2);
            case "SNAN" -> infinity.setBit(fractionBits - 2);
            case "MAX" -> infinity.subtract(ONE);
            case "MIN" -> ONE.shiftLeft(fractionBits);
            case "DMIN" -> ONE;
            case "" -> {
                if (magnitude.signum() == 0) {
                    yield ZERO;
                }
                int bias = (1 << (exponentBits - 1)) - 1;
                int exponent = Math.max(binaryExponent() - 1, 1 - bias);
                // The significand's leading bit, and any carry from rounding, add to the exponent field.
                BigInteger bits = BigInteger.valueOf(exponent + bias - 1)
                        .shiftLeft(fractionBits)
                        .add(scaled(fractionBits - exponent, rounding));
                requireRange(bits.compareTo(infinity) < 0, bits.signum() != 0);
                yield bits;
            }
            default -> throw nominal.invalid();
        };
    }

    private BigInteger decimal() {
        DecimalFormat format = DecimalFormat.of(size);
        return switch (special) {
            case "INF" -> BigInteger.valueOf(0b111100).shiftLeft(size - 7);
            case "NAN", "QNAN" -> BigInteger.valueOf(0b111110).shiftLeft(size - 7);
            case "SNAN" -> BigInteger.valueOf(0b111111).shiftLeft(size - 7);
            case "MAX" -> format.encode(BigInteger.TEN.pow(format.digits()).subtract(ONE), format.highestExponent());
            case "MIN", "DMIN" -> format.encode(ONE, -format.bias());
            case "" -> finiteDecimal(format);
            default -> throw nominal.invalid();
        };
    }

    private BigInteger finiteDecimal(DecimalFormat format) {
        int scale = Math.min(
                magnitude
                        .round(new MathContext(format.digits(), RoundingMode.DOWN))
                        .scale(),
                format.bias());
        scale = Math.max(scale, -format.highestExponent());
        BigDecimal rounded = magnitude.setScale(scale, rounding == STICKY ? RoundingMode.DOWN : rounding);
        BigInteger coefficient = rounded.unscaledValue();
        if (rounding == STICKY
                && rounded.compareTo(magnitude) != 0
                && coefficient.mod(BigInteger.valueOf(5)).signum() == 0) {
            coefficient = coefficient.add(ONE);
        }
        BigInteger limit = BigInteger.TEN.pow(format.digits());
        if (coefficient.equals(limit)) {
            coefficient = coefficient.divide(BigInteger.TEN);
            scale--;
        }
        requireRange(
                coefficient.compareTo(limit) < 0 && -scale <= format.highestExponent(),
                coefficient.signum() == magnitude.signum());
        return format.encode(coefficient, -scale);
    }
}
