package org.zcics.runtime.operation;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/**
 * The binary-floating-point instructions that load or convert one operand. {@code mask} chooses the rounding, and
 * {@code controls} may suppress the inexact exception. {@link FloatingRegisters} says what an operand is.
 */
public final class BfpLoads {
    /** Integers below this in magnitude are exact as a {@code double}. */
    private static final long EXACT_INTEGERS = 1L << 53;

    private BfpLoads() {}

    public static int loadAndTest(Cpu cpu, int register, long operand, int size) {
        if (!Double.isNaN(HostFloat.value(operand, size))) {
            return load(cpu, register, operand, size, FloatingRegisters.left(cpu, operand, size));
        }
        IeeeResult result = Bfp.result(cpu, size, 0, 0);
        IeeeNumber number = IeeeArithmetic.canonical(result, result.format().read(cpu, operand));
        result.store(register, number);
        return number.conditionCode();
    }

    public static int loadComplement(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, operand, size, ~FloatingRegisters.left(cpu, operand, size));
    }

    public static int loadPositive(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, operand, size, 0);
    }

    public static int loadNegative(Cpu cpu, int register, long operand, int size) {
        return load(cpu, register, operand, size, -1);
    }

    private static int load(Cpu cpu, int register, long operand, int size, long sign) {
        long left = FloatingRegisters.withSign(FloatingRegisters.left(cpu, operand, size), sign);
        FloatingRegisters.store(cpu, register, size, left, FloatingRegisters.right(cpu, operand, size));
        return size == FloatingRegisters.EXTENDED
                ? IeeeFormat.BINARY_EXTENDED.read(cpu, register).conditionCode()
                : HostFloat.compare(HostFloat.register(cpu, register, size), 0);
    }

    /** LOAD LENGTHENED and LOAD ROUNDED. */
    public static void convert(Cpu cpu, int register, long operand, int mask, int controls, int size, int resultSize) {
        if ((mask | controls) != 0
                || !HostFloat.deliver(cpu, register, resultSize, HostFloat.value(operand, size), true)) {
            IeeeFormat source = IeeeFormat.binary(size);
            IeeeResult result = Bfp.result(cpu, resultSize, mask, controls);
            result.deliverFrom(source, register, IeeeArithmetic.canonical(result, source.read(cpu, operand)));
        }
    }

    public static void loadInteger(Cpu cpu, int register, long operand, int mask, int controls, int size) {
        double value = HostFloat.value(operand, size);
        double integer = HostFloat.toInteger(value, mask);
        if (!HostFloat.deliver(cpu, register, size, integer, true)) {
            IeeeResult result = Bfp.result(cpu, size, mask, controls);
            result.store(
                    register, IeeeArithmetic.toInteger(result, result.format().read(cpu, operand)));
        } else if (integer != value) {
            flagInexact(cpu, controls);
        }
    }

    public static void fromFixed(Cpu cpu, int register, long value, int mask, int controls, int size) {
        boolean quick = (mask | controls) == 0 && value > -EXACT_INTEGERS && value < EXACT_INTEGERS;
        if (!quick || !HostFloat.deliver(cpu, register, size, (double) value, true)) {
            Bfp.result(cpu, size, mask, controls).deliver(register, IeeeNumber.integer(BigInteger.valueOf(value)));
        }
    }

    public static void fromLogical(Cpu cpu, int register, long value, int mask, int controls, int size) {
        if (value >= 0) {
            fromFixed(cpu, register, value, mask, controls, size);
        } else {
            Bfp.result(cpu, size, mask, controls)
                    .deliver(register, IeeeNumber.integer(FloatingRegisters.unsigned(value)));
        }
    }

    /** The result is a {@link FixedResult} of so many bits. */
    public static int toFixed(Cpu cpu, int register, long operand, int mask, int controls, int size, int bits) {
        double value = HostFloat.value(operand, size);
        double integer = HostFloat.toInteger(value, mask);
        boolean fits = integer >= (double) FixedResult.limit(true, bits)
                && integer < (double) (1L << Math.min(bits, Long.SIZE - 2));
        if (!fits || !HostFloat.hasUsualControls(cpu)) {
            IeeeResult result = Bfp.result(cpu, size, mask, controls);
            return result.deliverFixed(register, result.format().read(cpu, operand), bits);
        }
        if (integer != value) {
            flagInexact(cpu, controls);
        }
        FixedResult.store(cpu, register, (long) integer, bits);
        return HostFloat.compare(value, 0);
    }

    private static void flagInexact(Cpu cpu, int controls) {
        if ((controls & IeeeResult.SUPPRESS_INEXACT) == 0) {
            FloatingControl.flag(cpu, FloatingControl.INEXACT);
        }
    }
}
