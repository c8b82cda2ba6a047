package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingRegisters.LONG;
import static org.zcics.runtime.operation.FloatingRegisters.SHORT;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;

/** The six BFP and DFP formats. Exponents are those of the last digit. */
enum IeeeFormat {
    BINARY_SHORT(2, 4, 24, 127, 192, 0),
    BINARY_LONG(2, 8, 53, 1023, 1536, 512),
    BINARY_EXTENDED(2, 16, 113, 16383, 24576, 8192),
    DECIMAL_SHORT(10, 4, 7, 96, 0, 0),
    DECIMAL_LONG(10, 8, 16, 384, 576, 192),
    DECIMAL_EXTENDED(10, 16, 34, 6144, 9216, 3072);

    private static final BigInteger[] POWERS_OF_TEN = new BigInteger[72];

    static {
        POWERS_OF_TEN[0] = BigInteger.ONE;
        for (int power = 1; power < POWERS_OF_TEN.length; power++) {
            POWERS_OF_TEN[power] = POWERS_OF_TEN[power - 1].multiply(BigInteger.TEN);
        }
    }

    final int radix;
    final int size;
    final int precision;
    final int leastExponent;
    final int greatestExponent;
    /** By how much a trap for overflow or underflow brings the exponent back. */
    final int trapScale;
    /** The same for LOAD ROUNDED from this format. */
    final int roundingTrapScale;

    IeeeFormat(int radix, int size, int precision, int greatestMagnitude, int trapScale, int roundingTrapScale) {
        this.radix = radix;
        this.size = size;
        this.precision = precision;
        this.leastExponent = 2 - greatestMagnitude - precision;
        this.greatestExponent = greatestMagnitude + 1 - precision;
        this.trapScale = trapScale;
        this.roundingTrapScale = roundingTrapScale;
    }

    static IeeeFormat binary(int size) {
        return size == SHORT ? BINARY_SHORT : size == LONG ? BINARY_LONG : BINARY_EXTENDED;
    }

    static IeeeFormat decimal(int size) {
        return size == SHORT ? DECIMAL_SHORT : size == LONG ? DECIMAL_LONG : DECIMAL_EXTENDED;
    }

    boolean isBinary() {
        return radix == 2;
    }

    IeeeNumber read(Cpu cpu, long operand) {
        return decode(FloatingRegisters.left(cpu, operand, size), FloatingRegisters.right(cpu, operand, size));
    }

    /** From the first bytes of these 16. */
    IeeeNumber decode(long left, long right) {
        BigInteger bits = FloatingRegisters.unsigned(left, right).shiftRight(spareBits());
        return isBinary() ? BinaryEncoding.decode(this, bits) : DecimalEncoding.decode(this, bits);
    }

    IeeeNumber readRegister(Cpu cpu, int register) {
        return read(cpu, FloatingRegisters.operand(cpu, register, size));
    }

    /** The number must fit the format. */
    void write(Cpu cpu, int register, IeeeNumber number) {
        BigInteger bits = isBinary() ? BinaryEncoding.encode(this, number) : DecimalEncoding.encode(this, number);
        bits = (number.negative() ? bits.setBit(signBit()) : bits).shiftLeft(spareBits());
        FloatingRegisters.store(cpu, register, size, bits.shiftRight(Long.SIZE).longValue(), bits.longValue());
    }

    int signBit() {
        return Byte.SIZE * size - 1;
    }

    private int spareBits() {
        return Byte.SIZE * (FloatingRegisters.EXTENDED - size);
    }

    BigInteger power(int exponent) {
        if (isBinary()) {
            return BigInteger.ONE.shiftLeft(exponent);
        }
        return exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent] : BigInteger.TEN.pow(exponent);
    }

    /** How many digits there are: none in zero. */
    int length(BigInteger digits) {
        return isBinary() || digits.signum() == 0 ? digits.bitLength() : new BigDecimal(digits).precision();
    }

    /** The same value with an exponent that is no greater. */
    IeeeNumber padded(IeeeNumber number, int exponent) {
        return number.with(number.digits().multiply(power(number.exponent() - exponent)), exponent);
    }

    /** Whether a finite number is less in magnitude than the least normal one. */
    boolean isTiny(IeeeNumber number) {
        return number.exponent() + length(number.digits()) < leastExponent + precision;
    }

    /** For TEST DATA CLASS. BFP has the normal numbers before the subnormal ones, and DFP after. */
    int dataClass(IeeeNumber number) {
        return switch (number.kind()) {
            case FINITE -> number.isZero() ? 0 : isTiny(number) == isBinary() ? 2 : 1;
            case INFINITY -> 3;
            case QUIET_NAN -> 4;
            case SIGNALING_NAN -> 5;
        };
    }
}
