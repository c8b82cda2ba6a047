package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.Objects;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.PendingCondition;

/** Writes loads, stores, binary arithmetic, logic, comparisons and shifts. */
final class Arithmetic {
    private final Context context;
    private final Code code;
    private final Conditions conditions;
    private final Operands operands;
    private final Semantics semantics;
    private final boolean wide;

    Arithmetic(Context context, Operands operands) {
        this.context = context;
        this.code = context.code();
        this.conditions = context.conditions();
        this.operands = operands;
        this.semantics = operands.site().semantics();
        this.wide = operands.isWide(semantics);
    }

    void write() {
        switch (semantics.operation()) {
            case LOAD -> {
                operands.push(operands.input(0), wide);
                finishWithTest(PendingCondition.COMPARE);
            }
            case ADD -> sum(IADD, PendingCondition.ADD);
            case SUBTRACT -> sum(ISUB, PendingCondition.SUBTRACT);
            case ADD_LOGICAL -> sum(IADD, PendingCondition.ADD_LOGICAL);
            case SUBTRACT_LOGICAL -> sum(ISUB, PendingCondition.SUBTRACT_LOGICAL);
            case MULTIPLY -> combine(IMUL);
            case AND -> combine(IAND);
            case OR -> combine(IOR);
            case XOR -> combine(IXOR);
            case COMPARE, COMPARE_LOGICAL -> {
                pushComparands(code, operands, semantics.operation() == Operation.COMPARE_LOGICAL);
                conditions.setFromTwo(PendingCondition.COMPARE);
            }
            case TEST_UNDER_MASK -> {
                operands.push(operands.input(0), false);
                operands.push(operands.input(1), false);
                code.op(IAND);
                operands.push(operands.input(1), false);
                conditions.setFromTwo(PendingCondition.TEST_UNDER_MASK);
            }
            case SHIFT_LEFT -> shift(ISHL);
            case SHIFT_RIGHT -> shift(IUSHR);
            case SHIFT_RIGHT_ARITHMETIC -> shift(ISHR);
            default -> throw new IllegalArgumentException(semantics.toString());
        }
    }

    /** Pushes two {@code int}s that are in the same signed order as the first two inputs. */
    static void pushComparands(Code code, Operands operands, boolean logical) {
        boolean wide = operands.site().semantics().isWide();
        for (int index = 0; index < 2; index++) {
            operands.push(operands.input(index), wide);
            if (logical) {
                code.push(wide ? Long.MIN_VALUE : Integer.MIN_VALUE, wide).op(IADD, wide);
            }
        }
        if (wide) {
            code.op(LCMP).push(0);
        }
    }

    private void sum(int opcode, PendingCondition kind) {
        Local first = Local.first(wide);
        Local second = Local.second(wide);
        operands.push(operands.input(0), wide);
        code.set(first);
        operands.push(operands.input(1), wide);
        code.set(second).get(first).get(second).op(opcode, wide).set(Local.result(wide));
        if (wide) {
            code.get(first)
                    .get(second)
                    .call(ConditionCode.class, Conditions.formula(kind))
                    .set(Local.FIRST);
        }
        if (trapsOverflow(context, semantics)) {
            if (wide) {
                code.get(Local.FIRST)
                        .push(ConditionCode.OVERFLOW)
                        .jump(IF_ICMPEQ, context.exits().decline());
            } else {
                conditions.jumpIfOverflow(kind, first, second, context.exits().decline());
            }
        }
        storeResult();
        if (semantics.setsConditionCode() && wide) {
            code.get(Local.FIRST);
            conditions.setFromOne(PendingCondition.VALUE);
        } else if (semantics.setsConditionCode()) {
            code.get(first).get(second);
            conditions.setFromTwo(kind);
        }
    }

    static boolean trapsOverflow(Context context, Semantics semantics) {
        return context.variant().trapsOverflow()
                && (semantics.operation() == Operation.ADD || semantics.operation() == Operation.SUBTRACT);
    }

    private void combine(int opcode) {
        operands.push(operands.input(0), wide);
        operands.push(operands.input(1), wide);
        code.op(opcode, wide);
        finishWithTest(PendingCondition.NON_ZERO);
    }

    /** The JVM takes only five bits of an {@code int}'s shift count, so a word may have to be shifted as a {@code long}. */
    private void shift(int opcode) {
        Value amount = operands.input(1);
        long bits = operands.site().bits();
        boolean small = amount.operand() instanceof Operand.Address address
                && amount.view() == View.EFFECTIVE_ADDRESS
                && address.baseRegister(bits) == 0
                && (address.displacement(bits) & Integer.SIZE) == 0;
        boolean asLong = wide || !small;
        operands.push(operands.input(0), wide);
        code.convert(wide, asLong);
        if (asLong && !wide && opcode == IUSHR) {
            code.push(0xFFFF_FFFFL, true).op(LAND);
        }
        operands.push(amount, false);
        code.op(opcode, asLong).convert(asLong, wide);
        finishWithTest(PendingCondition.COMPARE);
    }

    /** Stores the result on the stack, and sets the condition code by how it compares with zero. */
    private void finishWithTest(PendingCondition kind) {
        code.set(Local.result(wide));
        storeResult();
        if (semantics.setsConditionCode()) {
            code.get(Local.result(wide));
            if (wide) {
                code.op(LCONST_0).op(LCMP);
            }
            conditions.setFromOne(kind);
        }
    }

    private void storeResult() {
        operands.store(Objects.requireNonNull(semantics.result()), wide);
    }
}
