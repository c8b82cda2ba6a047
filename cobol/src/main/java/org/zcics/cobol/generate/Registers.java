package org.zcics.cobol.generate;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.LengthOf;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;
import org.zcics.runtime.cobol.Operator;

/** Arithmetic in line: a number is a 64-bit integer in a register, and the compiler keeps track of its scale. */
record Registers(Context context, Code code) {
    /** For the address of an operand, beyond the registers that the term itself holds. */
    static final int SPARE = 3;

    private static final int LONG_DIGITS = 18;

    /** PACK and UNPK take no longer field. */
    static final int LONGEST_ZONED = 16;

    /** Whether a field can be loaded and stored in line. */
    static boolean handles(FieldType type) {
        return type.isBinary()
                || (type.kind() == Kind.PACKED && type.digits() <= LONG_DIGITS)
                || (isPlainZoned(type) && type.digits() <= LONGEST_ZONED);
    }

    static boolean isPlainZoned(FieldType type) {
        return type.kind() == Kind.ZONED && (type.sign() == Sign.NONE || type.sign() == Sign.TRAILING);
    }

    boolean canEvaluate(Term term) {
        return term.registers() == 1 || term.registers() + SPARE <= code.freeRegisters();
    }

    /** Whether {@link #evaluate} and then {@link #store} can do the work. */
    boolean canAssign(Term term, FieldType target) {
        int cut = term.scale() - target.scale();
        return canEvaluate(term)
                && handles(target)
                && (cut <= 0
                        ? Term.fits(term.boundAt(target.scale()))
                        : cut <= LONG_DIGITS && Term.fits(term.bound().add(BigInteger.TEN.pow(cut))));
    }

    /** Takes a register, and loads it with an expression's integer part. */
    int integer(Operand expression) {
        Term term = Term.of(expression, Term.Precision.of(context.settings(), expression));
        if (canEvaluate(term) && term.scale() == 0) {
            return evaluate(term, null);
        }
        Place result = new Place(context.frame().scratch(Long.BYTES), FieldType.DOUBLEWORD);
        context.calculations().assign(expression, result);
        return load(result, code.takeRegister());
    }

    /** Takes a register for the result. A division by zero goes to {@code error} if there is one, or else abends. */
    int evaluate(Term term, @Nullable String error) {
        if (term.parts().isEmpty()) {
            return leaf(term);
        }
        Term left = term.parts().get(0);
        Term right = term.parts().get(1);
        Operator operator = term.operator();
        boolean aligns = operator == Operator.ADD || operator == Operator.SUBTRACT;
        int scale = aligns ? term.scale() : operator == Operator.DIVIDE ? term.scale() + right.scale() : left.scale();
        int result = evaluateAt(left, scale, error);
        BigDecimal constant = right.constant();
        if (constant != null && operator != Operator.DIVIDE) {
            long units =
                    constant.scaleByPowerOfTen(aligns ? scale : right.scale()).longValue();
            code.withNumber(
                    aligns ? "AGFI" : "MSGFI",
                    aligns ? "AG" : "MSG",
                    result,
                    operator == Operator.SUBTRACT ? -units : units);
            return result;
        }
        int other = evaluateAt(right, aligns ? scale : right.scale(), error);
        if (operator == Operator.DIVIDE) {
            if (error != null) {
                code.emit("LTGR", other, other);
                code.branch(Relator.EQUAL, error);
            }
            divide(result, other, false);
        } else {
            code.emit(operator == Operator.ADD ? "AGR" : operator == Operator.SUBTRACT ? "SGR" : "MSGR", result, other);
        }
        code.release(other);
        return result;
    }

    /** As {@link #evaluate}, with a scale that is at least the term's. */
    int evaluateAt(Term term, int scale, @Nullable String error) {
        int register = evaluate(term, error);
        scaleUp(register, scale - term.scale());
        return register;
    }

    private int leaf(Term term) {
        int mark = code.registerMark();
        BigDecimal constant = term.constant();
        if (constant != null) {
            code.loadNumber(code.takeRegister(), constant.unscaledValue().longValue());
            return mark;
        }
        if (term.operand() instanceof LengthOf length) {
            return integer(context.places().length(length.field()));
        }
        Place place = context.places().locate(term.operand());
        code.release(mark);
        return load(place, code.takeRegister());
    }

    int load(Place field, int register) {
        FieldType type = field.type();
        if (type.isBinary()) {
            String operation = type.size() == Long.BYTES
                    ? "LG"
                    : (type.isSigned() ? "LG" : "LLG") + (type.size() == Short.BYTES ? "H" : "F");
            code.access(operation, register, field.address());
            return register;
        }
        int length = type.digits() / 2 + 1;
        Address area = Frame.readArea(length);
        Address packed = area.plus(Frame.WIDE_PACKED - length);
        if (type.kind() == Kind.PACKED) {
            code.fields("MVC", packed, length, field.address());
        } else {
            code.fields("PACK", packed, length, field.address(), type.size());
            if (!type.isSigned()) {
                code.immediate("OI", packed.plus(length - 1), 0x0F);
            }
        }
        code.access("CVBG", register, area);
        return register;
    }

    /** Stores a term's value, which it spoils. One that does not fit goes to {@code error} if there is one, or is cut. */
    void store(int register, Term term, Place target, boolean rounded, @Nullable String error) {
        FieldType type = target.type();
        BigInteger bound = rescale(register, term, type.scale(), rounded);
        if (term.mayBeNegative() && !type.isSigned()) {
            negateIfNegative(register, register);
        }
        if (bound.compareTo(Term.boundOf(type)) > 0 && (error != null || type.kind() == Kind.BINARY)) {
            confine(register, type, term.mayBeNegative() && type.isSigned(), error);
        }
        if (type.isBinary()) {
            code.access(
                    type.size() == Long.BYTES ? "STG" : type.size() == Short.BYTES ? "STHY" : "STY",
                    register,
                    target.address());
            return;
        }
        int length = type.digits() / 2 + 1;
        if (bound.bitLength() < Integer.SIZE && length <= Long.BYTES) {
            code.access("CVDY", register, Frame.writeArea().plus(Long.BYTES));
        } else {
            code.access("CVDG", register, Frame.writeArea());
        }
        Address packed = Frame.writeArea().plus(Frame.WIDE_PACKED - length);
        if (type.kind() == Kind.ZONED) {
            code.fields("UNPK", target.address(), type.size(), packed, length);
        } else {
            code.fields("MVC", target.address(), length, packed);
            if (type.digits() % 2 == 0 && bound.compareTo(Term.boundOf(type)) > 0 && error == null) {
                code.immediate("NI", target.address(), 0x0F);
            }
        }
        if (!type.isSigned()) {
            code.immediate("OI", target.lastByte(), type.kind() == Kind.ZONED ? 0xF0 : 0x0F);
        }
    }

    /** Gives the value's bound at its new scale. */
    private BigInteger rescale(int register, Term term, int scale, boolean rounded) {
        if (scale >= term.scale()) {
            scaleUp(register, scale - term.scale());
            return term.boundAt(scale);
        }
        long divisor = powerOfTen(term.scale() - scale);
        if (rounded) {
            code.loadNumber(0, divisor / 2);
            if (term.mayBeNegative()) {
                negateIfNegative(0, register);
            }
            code.emit("AGR", register, 0);
        }
        code.loadNumber(14, divisor);
        divide(register, 14, false);
        return term.bound().divide(BigInteger.valueOf(divisor)).add(rounded ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** One unsigned comparison tests both ends of the range. */
    private void confine(int register, FieldType type, boolean mayBeNegative, @Nullable String error) {
        long most = Term.boundOf(type).longValue();
        long least = !mayBeNegative ? 0 : type.isBinary() && type.kind() != Kind.BINARY ? -most - 1 : -most;
        if (mayBeNegative) {
            code.emit("LGR", 0, register);
            code.withNumber("AGFI", "AG", 0, -least);
        }
        code.withNumber("CLGFI", "CLG", mayBeNegative ? 0 : register, most - least);
        if (error != null) {
            code.branch(Relator.GREATER, error);
            return;
        }
        String fits = code.newLabel();
        code.branch(Relator.NOT_GREATER, fits);
        code.loadNumber(14, most + 1);
        divide(register, 14, true);
        code.mark(fits);
    }

    private void negateIfNegative(int register, int tested) {
        String done = code.newLabel();
        code.emit("CGIJ", tested, 0, Relator.NOT_LESS.mask(), done);
        code.emit("LCGR", register, register);
        code.mark(done);
    }

    private void divide(int register, int divisor, boolean keepRemainder) {
        code.emit("LGR", 1, register);
        code.emit("DSGR", 0, divisor);
        code.emit("LGR", register, keepRemainder ? 0 : 1);
    }

    private void scaleUp(int register, int places) {
        if (places > 0) {
            code.withNumber("MSGFI", "MSG", register, powerOfTen(places));
        }
    }

    private static long powerOfTen(int exponent) {
        return BigInteger.TEN.pow(exponent).longValueExact();
    }
}
