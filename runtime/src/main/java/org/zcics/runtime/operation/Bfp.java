package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.SHORT;

import org.zcics.runtime.machine.Cpu;

/**
 * Binary-floating-point arithmetic and comparison. Each routine tries {@link HostFloat}, and leaves the rest to a
 * method of its own, so that it stays small enough to be inlined. {@link FloatingRegisters} says what an operand is.
 */
public final class Bfp {
    private Bfp() {}

    public static int add(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, operand, size, false);
    }

    public static int subtract(Cpu cpu, int register, long operand, int size) {
        return add(cpu, register, operand, size, true);
    }

    private static int add(Cpu cpu, int register, long operand, int size, boolean subtract) {
        double first = HostFloat.register(cpu, register, size);
        double second = subtract ? -HostFloat.value(operand, size) : HostFloat.value(operand, size);
        double sum = first + second;
        return HostFloat.deliver(cpu, register, size, sum, HostFloat.isExactSum(first, second, sum))
                ? HostFloat.compare(sum, 0)
                : addExactly(cpu, register, operand, IeeeFormat.binary(size), subtract);
    }

    private static int addExactly(Cpu cpu, int register, long operand, IeeeFormat format, boolean subtract) {
        IeeeResult result = result(cpu, format.size, 0, 0);
        IeeeNumber second = format.read(cpu, operand);
        return result.deliverAndTest(
                register,
                IeeeArithmetic.add(result, format.readRegister(cpu, register), subtract ? second.negated() : second));
    }

    public static void multiply(Cpu cpu, int register, long operand, int size, int resultSize) {
        double first = HostFloat.register(cpu, register, size);
        double second = HostFloat.value(operand, size);
        double product = first * second;
        if (!HostFloat.deliver(cpu, register, resultSize, product, HostFloat.isExactProduct(first, second, product))) {
            multiplyExactly(cpu, register, operand, IeeeFormat.binary(size), resultSize);
        }
    }

    private static void multiplyExactly(Cpu cpu, int register, long operand, IeeeFormat format, int resultSize) {
        IeeeResult result = result(cpu, resultSize, 0, 0);
        result.deliver(
                register,
                IeeeArithmetic.multiply(result, format.readRegister(cpu, register), format.read(cpu, operand)));
    }

    public static void divide(Cpu cpu, int register, long operand, int size) {
        double dividend = HostFloat.register(cpu, register, size);
        double divisor = HostFloat.value(operand, size);
        double quotient = dividend / divisor;
        if (!deliverInverse(cpu, register, size, quotient, divisor, dividend)) {
            divideExactly(cpu, register, operand, IeeeFormat.binary(size));
        }
    }

    private static void divideExactly(Cpu cpu, int register, long operand, IeeeFormat format) {
        IeeeResult result = result(cpu, format.size, 0, 0);
        result.deliver(
                register, IeeeArithmetic.divide(result, format.readRegister(cpu, register), format.read(cpu, operand)));
    }

    public static void squareRoot(Cpu cpu, int register, long operand, int size) {
        double square = HostFloat.value(operand, size);
        double root = Math.sqrt(square);
        if (!deliverInverse(cpu, register, size, root, root, square)) {
            IeeeResult result = result(cpu, size, 0, 0);
            result.deliver(
                    register, IeeeArithmetic.squareRoot(result, result.format().read(cpu, operand)));
        }
    }

    /** The quick way for a result that is exact if, times {@code factor}, it gives {@code product}. */
    private static boolean deliverInverse(
            Cpu cpu, int register, int size, double result, double factor, double product) {
        return (HostFloat.isOrdinary(product) || product == 0)
                && HostFloat.deliver(cpu, register, size, result, Math.fma(result, factor, -product) == 0);
    }

    public static void multiplyAndAdd(Cpu cpu, int register, long third, long second, int size) {
        multiplyAndAdd(cpu, register, third, second, size, false);
    }

    public static void multiplyAndSubtract(Cpu cpu, int register, long third, long second, int size) {
        multiplyAndAdd(cpu, register, third, second, size, true);
    }

    private static void multiplyAndAdd(Cpu cpu, int register, long third, long second, int size, boolean subtract) {
        double multiplicand = HostFloat.value(third, size);
        double multiplier = HostFloat.value(second, size);
        double addend = subtract ? -HostFloat.register(cpu, register, size) : HostFloat.register(cpu, register, size);
        double product = multiplicand * multiplier;
        double sum = size == SHORT
                ? Math.fma((float) multiplicand, (float) multiplier, (float) addend)
                : Math.fma(multiplicand, multiplier, addend);
        boolean exactProduct = HostFloat.isExactProduct(multiplicand, multiplier, product);
        // The sum of an inexact product may yet be exact. That matters only while the flag is off.
        if (!(exactProduct || FloatingControl.isFlagged(cpu, FloatingControl.INEXACT))
                || !HostFloat.deliver(
                        cpu, register, size, sum, exactProduct && HostFloat.isExactSum(product, addend, sum))) {
            multiplyAndAddExactly(cpu, register, third, second, IeeeFormat.binary(size), subtract);
        }
    }

    private static void multiplyAndAddExactly(
            Cpu cpu, int register, long third, long second, IeeeFormat format, boolean subtract) {
        IeeeResult result = result(cpu, format.size, 0, 0);
        IeeeNumber addend = format.readRegister(cpu, register);
        result.deliver(
                register,
                IeeeArithmetic.multiplyAndAdd(
                        result,
                        format.read(cpu, second),
                        format.read(cpu, third),
                        subtract ? addend.negated() : addend));
    }

    public static int compare(Cpu cpu, long first, long second, int size) {
        return compare(cpu, first, second, size, false);
    }

    public static int compareAndSignal(Cpu cpu, long first, long second, int size) {
        return compare(cpu, first, second, size, true);
    }

    private static int compare(Cpu cpu, long first, long second, int size, boolean signal) {
        int code = HostFloat.compare(HostFloat.value(first, size), HostFloat.value(second, size));
        if (code != 3) {
            return code;
        }
        IeeeFormat format = IeeeFormat.binary(size);
        return IeeeArithmetic.compare(
                result(cpu, size, 0, 0), format.read(cpu, first), format.read(cpu, second), signal);
    }

    public static int testDataClass(Cpu cpu, long operand, long mask, int size) {
        IeeeFormat format = IeeeFormat.binary(size);
        IeeeNumber number = format.read(cpu, operand);
        return number.isSelected(mask, format.dataClass(number));
    }

    static IeeeResult result(Cpu cpu, int size, int roundingMask, int controls) {
        return new IeeeResult(cpu, IeeeFormat.binary(size), Rounding.binary(cpu, roundingMask), controls);
    }
}
