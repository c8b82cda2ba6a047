package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Operator;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;

/** The arithmetic that is too wide for a register, or has a power or a floating-point operand. */
final class Calculator {
    private static final Operator[] OPERATORS = Operator.values();

    /** Enough for a power to be exact in every digit that a field can take. */
    private static final MathContext POWERS = new MathContext(70);

    /** The machine's floating point has a double's precision, and reaches from about 10^-79 to 10^76. */
    private static final MathContext FRACTIONAL_POWERS = new MathContext(15);

    private static final int MOST_PLACES = 80;
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(999_999_999);

    private Calculator() {}

    static int compute(SupportCall call) {
        BigDecimal value;
        try {
            value = run(call, 1)[0];
        } catch (ProgramCheck check) {
            if (call.has(Routine.CHECKED) && check.interruption() != Interruption.DATA) {
                return 1;
            }
            throw check;
        }
        Field target = call.field(0);
        FieldType type = target.type();
        if (!type.isFloating()) {
            value = value.setScale(type.scale(), call.has(Routine.ROUNDED) ? RoundingMode.HALF_UP : RoundingMode.DOWN);
        }
        if (call.has(Routine.CHECKED) && !Numbers.fits(type, value)) {
            return 1;
        }
        target.setNumber(value);
        return 0;
    }

    static int compare(SupportCall call) {
        BigDecimal[] stack = run(call, 0);
        return stack[0].compareTo(stack[1]);
    }

    private static BigDecimal[] run(SupportCall call, int firstOperand) {
        BigDecimal[] stack = new BigDecimal[call.count()];
        for (int at = 0, depth = 0, next = firstOperand; at < call.scriptLength(); at += 2) {
            Operator operator = OPERATORS[call.script(at)];
            if (operator == Operator.OPERAND) {
                stack[depth++] = call.field(next++).number();
            } else {
                depth--;
                stack[depth - 1] = apply(operator, stack[depth - 1], stack[depth], call.script(at + 1), call);
            }
        }
        return stack;
    }

    private static BigDecimal apply(Operator operator, BigDecimal left, BigDecimal right, int scale, SupportCall call) {
        boolean floating = scale == Operator.FLOATING;
        BigDecimal result = switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> {
                requireDivisor(right);
                yield floating
                        ? left.divide(right, MathContext.DECIMAL128)
                        : left.divide(right, scale, RoundingMode.DOWN);
            }
            case POWER -> power(left, right, call.has(Routine.CHECKED));
            case OPERAND -> throw new IllegalArgumentException();
        };
        if (result.signum() == 0 || result.precision() - (long) result.scale() < -MOST_PLACES) {
            return BigDecimal.ZERO;
        }
        if (result.precision() - (long) result.scale() > MOST_PLACES) {
            throw overflow();
        }
        return floating
                ? result.round(MathContext.DECIMAL128)
                : result.scale() > scale ? result.setScale(scale, RoundingMode.DOWN) : result;
    }

    /** Without SIZE ERROR, as in IBM's COBOL, 0 ** 0 is 1 and the root of a negative number is that of its magnitude. */
    private static BigDecimal power(BigDecimal base, BigDecimal exponent, boolean checked) {
        boolean whole = exponent.stripTrailingZeros().scale() <= 0;
        if (exponent.signum() < 0 || (exponent.signum() == 0 && checked)) {
            requireDivisor(base);
        }
        if (whole && exponent.abs().compareTo(LARGEST_EXPONENT) <= 0) {
            try {
                return base.pow(exponent.intValue(), POWERS);
            } catch (ArithmeticException outOfRange) {
                throw overflow();
            }
        }
        double result =
                Math.pow(whole || checked ? base.doubleValue() : base.abs().doubleValue(), exponent.doubleValue());
        if (!Double.isFinite(result)) {
            throw overflow();
        }
        return new BigDecimal(result, FRACTIONAL_POWERS);
    }

    private static void requireDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ProgramCheck(Interruption.DECIMAL_DIVIDE, "division by zero");
        }
    }

    private static ProgramCheck overflow() {
        return new ProgramCheck(Interruption.HFP_EXPONENT_OVERFLOW, "an intermediate result is too large");
    }
}
