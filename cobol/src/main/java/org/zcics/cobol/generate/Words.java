package org.zcics.cobol.generate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.LengthOf;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Operator;

/**
 * Arithmetic in 32 bits, which translates to about half the work of 64. It serves the counters, indexes and subscripts
 * that loops consist of: sums and products of binary integers, whose last 32 bits are right even if they overflow.
 */
record Words(Context context, Code code) {
    /** Takes a register, and loads its low half with an expression's integer part. */
    int integer(Operand expression) {
        Term term = Term.of(expression, Term.Precision.of(context.settings(), expression));
        return canEvaluate(term, code.freeRegisters())
                ? evaluate(term)
                : context.registers().integer(expression);
    }

    /** Sets the condition code. Gives false, having written nothing, if a word may not be enough. */
    boolean compare(Term left, Term right) {
        if (!isExact(left) || !isExact(right)) {
            return false;
        }
        apply("CFI", "CR", evaluate(left), right);
        return true;
    }

    /** Without a size error. Gives false, having written nothing, if a word may not be enough. */
    boolean assign(Term term, Place target) {
        FieldType type = target.type();
        if (!isWord(type) || !canEvaluate(term, code.freeRegisters()) || (term.mayBeNegative() && !type.isSigned())) {
            return false;
        }
        BigInteger most = Term.boundOf(type);
        boolean mayCarry = type.kind() == Kind.BINARY && term.bound().compareTo(most) > 0;
        if (mayCarry && term.bound().shiftRight(1).compareTo(most) > 0) {
            return false;
        }
        int register = evaluate(term);
        for (int sign : mayCarry ? directions(term, most) : List.<Integer>of()) {
            String fits = code.newLabel();
            code.emit("CFI", register, sign * most.intValue());
            code.branch(sign > 0 ? Relator.NOT_GREATER : Relator.NOT_LESS, fits);
            code.emit("AFI", register, -sign * (most.intValue() + 1));
            code.mark(fits);
        }
        code.access(type.size() == Short.BYTES ? "STHY" : "STY", register, target.address());
        code.release(register);
        return true;
    }

    /** The signs of the ends of its range that a result can pass: only one, if it is a field stepped by a literal. */
    private static List<Integer> directions(Term term, BigInteger most) {
        boolean steps = (term.operator() == Operator.ADD || term.operator() == Operator.SUBTRACT)
                && term.parts().get(0).bound().compareTo(most) <= 0
                && term.parts().get(1).constant() != null;
        if (steps) {
            return List.of(
                    (term.operator() == Operator.ADD) == term.parts().get(1).mayBeNegative() ? -1 : 1);
        }
        return term.mayBeNegative() ? List.of(1, -1) : List.of(1);
    }

    private static boolean isWord(FieldType type) {
        return type.isBinary() && type.size() <= Integer.BYTES && type.scale() == 0;
    }

    private boolean isExact(Term term) {
        return canEvaluate(term, code.freeRegisters()) && term.bound().bitLength() < Integer.SIZE;
    }

    private static boolean canEvaluate(Term term, int free) {
        if (term.floating() || term.scale() != 0) {
            return false;
        }
        return switch (term.operator()) {
            case OPERAND ->
                term.constant() == null
                        ? isWord(term.operand().type())
                        : term.bound().bitLength() < Integer.SIZE;
            case ADD, SUBTRACT, MULTIPLY ->
                free > Registers.SPARE
                        && canEvaluate(term.parts().get(0), free)
                        && canEvaluate(term.parts().get(1), free - 1);
            case DIVIDE, POWER -> false;
        };
    }

    private int evaluate(Term term) {
        if (term.parts().isEmpty()) {
            return leaf(term);
        }
        int result = evaluate(term.parts().get(0));
        Term right = term.parts().get(1);
        BigDecimal constant = right.constant();
        if (term.operator() == Operator.SUBTRACT && constant != null) {
            code.emit("AFI", result, -constant.intValue());
        } else if (term.operator() == Operator.MULTIPLY) {
            apply("MSFI", "MSR", result, right);
        } else {
            apply("AFI", term.operator() == Operator.ADD ? "AR" : "SR", result, right);
        }
        return result;
    }

    private void apply(String immediateForm, String registerForm, int register, Term operand) {
        BigDecimal constant = operand.constant();
        code.emit(
                constant == null ? registerForm : immediateForm,
                register,
                constant == null ? evaluate(operand) : constant.intValue());
        code.release(register + 1);
    }

    private int leaf(Term term) {
        int mark = code.registerMark();
        BigDecimal constant = term.constant();
        if (constant != null) {
            code.emit("IILF", code.takeRegister(), "X'" + HexFormat.of().toHexDigits(constant.intValue()) + "'");
            return mark;
        }
        if (term.operand() instanceof LengthOf length) {
            return integer(context.places().length(length.field()));
        }
        Integer holder = context.frame().registerHolding(term.operand());
        if (holder != null) {
            code.emit("LR", code.takeRegister(), holder);
            return mark;
        }
        FieldType type = term.operand().type();
        Address address = context.places().address(term.operand());
        code.release(mark);
        code.access(
                type.size() == Integer.BYTES ? "LY" : type.isSigned() ? "LHY" : "LLH", code.takeRegister(), address);
        return mark;
    }
}
