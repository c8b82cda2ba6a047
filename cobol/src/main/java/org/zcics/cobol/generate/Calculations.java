package org.zcics.cobol.generate;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Operator;
import org.zcics.runtime.cobol.Routine;

/** The arithmetic statements. Each runs in registers if its pictures allow, and in the run-time support otherwise. */
record Calculations(Context context, Code code, Frame frame) {
    private static final int LONG_DIGITS = 18;

    /** Sets {@code flag}, if there is one, when a result does not fit. */
    void write(Statement.Assignment assignment, @Nullable Address flag) {
        List<Statement.Target> targets = assignment.targets();
        Term.Precision precision = Term.Precision.of(context.settings(), assignment.value());
        for (Statement.Target target : targets) {
            precision = precision.withTarget(target.field().type(), target.rounded());
        }
        String error = flag == null ? null : code.newLabel();
        boolean once = targets.size() == 1 || assignment.value() instanceof Numeral;
        Operand value = once ? assignment.value() : kept(Term.of(assignment.value(), precision), error);
        for (Statement.Target target : targets) {
            Operator update = assignment.update();
            Term term = Term.of(update == null ? value : new Arithmetic(target.field(), update, value), precision);
            String own = flag == null ? null : targets.size() == 1 ? error : code.newLabel();
            assign(term, target, own);
            if (targets.size() > 1) {
                noteError(own, flag);
            }
        }
        noteError(error, flag);
    }

    /** The remainder is what the quotient leaves before it is rounded. */
    void write(Statement.Divide divide, @Nullable Address flag) {
        String error = flag == null ? null : code.newLabel();
        Operand dividend = copy(divide.dividend());
        Operand divisor = copy(divide.divisor());
        FieldType type = divide.quotient().field().type();
        Operand division = new Arithmetic(dividend, Operator.DIVIDE, divisor);
        Term.Precision precision = Term.Precision.of(context.settings(), division)
                .withTarget(type, divide.quotient().rounded());
        Operand exact = kept(Term.of(division, precision), error);
        int digits = exact.type().digits() - exact.type().scale() + type.scale();
        Operand cut = exact.type().scale() == type.scale() && !precision.floating()
                ? exact
                : frame.temporary(typeFor(Math.max(digits, 1), type.scale()));
        if (!cut.equals(exact)) {
            call(Term.leaf(exact, false), context.places().locate(cut), false, null);
        }
        assign(Term.leaf(exact, false), divide.quotient(), error);
        Operand rest = new Arithmetic(dividend, Operator.SUBTRACT, new Arithmetic(cut, Operator.MULTIPLY, divisor));
        assign(Term.of(rest, precision), new Statement.Target(divide.remainder(), false), error);
        noteError(error, flag);
    }

    /** Without rounding or a size error. */
    void assign(Operand value, Place target) {
        Term term = Term.of(value, Term.Precision.of(context.settings(), value).withTarget(target.type(), false));
        assign(term, target, term.floating(), null);
    }

    /** An argument of a function, computed in line if that loses nothing. */
    Operand argument(Operand operand) {
        Term term =
                operand instanceof Arithmetic ? Term.of(operand, Term.Precision.of(context.settings(), operand)) : null;
        return term != null && context.registers().canEvaluate(term) && !divides(term) ? kept(term, null) : operand;
    }

    /** Sets the condition code as a comparison of two terms does. */
    void compare(Term left, Term right) {
        if (context.words().compare(left, right)) {
            return;
        }
        Registers registers = context.registers();
        int scale = Math.max(left.scale(), right.scale());
        BigDecimal constant = right.constant();
        boolean inLine = registers.canEvaluate(left)
                && registers.canEvaluate(right)
                && Term.fits(left.boundAt(scale))
                && Term.fits(right.boundAt(scale));
        if (!inLine) {
            SupportCall call = context.support(Routine.COMPARE_NUMBERS, 0);
            describe(left, call);
            describe(right, call);
            call.emit();
            code.emit("LTR", 15, 15);
        } else if (constant != null) {
            code.withNumber(
                    "CGFI",
                    "CG",
                    registers.evaluateAt(left, scale, null),
                    constant.scaleByPowerOfTen(scale).longValue());
        } else {
            code.emit("CGR", registers.evaluateAt(left, scale, null), registers.evaluateAt(right, scale, null));
        }
    }

    private static boolean divides(Term term) {
        return term.operator() == Operator.DIVIDE || term.parts().stream().anyMatch(Calculations::divides);
    }

    private void noteError(@Nullable String error, @Nullable Address flag) {
        if (error != null && flag != null) {
            String done = code.newLabel();
            code.jump(done);
            code.mark(error);
            code.immediate("MVI", flag, 1);
            code.mark(done);
        }
    }

    private Operand copy(Operand operand) {
        return operand instanceof Numeral ? operand : kept(Term.leaf(operand, false), null);
    }

    /** A temporary that holds a term's value in full. */
    private Operand kept(Term term, @Nullable String error) {
        FieldType type =
                term.floating() ? FieldType.DECIMAL : typeFor(new BigDecimal(term.bound()).precision(), term.scale());
        Operand result = frame.temporary(type);
        assign(term, context.places().locate(result), false, error);
        return result;
    }

    private static FieldType typeFor(int digits, int scale) {
        return digits <= LONG_DIGITS
                ? FieldType.number(Kind.BINARY, Long.BYTES, digits, scale)
                : FieldType.packed(digits, scale);
    }

    private void assign(Term term, Statement.Target target, @Nullable String error) {
        int mark = code.registerMark();
        assign(term, context.places().locate(target.field()), target.rounded() || term.floating(), error);
        code.release(mark);
    }

    private void assign(Term term, Place target, boolean rounded, @Nullable String error) {
        Registers registers = context.registers();
        BigDecimal constant = term.constant();
        if (constant != null && !rounded && error == null) {
            context.bytes().store(target.address(), Numbers.write(target.type(), constant));
            return;
        }
        if (error == null && context.words().assign(term, target)) {
            return;
        }
        if (registers.canAssign(term, target.type()) || (error == null && wraps(term, target.type()))) {
            int register = registers.evaluate(term, error);
            registers.store(register, term, target, rounded, error);
            code.release(register);
        } else {
            call(term, target, rounded, error);
        }
    }

    /** A sum that overflows a register still leaves the right bits for a binary field that is not cut to its digits. */
    private boolean wraps(Term term, FieldType target) {
        return (term.operator() == Operator.ADD || term.operator() == Operator.SUBTRACT)
                && target.kind() == Kind.NATIVE
                && target.isSigned()
                && term.parts().stream().allMatch(part -> part.registers() == 1 && part.scale() == target.scale());
    }

    private void call(Term term, Place target, boolean rounded, @Nullable String error) {
        int flags = (rounded ? Routine.ROUNDED : 0) | (error == null ? 0 : Routine.CHECKED);
        SupportCall call = context.support(Routine.COMPUTE, flags).add(target);
        describe(term, call);
        if (error == null) {
            call.emit();
        } else {
            call.emitAndBranch(Relator.NOT_EQUAL, error);
        }
    }

    private static void describe(Term term, SupportCall call) {
        term.parts().forEach(part -> describe(part, call));
        if (term.parts().isEmpty()) {
            call.add(term.operand());
        }
        call.step(term.operator().ordinal());
        call.step(term.floating() ? Operator.FLOATING : term.scale());
    }
}
