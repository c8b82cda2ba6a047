package org.zcics.runtime.operation;

import static org.zcics.runtime.operation.FloatingControl.DIVISION_BY_ZERO;
import static org.zcics.runtime.operation.FloatingControl.INEXACT;
import static org.zcics.runtime.operation.FloatingControl.INVALID;
import static org.zcics.runtime.operation.FloatingControl.OVERFLOW;
import static org.zcics.runtime.operation.FloatingControl.UNDERFLOW;

import java.math.BigInteger;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;

/**
 * Rounds and delivers the result of one BFP or DFP instruction, and deals with its exceptions. Each sets a flag, or
 * traps if its mask is on: an invalid operation or a division by zero at once, the others after the result is stored.
 */
final class IeeeResult {
    /** In an instruction's last mask: do not recognize the inexact exception. */
    static final int SUPPRESS_INEXACT = 4;
    /** In a data-exception code: the result is greater in magnitude than the exact one. */
    private static final int INCREMENTED = 4;

    private final Cpu cpu;
    private final IeeeFormat format;
    private final Rounding rounding;
    private final boolean suppressInexact;

    /** What the last rounding did: 0, {@code INEXACT}, or that with {@code INCREMENTED}. */
    private int error;
    /** The data-exception code of the trap to take once the result is stored, or 0. */
    private int trap;

    IeeeResult(Cpu cpu, IeeeFormat format, Rounding rounding, int controls) {
        this.cpu = cpu;
        this.format = format;
        this.rounding = rounding;
        this.suppressInexact = (controls & SUPPRESS_INEXACT) != 0;
    }

    IeeeFormat format() {
        return format;
    }

    Rounding rounding() {
        return rounding;
    }

    /** Gives the default NaN, which takes the place of anything rounded so far. */
    IeeeNumber invalid() {
        error = 0;
        signalAtOnce(INVALID);
        return IeeeNumber.DEFAULT_NAN;
    }

    void divisionByZero() {
        signalAtOnce(DIVISION_BY_ZERO);
    }

    private void signalAtOnce(int exception) {
        if (FloatingControl.traps(cpu, exception)) {
            throw check(exception);
        }
        FloatingControl.flag(cpu, exception);
    }

    /** Recognizes the inexact exception, if the last rounding had an error. */
    private void signalInexact() {
        if (error != 0 && !suppressInexact) {
            if (FloatingControl.traps(cpu, INEXACT)) {
                trap = error;
            } else {
                FloatingControl.flag(cpu, INEXACT);
            }
        }
    }

    /** A finite number with this exponent, however many digits that takes. Signals nothing. */
    IeeeNumber roundAt(IeeeNumber number, int exponent) {
        error = 0;
        if (exponent <= number.exponent()) {
            return format.padded(number, exponent);
        }
        // Beyond one place past the first digit, the size of the unit makes no difference.
        BigInteger unit = format.power(Math.min(exponent - number.exponent(), format.length(number.digits()) + 1));
        BigInteger[] parts = number.digits().divideAndRemainder(unit);
        if (parts[1].signum() == 0) {
            return number.with(parts[0], exponent);
        }
        boolean increment = rounding.increments(number.negative(), parts[0], parts[1], unit, format.radix);
        error = increment ? INEXACT | INCREMENTED : INEXACT;
        return number.with(increment ? parts[0].add(BigInteger.ONE) : parts[0], exponent);
    }

    /** A finite number with at most so many digits, and at least this exponent. Signals nothing. */
    IeeeNumber roundTo(IeeeNumber number, int precision, int leastExponent) {
        int excess = Math.max(format.length(number.digits()) - precision, 0);
        IeeeNumber rounded = roundAt(number, Math.max(number.exponent() + excess, leastExponent));
        return format.length(rounded.digits()) > precision
                ? rounded.with(format.power(precision - 1), rounded.exponent() + 1)
                : rounded;
    }

    /** Rounds an exact result and stores it. */
    void deliver(int register, IeeeNumber exact) {
        deliver(register, exact, format, format.trapScale);
        takeTrap();
    }

    /** The same, for an instruction that sets the condition code. */
    int deliverAndTest(int register, IeeeNumber exact) {
        return complete(deliver(register, exact, format, format.trapScale).conditionCode());
    }

    /** The same for a change of format. A result that traps for its range stays in the longer one. */
    void deliverFrom(IeeeFormat source, int register, IeeeNumber exact) {
        deliver(register, exact, source.size > format.size ? source : format, source.roundingTrapScale);
        takeTrap();
    }

    /** Stores a number that already fits, and can be neither too great nor too small. */
    void store(int register, IeeeNumber number) {
        signalInexact();
        format.write(cpu, register, number);
        takeTrap();
    }

    private IeeeNumber deliver(int register, IeeeNumber exact, IeeeFormat trapFormat, int trapScale) {
        IeeeNumber result = exact.isFinite() ? fit(exact, trapScale) : exact;
        ((trap & (OVERFLOW | UNDERFLOW)) != 0 ? trapFormat : format).write(cpu, register, result);
        return result;
    }

    private IeeeNumber fit(IeeeNumber exact, int trapScale) {
        if (exact.isZero()) {
            int exponent = Math.max(format.leastExponent, Math.min(exact.exponent(), format.greatestExponent));
            return exact.with(BigInteger.ZERO, exponent);
        }
        boolean tiny = format.isTiny(exact);
        if (tiny && FloatingControl.traps(cpu, UNDERFLOW)) {
            return scaled(roundTo(exact, format.precision, Integer.MIN_VALUE), trapScale, UNDERFLOW);
        }
        IeeeNumber result = roundTo(exact, format.precision, format.leastExponent);
        if (result.exponent() + format.length(result.digits()) > format.greatestExponent + format.precision) {
            return FloatingControl.traps(cpu, OVERFLOW) ? scaled(result, -trapScale, OVERFLOW) : overflow(result);
        }
        if (tiny && error != 0) {
            FloatingControl.flag(cpu, UNDERFLOW);
        }
        signalInexact();
        return result.exponent() > format.greatestExponent ? format.padded(result, format.greatestExponent) : result;
    }

    private IeeeNumber scaled(IeeeNumber rounded, int scale, int exception) {
        trap = exception | error;
        return rounded.with(rounded.digits(), rounded.exponent() + scale);
    }

    private IeeeNumber overflow(IeeeNumber result) {
        boolean infinite = rounding.overflowsToInfinity(result.negative());
        FloatingControl.flag(cpu, OVERFLOW);
        error = infinite ? INEXACT | INCREMENTED : INEXACT;
        signalInexact();
        return infinite
                ? IeeeNumber.infinity(result.negative())
                : result.with(format.power(format.precision).subtract(BigInteger.ONE), format.greatestExponent);
    }

    /** Stores a {@link FixedResult} of so many bits, and gives the condition code. */
    int deliverFixed(int register, IeeeNumber number, int bits) {
        if (number.isZero() || (number.isFinite() && number.exponent() <= bits)) {
            BigInteger value =
                    number.isZero() ? BigInteger.ZERO : roundAt(number, 0).signedDigits();
            if (FixedResult.fits(value, bits)) {
                signalInexact();
                FixedResult.store(cpu, register, value.longValue(), bits);
                return complete(number.conditionCode());
            }
        }
        signalAtOnce(INVALID);
        error = INEXACT;
        signalInexact();
        FixedResult.store(cpu, register, FixedResult.limit(number.negative() || number.isNan(), bits), bits);
        return complete(3);
    }

    private void takeTrap() {
        if (trap != 0) {
            throw check(trap);
        }
    }

    private int complete(int conditionCode) {
        if (trap != 0) {
            throw check(trap).withConditionCode(conditionCode);
        }
        return conditionCode;
    }

    private static ProgramCheck check(int code) {
        String name = switch (Integer.highestOneBit(code)) {
            case INVALID -> "invalid operation";
            case DIVISION_BY_ZERO -> "division by zero";
            case OVERFLOW -> "overflow";
            case UNDERFLOW -> "underflow";
            default -> "inexact result";
        };
        return ProgramCheck.data(code, "IEEE " + name);
    }
}
