package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.EXTENDED;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.operation.IeeeNumber.Kind;

/**
 * The decimal-floating-point instructions that work on the exponent or the digits, and never round or signal.
 * {@link FloatingRegisters} says what an operand is.
 */
public final class DfpFields {
    /** What stands for the exponent or the significance of a datum that is not finite. */
    private static final int INFINITY = -1;

    private static final int QUIET_NAN = -2;
    private static final int SIGNALING_NAN = -3;

    private DfpFields() {}

    public static void fromSignedPacked(Cpu cpu, int register, int source, int size) {
        BigInteger packed = packed(cpu, source, size);
        int sign = packed.intValue() & 0xF;
        if (sign < 0xA) {
            throw ProgramCheck.data(0, "the packed number has no valid sign");
        }
        IeeeNumber number = IeeeNumber.finite(sign == 0xB || sign == 0xD, digitsOf(packed.shiftRight(4)), 0);
        IeeeFormat.decimal(size).write(cpu, register, number);
    }

    public static void fromUnsignedPacked(Cpu cpu, int register, int source, int size) {
        IeeeFormat.decimal(size).write(cpu, register, IeeeNumber.integer(digitsOf(packed(cpu, source, size))));
    }

    /** The last bit of {@code controls} chooses F, and not C, as the plus sign. */
    public static void toSignedPacked(Cpu cpu, int target, long operand, int controls, int size) {
        IeeeNumber number = Dfp.read(cpu, operand, size);
        String sign = number.negative() ? "D" : (controls & 1) == 0 ? "C" : "F";
        storePacked(cpu, target, size, number.digits() + sign);
    }

    public static void toUnsignedPacked(Cpu cpu, int target, long operand, int size) {
        storePacked(cpu, target, size, Dfp.read(cpu, operand, size).digits().toString());
    }

    private static BigInteger packed(Cpu cpu, int register, int size) {
        return size == EXTENDED
                ? FloatingRegisters.unsigned(cpu.doubleword(register), cpu.doubleword(register + 1))
                : FloatingRegisters.unsigned(cpu.doubleword(register));
    }

    private static BigInteger digitsOf(BigInteger packed) {
        try {
            return new BigInteger(packed.toString(16));
        } catch (NumberFormatException notDecimal) {
            throw ProgramCheck.data(0, "the packed number has a digit that is not decimal");
        }
    }

    private static void storePacked(Cpu cpu, int register, int size, String halfBytes) {
        BigInteger packed = new BigInteger(halfBytes, 16);
        if (size == EXTENDED) {
            cpu.setDoubleword(register, packed.shiftRight(Long.SIZE).longValue());
        }
        cpu.setDoubleword(size == EXTENDED ? register + 1 : register, packed.longValue());
    }

    public static int compareExponents(Cpu cpu, long first, long second, int size) {
        IeeeNumber one = Dfp.read(cpu, first, size);
        IeeeNumber other = Dfp.read(cpu, second, size);
        if (one.isFinite() != other.isFinite() || one.isNan() != other.isNan()) {
            return 3;
        }
        return one.exponent() == other.exponent() ? 0 : one.exponent() < other.exponent() ? 1 : 2;
    }

    /** Biased. */
    public static long exponent(Cpu cpu, long operand, int size) {
        IeeeNumber number = Dfp.read(cpu, operand, size);
        return unlessSpecial(number, number.exponent() - IeeeFormat.decimal(size).leastExponent);
    }

    public static long significance(Cpu cpu, long operand, int size) {
        IeeeNumber number = Dfp.read(cpu, operand, size);
        return unlessSpecial(number, IeeeFormat.decimal(size).length(number.digits()));
    }

    private static int unlessSpecial(IeeeNumber number, int value) {
        return switch (number.kind()) {
            case FINITE -> value;
            case INFINITY -> INFINITY;
            case QUIET_NAN -> QUIET_NAN;
            case SIGNALING_NAN -> SIGNALING_NAN;
        };
    }

    public static void insertExponent(Cpu cpu, int register, long operand, long biased, int size) {
        IeeeFormat format = IeeeFormat.decimal(size);
        IeeeNumber number = format.read(cpu, operand);
        if (biased >= 0 && biased <= format.greatestExponent - format.leastExponent) {
            number = IeeeNumber.finite(number.negative(), number.digits(), (int) biased + format.leastExponent);
        } else {
            number = number.withKind(
                    biased == INFINITY ? Kind.INFINITY : biased == SIGNALING_NAN ? Kind.SIGNALING_NAN : Kind.QUIET_NAN);
        }
        format.write(cpu, register, number);
    }

    public static void shiftLeft(Cpu cpu, int register, long operand, long amount, int size) {
        IeeeFormat format = IeeeFormat.decimal(size);
        IeeeNumber number = format.read(cpu, operand);
        BigInteger digits =
                number.digits().multiply(format.power((int) amount & 63)).mod(format.power(format.precision));
        format.write(cpu, register, number.with(digits, number.exponent()));
    }

    public static void shiftRight(Cpu cpu, int register, long operand, long amount, int size) {
        IeeeFormat format = IeeeFormat.decimal(size);
        IeeeNumber number = format.read(cpu, operand);
        format.write(
                cpu, register, number.with(number.digits().divide(format.power((int) amount & 63)), number.exponent()));
    }

    public static int testDataClass(Cpu cpu, long operand, long mask, int size) {
        IeeeNumber number = Dfp.read(cpu, operand, size);
        return number.isSelected(mask, IeeeFormat.decimal(size).dataClass(number));
    }

    public static int testDataGroup(Cpu cpu, long operand, long mask, int size) {
        IeeeFormat format = IeeeFormat.decimal(size);
        IeeeNumber number = format.read(cpu, operand);
        int group;
        if (!number.isFinite()) {
            group = 5;
        } else if (number.exponent() == format.leastExponent || number.exponent() == format.greatestExponent) {
            group = number.isZero() ? 1 : 2;
        } else {
            group = number.isZero() ? 0 : format.length(number.digits()) < format.precision ? 3 : 4;
        }
        return number.isSelected(mask, group);
    }
}
