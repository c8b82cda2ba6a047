package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.EXTENDED;
import static org.zcics.runtime.operation.FloatingRegisters.LONG;
import static org.zcics.runtime.operation.FloatingRegisters.SHORT;

import org.zcics.runtime.machine.Cpu;

/**
 * The quick way for short and long BFP: Java's {@code double}, which serves when rounding is to nearest, nothing traps
 * on an inexact result, and the numbers are far from the limits of their format. A short result is rounded twice, which
 * does no harm, as a {@code double} has more than twice its precision.
 */
final class HostFloat {
    private static final int UNUSUAL_CONTROLS =
            FloatingControl.INEXACT << FloatingControl.MASK_SHIFT | FloatingControl.BINARY_ROUNDING;

    private HostFloat() {}

    /** An extended operand is given as NaN, which no quick way accepts. */
    static double value(long operand, int size) {
        if (size == EXTENDED) {
            return Double.NaN;
        }
        return size == LONG ? Double.longBitsToDouble(operand) : Float.intBitsToFloat((int) operand);
    }

    static double register(Cpu cpu, int register, int size) {
        return value(FloatingRegisters.operand(cpu, register, size), size);
    }

    static boolean hasUsualControls(Cpu cpu) {
        return (cpu.floatingControl() & UNUSUAL_CONTROLS) == 0;
    }

    /** Whether an error of rounding in a number of this size could itself be told from zero. */
    static boolean isOrdinary(double value) {
        return Math.abs(value) >= 0x1p-900 && Math.abs(value) <= Double.MAX_VALUE;
    }

    static boolean isExactSum(double first, double second, double sum) {
        return sum - first == second && sum - second == first;
    }

    /** False may also mean that it cannot be told. */
    static boolean isExactProduct(double first, double second, double product) {
        return isOrdinary(product)
                ? Math.fma(first, second, -product) == 0
                : product == 0 && (first == 0 || second == 0);
    }

    /** Stores a result and flags it if it is inexact, or else does nothing and gives false. */
    static boolean deliver(Cpu cpu, int register, int size, double result, boolean exact) {
        boolean inRange =
                size == SHORT ? Math.abs(result) >= 0x1p-125 && Math.abs(result) <= 0x1p127 : isOrdinary(result);
        if (size == EXTENDED || !hasUsualControls(cpu) || !(inRange || (result == 0 && exact))) {
            return false;
        }
        if (size == SHORT) {
            cpu.setShortFloating(register, Float.floatToRawIntBits((float) result));
        } else {
            cpu.setFloating(register, Double.doubleToRawLongBits(result));
        }
        if (!exact || (size == SHORT && (float) result != result)) {
            FloatingControl.flag(cpu, FloatingControl.INEXACT);
        }
        return true;
    }

    /** Rounded as a mask says, or NaN if that is not one of the common ways. */
    static double toInteger(double value, int mask) {
        return switch (mask) {
            case 0, 4 -> Math.rint(value);
            case 5 -> value < 0 ? Math.ceil(value) : Math.floor(value);
            case 6 -> Math.ceil(value);
            case 7 -> Math.floor(value);
            default -> Double.NaN;
        };
    }

    static int compare(double first, double second) {
        return first == second ? 0 : first < second ? 1 : first > second ? 2 : 3;
    }
}
