package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.EXTENDED;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** The hexadecimal-floating-point instructions. {@link FloatingRegisters} says what an operand is. */
public final class Hfp {
    private static final int GREATEST_CHARACTERISTIC = 127;

    private Hfp() {}

    public static int add(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, HexNumber.of(cpu, operand, size), size, true);
    }

    public static int subtract(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, HexNumber.of(cpu, operand, size).negated(), size, true);
    }

    public static int addUnnormalized(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, HexNumber.of(cpu, operand, size), size, false);
    }

    public static int subtractUnnormalized(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, HexNumber.of(cpu, operand, size).negated(), size, false);
    }

    private static int add(Cpu cpu, int register, HexNumber addend, int size, boolean normalize) {
        int digits = HexNumber.digits(size);
        HexNumber sum = first(cpu, register, size).plus(addend, digits);
        HexNumber result = normalize ? sum.normalized() : sum.truncated(digits);
        if (result.isZero() && cpu.enables(Cpu.HFP_SIGNIFICANCE_MASK)) {
            sum.insignificant().store(cpu, register, size);
            throw new ProgramCheck(Interruption.HFP_SIGNIFICANCE).withConditionCode(0);
        }
        try {
            return deliver(cpu, register, size, result.isZero() ? HexNumber.TRUE_ZERO : result);
        } catch (ProgramCheck outOfRange) {
            throw outOfRange.withConditionCode(result.conditionCode());
        }
    }

    public static int compare(Cpu cpu, int register, long operand, int size) {
        return first(cpu, register, size)
                .plus(HexNumber.of(cpu, operand, size).negated(), HexNumber.digits(size))
                .conditionCode();
    }

    public static void multiply(Cpu cpu, int register, long operand, int size, int resultSize) {
        HexNumber multiplier = HexNumber.of(cpu, operand, size).normalized();
        deliver(
                cpu,
                register,
                resultSize,
                first(cpu, register, size).normalized().times(multiplier).normalized());
    }

    public static void divide(Cpu cpu, int register, long operand, int size) {
        HexNumber divisor = HexNumber.of(cpu, operand, size).normalized();
        if (divisor.isZero()) {
            throw new ProgramCheck(Interruption.HFP_DIVIDE, "the divisor is zero");
        }
        deliver(
                cpu,
                register,
                size,
                first(cpu, register, size).normalized().dividedBy(divisor, size).normalized());
    }

    public static void halve(Cpu cpu, int register, long operand, int size) {
        deliver(cpu, register, size, HexNumber.of(cpu, operand, size).halved().normalized());
    }

    public static void squareRoot(Cpu cpu, int register, long operand, int size) {
        HexNumber number = HexNumber.of(cpu, operand, size).normalized();
        if (number.negative()) {
            throw new ProgramCheck(Interruption.HFP_SQUARE_ROOT, "the operand is negative");
        }
        HexNumber root = number.isZero() ? number : number.squareRoot().rounded(HexNumber.digits(size));
        root.store(cpu, register, size);
    }

    public static int loadAndTest(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, size, HexNumber.of(cpu, operand, size));
    }

    public static int loadComplement(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, size, HexNumber.of(cpu, operand, size).negated());
    }

    public static int loadPositive(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, size, HexNumber.of(cpu, operand, size).withSign(false));
    }

    public static int loadNegative(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, size, HexNumber.of(cpu, operand, size).withSign(true));
    }

    public static void lengthen(Cpu cpu, int register, long operand, int size, int resultSize) {
        load(cpu, register, resultSize, HexNumber.of(cpu, operand, size));
    }

    /** An extended zero keeps its sign but not its characteristic. */
    private static int load(Cpu cpu, int register, int size, HexNumber number) {
        boolean cleared = size == EXTENDED && number.isZero();
        (cleared ? HexNumber.TRUE_ZERO.withSign(number.negative()) : number).store(cpu, register, size);
        return number.conditionCode();
    }

    public static void round(Cpu cpu, int register, long operand, int size, int resultSize) {
        deliver(cpu, register, resultSize, HexNumber.of(cpu, operand, size).rounded(HexNumber.digits(resultSize)));
    }

    public static void loadInteger(Cpu cpu, int register, long operand, int size) {
        HexNumber number = HexNumber.of(cpu, operand, size);
        int wholeDigits = Math.max(0, Math.min(number.characteristic() - HexNumber.BIAS, HexNumber.digits(size)));
        number.truncated(wholeDigits).normalized().store(cpu, register, size);
    }

    public static void fromFixed(Cpu cpu, int register, long value, int size) {
        int fractionDigits = HexNumber.FRACTION_BITS / 4;
        new HexNumber(value < 0, HexNumber.BIAS + fractionDigits, 0, value < 0 ? -value : value)
                .normalized()
                .store(cpu, register, size);
    }

    public static int toFixed(Cpu cpu, int register, long operand, int mask, int size, int bits) {
        Rounding rounding = Rounding.hexadecimal(mask);
        HexNumber number = HexNumber.of(cpu, operand, size);
        int shift = number.bitsAfterPoint();
        BigInteger fraction = number.fraction();
        BigInteger whole = fraction.shiftRight(shift);
        BigInteger rest = fraction.subtract(whole.shiftLeft(shift));
        if (rest.signum() != 0
                && rounding.increments(number.negative(), whole, rest, BigInteger.ONE.shiftLeft(shift), 2)) {
            whole = whole.add(BigInteger.ONE);
        }
        BigInteger value = number.negative() ? whole.negate() : whole;
        boolean fits = FixedResult.fits(value, bits);
        FixedResult.store(cpu, register, fits ? value.longValue() : FixedResult.limit(number.negative(), bits), bits);
        return fits ? number.conditionCode() : 3;
    }

    private static HexNumber first(Cpu cpu, int register, int size) {
        return HexNumber.of(cpu, FloatingRegisters.operand(cpu, register, size), size);
    }

    /** Stores a result whose characteristic may be out of range, and gives its condition code. */
    private static int deliver(Cpu cpu, int register, int size, HexNumber result) {
        if (result.characteristic() < 0 && !cpu.enables(Cpu.HFP_UNDERFLOW_MASK)) {
            HexNumber.TRUE_ZERO.store(cpu, register, size);
            return 0;
        }
        result.store(cpu, register, size);
        if (result.characteristic() < 0) {
            throw new ProgramCheck(Interruption.HFP_EXPONENT_UNDERFLOW);
        } else if (result.characteristic() > GREATEST_CHARACTERISTIC) {
            throw new ProgramCheck(Interruption.HFP_EXPONENT_OVERFLOW);
        }
        return result.conditionCode();
    }
}
