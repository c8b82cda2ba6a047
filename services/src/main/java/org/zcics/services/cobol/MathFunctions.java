package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.zcics.runtime.cobol.Intrinsic;

/** The intrinsic functions from numbers to a number. A bad argument is an IllegalArgumentException. */
final class MathFunctions {
    private static final MathContext EXACT = MathContext.DECIMAL128;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279503");
    private static final BigDecimal E = new BigDecimal("2.718281828459045235360287471352662");

    /** The factorial of the next has more than 31 digits. */
    private static final int GREATEST_FACTORIAL = 29;

    private static final int MOST_PERIODS = 1_000_000;

    private MathFunctions() {}

    static BigDecimal apply(Intrinsic function, List<BigDecimal> arguments) {
        BigDecimal first = arguments.isEmpty() ? BigDecimal.ZERO : arguments.get(0);
        return switch (function) {
            case ABS -> first.abs();
            case SIGN -> BigDecimal.valueOf(first.signum());
            case INTEGER -> first.setScale(0, RoundingMode.FLOOR);
            case INTEGER_PART -> first.setScale(0, RoundingMode.DOWN);
            case MOD -> remainder(first, arguments.get(1), RoundingMode.FLOOR);
            case REM -> remainder(first, arguments.get(1), RoundingMode.DOWN);
            case FACTORIAL -> factorial(integer(first, 0, GREATEST_FACTORIAL));
            case SUM -> sum(arguments);
            case RANGE -> Collections.max(arguments).subtract(Collections.min(arguments));
            case MEAN -> mean(arguments);
            case MEDIAN -> median(arguments.stream().sorted().toList());
            case MIDRANGE ->
                Collections.max(arguments).add(Collections.min(arguments)).divide(TWO, EXACT);
            case VARIANCE -> variance(arguments);
            case STANDARD_DEVIATION -> variance(arguments).sqrt(EXACT);
            case ANNUITY -> annuity(first, integer(arguments.get(1), 1, MOST_PERIODS));
            case PRESENT_VALUE -> presentValue(first, arguments.subList(1, arguments.size()));
            case SQRT -> require(first.signum() >= 0, first).sqrt(EXACT);
            case EXP -> approximate(StrictMath::exp, first);
            case EXP10 -> approximate(power -> StrictMath.pow(10, power), first);
            case LOG -> approximate(StrictMath::log, first);
            case LOG10 -> approximate(StrictMath::log10, first);
            case SIN -> approximate(StrictMath::sin, first);
            case COS -> approximate(StrictMath::cos, first);
            case TAN -> approximate(StrictMath::tan, first);
            case ASIN -> approximate(StrictMath::asin, first);
            case ACOS -> approximate(StrictMath::acos, first);
            case ATAN -> approximate(StrictMath::atan, first);
            case PI -> PI;
            case E -> E;
            default -> throw new IllegalArgumentException("its result is not a number");
        };
    }

    /** The whole part of an argument that must lie in a range. */
    static int integer(BigDecimal argument, int least, int greatest) {
        BigDecimal whole = argument.setScale(0, RoundingMode.DOWN);
        if (whole.compareTo(BigDecimal.valueOf(least)) < 0 || whole.compareTo(BigDecimal.valueOf(greatest)) > 0) {
            throw new IllegalArgumentException(argument.toPlainString() + " is not from " + least + " to " + greatest);
        }
        return whole.intValue();
    }

    private static BigDecimal require(boolean valid, BigDecimal argument) {
        if (!valid) {
            throw new IllegalArgumentException("it has no value for " + argument.toPlainString());
        }
        return argument;
    }

    private static BigDecimal remainder(BigDecimal dividend, BigDecimal divisor, RoundingMode quotient) {
        require(divisor.signum() != 0, divisor);
        return dividend.subtract(dividend.divide(divisor, 0, quotient).multiply(divisor));
    }

    private static BigDecimal factorial(int number) {
        return number == 0 ? BigDecimal.ONE : factorial(number - 1).multiply(BigDecimal.valueOf(number));
    }

    private static BigDecimal sum(List<BigDecimal> values) {
        return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal mean(List<BigDecimal> values) {
        return sum(values).divide(BigDecimal.valueOf(values.size()), EXACT);
    }

    private static BigDecimal median(List<BigDecimal> sorted) {
        return mean(sorted.subList((sorted.size() - 1) / 2, sorted.size() / 2 + 1));
    }

    private static BigDecimal variance(List<BigDecimal> values) {
        BigDecimal mean = mean(values);
        return mean(values.stream().map(value -> value.subtract(mean).pow(2)).toList());
    }

    private static BigDecimal annuity(BigDecimal rate, int periods) {
        if (require(rate.signum() >= 0, rate).signum() == 0) {
            return BigDecimal.ONE.divide(BigDecimal.valueOf(periods), EXACT);
        }
        return rate.divide(BigDecimal.ONE.subtract(BigDecimal.ONE.add(rate).pow(-periods, EXACT), EXACT), EXACT);
    }

    private static BigDecimal presentValue(BigDecimal rate, List<BigDecimal> amounts) {
        BigDecimal growth = BigDecimal.ONE.add(rate);
        require(growth.signum() > 0, rate);
        BigDecimal value = BigDecimal.ZERO;
        for (int period = amounts.size() - 1; period >= 0; period--) {
            value = value.add(amounts.get(period), EXACT).divide(growth, EXACT);
        }
        return value;
    }

    private static BigDecimal approximate(DoubleUnaryOperator function, BigDecimal argument) {
        double value = function.applyAsDouble(argument.doubleValue());
        require(Double.isFinite(value), argument);
        return BigDecimal.valueOf(value);
    }
}
