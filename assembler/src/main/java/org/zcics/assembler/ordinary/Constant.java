package org.zcics.assembler.ordinary;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.ConstantType;
import org.zcics.assembler.constant.NominalValue;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;

/** One operand of DC or DS, or a literal. It has {@code values} or {@code addresses}, as its type says, or neither. */
record Constant(
        int offset,
        @Nullable Expression duplication,
        ConstantType type,
        @Nullable Expression programType,
        @Nullable Expression length,
        boolean inBits,
        @Nullable Expression scale,
        @Nullable Expression exponent,
        List<NominalValue> values,
        List<Expression.Operand> addresses) {

    boolean hasValues() {
        return !values.isEmpty() || !addresses.isEmpty();
    }

    /** How many fields one duplicate has. */
    int fields() {
        return Math.max(1, values.size() + addresses.size());
    }

    int count(Evaluator evaluator) {
        return duplication == null ? 1 : evaluator.absolute(duplication, "a duplication factor", 0, Integer.MAX_VALUE);
    }

    /** Under NOALIGN, only a duplication factor of zero aligns. */
    int alignment(Evaluator evaluator) {
        return length == null && (evaluator.aligns || count(evaluator) == 0) ? type.alignment() : 1;
    }

    /** The length of the field with this index. */
    int bits(int field, Evaluator evaluator) {
        if (length != null && inBits) {
            if (type.shortest() > 1) {
                throw Fault.CONSTANT.because(
                        length.offset(), "a constant of type " + type + " cannot have a length in bits");
            }
            return evaluator.absolute(length, "the bit length of type " + type, 1, 8L * type.longest());
        }
        if (length != null) {
            // HLASM lets a field of no length through, where it is not duplicated either.
            boolean empty = evaluator.absolute(length, "a length") == 0 && count(evaluator) == 0;
            int shortest = empty ? 0 : type.shortest();
            return 8 * evaluator.absolute(length, "the length of type " + type, shortest, type.longest());
        }
        int implicit = values.isEmpty()
                ? Math.max(type.implicitLength(), type.shortest())
                : values.get(field).implicitLength();
        if (implicit == 0 && count(evaluator) != 0) {
            throw Fault.CONSTANT.because(
                    offset, "a character constant cannot be empty unless it has a length, as CL1''");
        }
        if (implicit > type.longest()) {
            throw Fault.CONSTANT.because(
                    offset, "a constant of type " + type + " has at most " + type.longest() + " bytes");
        }
        return 8 * implicit;
    }

    void warnIfTooLongForHlasm(Generator generator, Item user) {
        if (length != null && bits(0, generator.evaluator) > 8 * type.longestInHlasm()) {
            generator.report(
                    Fault.Z390_ONLY.because(
                            offset,
                            "HLASM rejects a type " + type + " field of more than " + type.longestInHlasm() + " bytes"),
                    user);
        }
    }

    /** The length of all fields of all duplicates. */
    long totalBits(Evaluator evaluator) {
        long bits = 0;
        for (int field = 0; field < fields(); field++) {
            bits += bits(field, evaluator);
        }
        // Beyond any section's limit, but far from overflow.
        return Math.min(bits, 1L << 31) * count(evaluator);
    }

    NominalValue.Modifiers modifiers(int field, Evaluator evaluator) {
        if ((scale != null || exponent != null) && !type.isFixedPoint() && !type.isFloatingPoint()) {
            throw Fault.CONSTANT.because(offset, "a constant of type " + type + " has no scale or exponent modifier");
        }
        int power = exponent == null ? 0 : evaluator.absolute(exponent, "an exponent modifier", -85, 75);
        return new NominalValue.Modifiers(bits(field, evaluator), scale(evaluator), power);
    }

    private int scale(Evaluator evaluator) {
        if (scale == null) {
            return values.isEmpty() ? 0 : values.get(0).decimalPlaces();
        }
        boolean fixed = type.isFixedPoint();
        return evaluator.absolute(scale, "a scale modifier", fixed ? -187 : 0, fixed ? 346 : 27);
    }

    Facts facts(Evaluator evaluator) {
        int bytes = (bits(0, evaluator) + 7) / 8;
        int places = scale(evaluator);
        String program = programType == null ? "" : programType(programType, evaluator);
        return new Facts(
                type.attribute(length != null),
                bytes,
                places,
                type.integerAttribute(bytes, places),
                type.name(),
                program);
    }

    static String programType(Expression expression, Evaluator evaluator) {
        int value = evaluator.absolute(expression, "a program type");
        return evaluator.characters.decode(
                ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }
}
