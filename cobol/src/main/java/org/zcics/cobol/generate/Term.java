package org.zcics.cobol.generate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Settings;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Operator;

/**
 * An expression, with the precision that IBM's rules give each intermediate result.
 *
 * @param parts the two operands; a term that has none is the {@code operand} itself
 * @param scale its decimal places
 * @param bound the greatest magnitude that it can have, in units of its last place
 * @param registers how many it takes to compute it in line, or {@link #WIDE}
 */
record Term(
        Operand operand,
        List<Term> parts,
        int integers,
        int scale,
        BigInteger bound,
        boolean mayBeNegative,
        boolean floating,
        int registers) {
    /** For a term that 64 bits cannot hold, or that only the run-time support can compute. */
    static final int WIDE = Integer.MAX_VALUE / 2;

    private static final int MOST_PLACES = 62;

    /**
     * What holds throughout a statement.
     *
     * @param places IBM's dmax: the most decimal places of any receiver, and of any operand but divisors and exponents
     * @param floating whether anything in it is floating-point, which makes all of it so
     */
    record Precision(int places, boolean floating, int mostDigits) {
        static Precision of(Settings settings, Operand... expressions) {
            Precision precision = new Precision(0, false, settings.intermediateDigits());
            for (Operand expression : expressions) {
                precision = precision.with(expression, true);
            }
            return precision;
        }

        Precision withTarget(FieldType type, boolean rounded) {
            return new Precision(
                    Math.max(places, type.scale() + (rounded ? 1 : 0)), floating || type.isFloating(), mostDigits);
        }

        private Precision with(Operand expression, boolean counts) {
            if (!(expression instanceof Arithmetic arithmetic)) {
                FieldType type = expression.type();
                return new Precision(
                        Math.max(places, counts ? type.scale() : 0), floating || type.isFloating(), mostDigits);
            }
            boolean power = arithmetic.operator() == Operator.POWER;
            Precision both = with(arithmetic.left(), counts)
                    .with(arithmetic.right(), counts && !power && arithmetic.operator() != Operator.DIVIDE);
            return power && mayHaveFraction(arithmetic.right(), both.places > 0)
                    ? new Precision(both.places, true, mostDigits)
                    : both;
        }

        private static boolean mayHaveFraction(Operand exponent, boolean keepsPlaces) {
            if (exponent instanceof Arithmetic arithmetic) {
                return (keepsPlaces
                                && (arithmetic.operator() == Operator.DIVIDE
                                        || arithmetic.operator() == Operator.POWER))
                        || mayHaveFraction(arithmetic.left(), keepsPlaces)
                        || mayHaveFraction(arithmetic.right(), keepsPlaces);
            }
            return exponent.type().scale() > 0;
        }
    }

    static Term of(Operand expression, Precision precision) {
        if (!(expression instanceof Arithmetic arithmetic)) {
            return leaf(expression.equals(Figurative.ZERO) ? Numeral.of(0) : expression, precision.floating);
        }
        Term left = of(arithmetic.left(), precision);
        Term right = of(arithmetic.right(), precision);
        Term exact = switch (arithmetic.operator()) {
            case ADD, SUBTRACT -> sum(arithmetic, left, right);
            case MULTIPLY ->
                node(
                        arithmetic,
                        left,
                        right,
                        left.integers + right.integers,
                        left.scale + right.scale,
                        left.bound.multiply(right.bound));
            case DIVIDE -> quotient(arithmetic, left, right, precision);
            case POWER, OPERAND -> power(arithmetic, left, right, precision);
        };
        return exact.limited(precision);
    }

    static Term leaf(Operand operand, boolean floating) {
        FieldType type = operand.type();
        BigInteger bound = operand instanceof Numeral numeral
                ? numeral.value().unscaledValue().abs()
                : boundOf(type);
        boolean negative = operand instanceof Numeral numeral ? numeral.value().signum() < 0 : type.isSigned();
        boolean inLine = !floating
                && !type.isFloating()
                && (operand instanceof Numeral || Registers.handles(type))
                && fits(bound);
        int integers = Math.max(Numbers.widestDigits(type) - type.scale(), 0);
        return new Term(
                operand,
                List.of(),
                integers,
                type.scale(),
                bound,
                negative,
                floating || type.isFloating(),
                inLine ? 1 : WIDE);
    }

    /** The greatest value that a field can be given. */
    static BigInteger boundOf(FieldType type) {
        BigInteger limit = type.isBinary() && type.kind() != Kind.BINARY
                ? BigInteger.ONE.shiftLeft(Byte.SIZE * type.size() - (type.isSigned() ? 1 : 0))
                : BigInteger.TEN.pow(type.digits());
        return limit.subtract(BigInteger.ONE);
    }

    static boolean fits(BigInteger magnitude) {
        return magnitude.bitLength() < Long.SIZE;
    }

    private static Term sum(Arithmetic sum, Term left, Term right) {
        int scale = Math.max(left.scale, right.scale);
        return node(
                sum,
                left,
                right,
                Math.max(left.integers, right.integers) + 1,
                scale,
                left.boundAt(scale).add(right.boundAt(scale)));
    }

    private static Term quotient(Arithmetic division, Term left, Term right, Precision precision) {
        int scale = Math.max(left.scale - right.scale, precision.places);
        BigInteger dividend = left.boundAt(scale + right.scale);
        Term quotient = node(division, left, right, left.integers + Math.max(right.scale, 0), scale, dividend);
        BigInteger bound = right.constant() == null ? dividend : dividend.divide(right.bound.max(BigInteger.ONE));
        return quotient.with(scale, bound, quotient.registers);
    }

    private static Term power(Arithmetic power, Term base, Term exponent, Precision precision) {
        boolean constant = exponent.operand instanceof Numeral && !exponent.mayBeNegative && exponent.scale == 0;
        int times = exponent.bound
                .min(BigInteger.valueOf(precision.mostDigits + 1L))
                .intValue();
        int integers = constant ? base.integers * times : precision.mostDigits - precision.places;
        int scale = constant ? Math.max(base.scale, 0) * times : precision.places;
        BigInteger bound = BigInteger.TEN.pow(Math.min(integers + scale, 2 * MOST_PLACES));
        return new Term(
                power, List.of(base, exponent), integers, scale, bound, base.mayBeNegative, base.floating, WIDE);
    }

    private static Term node(Arithmetic operation, Term left, Term right, int integers, int scale, BigInteger bound) {
        boolean negative = left.mayBeNegative || right.mayBeNegative || operation.operator() == Operator.SUBTRACT;
        int registers = fits(bound) ? Math.min(Math.max(left.registers, right.registers + 1), WIDE) : WIDE;
        return new Term(operation, List.of(left, right), integers, scale, bound, negative, left.floating, registers);
    }

    /** IBM's rule for a result with too many digits. Only its decimal places are cut here, never its integer places. */
    private Term limited(Precision precision) {
        int most = precision.mostDigits;
        int kept = integers + scale <= most || scale <= precision.places
                ? scale
                : Math.max(most - integers, precision.places);
        BigInteger largest = BigInteger.TEN.pow(2 * MOST_PLACES);
        if (kept == scale && Math.abs(scale) <= MOST_PLACES) {
            return with(scale, bound.min(largest), registers);
        }
        int places = Math.max(0, Math.min(kept, MOST_PLACES));
        return with(places, boundAt(Math.max(places, scale)).min(largest), WIDE);
    }

    private Term with(int newScale, BigInteger newBound, int newRegisters) {
        return new Term(
                operand,
                parts,
                Math.min(integers, MOST_PLACES),
                newScale,
                newBound,
                mayBeNegative,
                floating,
                newRegisters);
    }

    /** For a scale that is at least its own. Zero counts as one, so that the factor itself is known to fit. */
    BigInteger boundAt(int finerScale) {
        return finerScale == scale ? bound : bound.max(BigInteger.ONE).multiply(BigInteger.TEN.pow(finerScale - scale));
    }

    Operator operator() {
        return operand instanceof Arithmetic arithmetic ? arithmetic.operator() : Operator.OPERAND;
    }

    /** The value of a literal; null for any other term. */
    @Nullable
    BigDecimal constant() {
        return operand instanceof Numeral numeral ? numeral.value() : null;
    }
}
