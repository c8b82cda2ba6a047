package org.zcics.cobol.generate;

import java.math.BigDecimal;
import java.util.List;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.text.CodePage;

/** Conditions. */
record Comparisons(Context context, Code code) {
    /** Goes to {@code label} if the condition's truth is {@code wanted}, and otherwise on. */
    void branch(Condition condition, boolean wanted, String label) {
        if (condition instanceof Condition.Not not) {
            branch(not.condition(), !wanted, label);
        } else if (condition instanceof Condition.All all) {
            untilOneIs(false, all.conditions(), wanted, label);
        } else if (condition instanceof Condition.Any any) {
            untilOneIs(true, any.conditions(), wanted, label);
        } else if (condition instanceof Relation relation) {
            Relator relator = compare(relation.left(), relation.right())
                    ? relation.relator().mirrored()
                    : relation.relator();
            code.branch(wanted ? relator : relator.negated(), label);
        } else {
            context.frame().scoped(() -> testClass((Condition.ClassTest) condition, wanted, label));
        }
    }

    /** Sets the condition code, and gives true if it is that of the operands the other way round. */
    boolean compare(Operand left, Operand right) {
        boolean swapped = Places.constantBytes(left) != null
                && !(right instanceof Figurative)
                && (left instanceof Figurative || Places.constantBytes(right) == null);
        Operand first = swapped ? right : left;
        Operand second = swapped ? left : right;
        context.frame().scoped(() -> {
            if (first.type().kind() == Kind.POINTER) {
                compareBytes(first, second);
            } else if (first.type().isNumeric() && second.type().isNumeric()) {
                compareNumbers(first, second);
            } else {
                compareText(text(first, second), text(second, first));
            }
        });
        return swapped;
    }

    /** The first part whose truth is {@code decisive} makes that the truth of the whole. */
    private void untilOneIs(boolean decisive, List<Condition> parts, boolean wanted, String label) {
        if (wanted == decisive) {
            parts.forEach(part -> branch(part, decisive, label));
        } else if (parts.isEmpty()) {
            code.jump(label);
        } else if (parts.size() == 1) {
            branch(parts.get(0), wanted, label);
        } else {
            String decided = code.newLabel();
            parts.subList(0, parts.size() - 1).forEach(part -> branch(part, decisive, decided));
            branch(parts.get(parts.size() - 1), wanted, label);
            code.mark(decided);
        }
    }

    private void testClass(Condition.ClassTest test, boolean wanted, String label) {
        SupportCall call = context.support(Routine.TEST_CLASS, 0).add(test.field());
        if (test.members() != null) {
            call.add(new Text(test.members()));
        }
        call.emitAndBranch(wanted ? Relator.NOT_EQUAL : Relator.EQUAL, label);
    }

    /** As in IBM's code, unsigned zoned numbers of one shape are compared as characters, whatever they hold. */
    private void compareNumbers(Operand left, Operand right) {
        Term.Precision precision = Term.Precision.of(context.settings(), left, right);
        Term first = Term.of(left, precision);
        Term second = Term.of(right, precision);
        FieldType type = left.type();
        BigDecimal constant = second.constant();
        if (type.kind() == Kind.ZONED && !type.isSigned()) {
            byte[] same = constant == null ? null : Numbers.write(type, constant);
            if (same != null && Numbers.read(type, same).compareTo(constant) == 0) {
                compareBytes(left, new Text(new Bytes(same)));
                return;
            }
            if (type.equals(right.type())) {
                compareBytes(left, right);
                return;
            }
        }
        context.calculations().compare(first, second);
    }

    /** A number meets text as its digits, but it meets a group or a figurative constant as its bytes. */
    private Operand text(Operand operand, Operand other) {
        FieldType type = operand.type();
        boolean asItIs = other instanceof Figurative
                || other.type().kind() == Kind.GROUP
                || (!type.isDisplay() && other instanceof Text && other.type().size() == type.size());
        return asItIs && !(operand instanceof Numeral)
                ? operand
                : context.moves().characters(operand);
    }

    private void compareText(Operand left, Operand right) {
        Bytes weights = context.program().weights();
        boolean repeats = right instanceof Figurative;
        if (weights == null && (!repeats || right.type().size() == 1)) {
            compareBytes(left, right);
            return;
        }
        SupportCall call = context.support(Routine.COMPARE_TEXT, 0).add(left).add(right);
        if (weights != null) {
            call.add(new Text(weights));
        }
        call.emit();
        code.emit("LTR", 15, 15);
    }

    private void compareBytes(Operand left, Operand right) {
        Place field = context.places().locate(left);
        byte[] constant = Places.constantBytes(right);
        boolean known = constant != null && !field.varies() && constant.length <= field.size();
        if (constant != null && known && field.size() == 1) {
            code.immediate("CLI", field.address(), constant[0] & 0xFF);
        } else if (right instanceof Figurative figurative) {
            context.bytes().compareWithRun(field, figurative.pattern().at(0));
        } else {
            byte[] padded =
                    known && right instanceof Text ? MoveWriter.folded(right, FieldType.text(field.size())) : null;
            context.bytes()
                    .compare(
                            field,
                            context.places().locate(padded == null ? right : new Text(new Bytes(padded))),
                            CodePage.SPACE);
        }
    }
}
