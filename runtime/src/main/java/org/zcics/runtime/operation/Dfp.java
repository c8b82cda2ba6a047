package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/**
 * Decimal-floating-point arithmetic and conversion. {@code mask} chooses the rounding, and {@code controls} may
 * suppress exceptions. {@link FloatingRegisters} says what an operand is.
 */
public final class Dfp {
    /** In the controls of a change of format: a signaling NaN stays so, and infinity keeps its payload. */
    private static final int SUPPRESS_INVALID = 8;

    private Dfp() {}

    public static int add(Cpu cpu, int register, long first, long second, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        return result.deliverAndTest(
                register, IeeeArithmetic.add(result, read(cpu, first, size), read(cpu, second, size)));
    }

    public static int subtract(Cpu cpu, int register, long first, long second, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        return result.deliverAndTest(
                register,
                IeeeArithmetic.add(
                        result, read(cpu, first, size), read(cpu, second, size).negated()));
    }

    public static void multiply(Cpu cpu, int register, long first, long second, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        result.deliver(register, IeeeArithmetic.multiply(result, read(cpu, first, size), read(cpu, second, size)));
    }

    public static void divide(Cpu cpu, int register, long dividend, long divisor, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        result.deliver(register, IeeeArithmetic.divide(result, read(cpu, dividend, size), read(cpu, divisor, size)));
    }

    /** Gives {@code operand} the exponent of {@code model}. */
    public static void quantize(Cpu cpu, int register, long operand, long model, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        result.store(register, quantize(result, read(cpu, operand, size), read(cpu, model, size)));
    }

    private static IeeeNumber quantize(IeeeResult result, IeeeNumber number, IeeeNumber model) {
        if (number.isNan() || model.isNan()) {
            return IeeeArithmetic.propagate(result, number, model);
        } else if (number.isInfinite() || model.isInfinite()) {
            return number.kind() == model.kind() ? IeeeNumber.infinity(number.negative()) : result.invalid();
        }
        IeeeNumber rounded = result.roundAt(number, model.exponent());
        return result.format().length(rounded.digits()) > result.format().precision ? result.invalid() : rounded;
    }

    /** Rounds to as many digits as the low six bits of {@code significance} say, unless they are zero. */
    public static void reround(Cpu cpu, int register, long operand, int significance, int mask, int size) {
        IeeeResult result = result(cpu, size, mask, 0);
        IeeeNumber number = IeeeArithmetic.canonical(result, read(cpu, operand, size));
        int digits = significance & 63;
        if (number.isFinite() && digits != 0) {
            number = result.roundTo(number, digits, number.exponent());
        }
        result.store(register, number.exponent() > result.format().greatestExponent ? result.invalid() : number);
    }

    public static int compare(Cpu cpu, long first, long second, int size) {
        return IeeeArithmetic.compare(result(cpu, size, 0, 0), read(cpu, first, size), read(cpu, second, size), false);
    }

    public static int compareAndSignal(Cpu cpu, long first, long second, int size) {
        return IeeeArithmetic.compare(result(cpu, size, 0, 0), read(cpu, first, size), read(cpu, second, size), true);
    }

    public static int loadAndTest(Cpu cpu, int register, long operand, int size) {
        IeeeResult result = result(cpu, size, 0, 0);
        IeeeNumber number = IeeeArithmetic.canonical(result, read(cpu, operand, size));
        result.store(register, number);
        return number.conditionCode();
    }

    /** LOAD LENGTHENED and LOAD ROUNDED. */
    public static void convert(Cpu cpu, int register, long operand, int mask, int controls, int size, int resultSize) {
        IeeeResult result = result(cpu, resultSize, mask, controls);
        IeeeNumber number = read(cpu, operand, size);
        boolean asItIs = (controls & SUPPRESS_INVALID) != 0;
        result.deliverFrom(
                IeeeFormat.decimal(size), register, asItIs ? number : IeeeArithmetic.canonical(result, number));
    }

    public static void loadInteger(Cpu cpu, int register, long operand, int mask, int controls, int size) {
        IeeeResult result = result(cpu, size, mask, controls);
        result.store(register, IeeeArithmetic.toInteger(result, read(cpu, operand, size)));
    }

    public static void fromFixed(Cpu cpu, int register, long value, int mask, int controls, int size) {
        result(cpu, size, mask, controls).deliver(register, IeeeNumber.integer(BigInteger.valueOf(value)));
    }

    public static void fromLogical(Cpu cpu, int register, long value, int mask, int controls, int size) {
        result(cpu, size, mask, controls).deliver(register, IeeeNumber.integer(FloatingRegisters.unsigned(value)));
    }

    /** The result is a {@link FixedResult} of so many bits. */
    public static int toFixed(Cpu cpu, int register, long operand, int mask, int controls, int size, int bits) {
        return result(cpu, size, mask, controls).deliverFixed(register, read(cpu, operand, size), bits);
    }

    static IeeeNumber read(Cpu cpu, long operand, int size) {
        return IeeeFormat.decimal(size).read(cpu, operand);
    }

    private static IeeeResult result(Cpu cpu, int size, int mask, int controls) {
        return new IeeeResult(cpu, IeeeFormat.decimal(size), Rounding.decimal(cpu, mask), controls);
    }
}
