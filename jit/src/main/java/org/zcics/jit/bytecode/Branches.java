package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Extent;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;

/** Writes a branch. Control falls out of what is written when the branch is not taken. */
final class Branches {
    private static final int EQUAL = 8;
    private static final int LOW = 4;
    private static final int HIGH = 2;

    private final Context context;
    private final Code code;
    private final Conditions conditions;
    private final Operands operands;

    private final Site site;
    private final boolean wide;
    private final Label notTaken = new Label();

    Branches(Context context, Operands operands) {
        this.context = context;
        this.code = context.code();
        this.conditions = context.conditions();
        this.operands = operands;
        this.site = operands.site();
        this.wide = operands.isWide(site.semantics());
    }

    void write() {
        if (site.operation() == Operation.BRANCH_IF && !site.canBranch()) {
            return;
        }
        boolean fixed = hasFixedTarget();
        if (site.canBranch() && !fixed) {
            noteDestination();
        }
        switch (site.operation()) {
            case BRANCH_IF -> onCondition();
            case BRANCH_AND_SAVE, BRANCH_AND_LINK -> link();
            case BRANCH_ON_COUNT -> onCount();
            case BRANCH_ON_INDEX_HIGH -> onIndex(HIGH);
            case BRANCH_ON_INDEX_LOW_OR_EQUAL -> onIndex(EQUAL | LOW);
            default -> {
                Arithmetic.pushComparands(code, operands, site.operation() == Operation.COMPARE_LOGICAL_AND_BRANCH);
                conditions.skipUnlessOrdered(operands.number(2), true, notTaken);
            }
        }
        if (site.canBranch()) {
            take(fixed);
        }
        code.mark(notTaken);
    }

    /** A relative branch within the program needs no check. */
    private boolean hasFixedTarget() {
        return site.semantics().target().operand() instanceof Operand.Relative
                && (context.jumps().has(site.target()) || context.jumps().callsOut());
    }

    /** The operand, if one target is foreseen and the guess can be checked on its register alone. */
    private @Nullable Extent based() {
        return context.jumps().targets().length == 1 || context.jumps().callsOut()
                ? operands.based(site.semantics().target().operand())
                : null;
    }

    /** Before the branch changes any register. */
    private void noteDestination() {
        Extent based = based();
        if (based == null) {
            operands.pushAddress(site.semantics().target().operand());
            code.get(Local.ORIGIN).op(ISUB).set(Local.NEXT);
        } else {
            operands.pushBase(based);
            code.set(Local.BASE);
        }
    }

    /** A check of the base register is the same for all the branches that use it, so HotSpot makes it once. */
    private void leaveUnlessBoundFor(int target) {
        Extent based = based();
        Label indirect = context.jumps().indirect();
        if (based == null) {
            code.get(Local.NEXT).push(target).jump(IF_ICMPNE, indirect);
            return;
        }
        int displacement = based.displacement();
        code.get(Local.BASE).get(Local.ORIGIN).push(target - displacement).op(IADD);
        code.jump(IF_ICMPNE, code.later(() -> {
            code.get(Local.BASE)
                    .push(displacement)
                    .op(IADD)
                    .push(Integer.MAX_VALUE)
                    .op(IAND);
            code.get(Local.ORIGIN).op(ISUB).set(Local.NEXT).goTo(indirect);
        }));
    }

    private void take(boolean fixed) {
        Jumps jumps = context.jumps();
        int[] targets = jumps.targets();
        if (jumps.callsOut()) {
            if (!fixed) {
                leaveUnlessBoundFor(site.target());
            }
            context.exits().call(site);
            jumps.to(site.next());
        } else if (fixed) {
            jumps.to(site.target());
        } else if (targets.length == 1) {
            leaveUnlessBoundFor(targets[0]);
            jumps.to(targets[0]);
        } else if (targets.length > 1) {
            Label[] ways = Stream.generate(Label::new).limit(targets.length).toArray(Label[]::new);
            code.get(Local.NEXT).lookupswitch(jumps.indirect(), targets, ways);
            for (int index = 0; index < targets.length; index++) {
                code.mark(ways[index]);
                jumps.to(targets[index]);
            }
        } else {
            code.goTo(jumps.indirect());
        }
    }

    private void onCondition() {
        if (operands.isVariable()) {
            operands.push(operands.input(0), false);
            conditions.pushValue();
            code.op(ISHL).push(EQUAL).op(IAND).jump(IFEQ, notTaken);
        } else if (!site.isJump()) {
            conditions.skipUnless(operands.number(0), notTaken);
        }
    }

    private void link() {
        AddressingMode mode = context.variant().mode();
        code.get(Local.ORIGIN)
                .push(site.next() | (mode == AddressingMode.BITS_31 ? Integer.MIN_VALUE : 0))
                .op(IADD);
        if (mode == AddressingMode.BITS_24 && site.operation() == Operation.BRANCH_AND_LINK) {
            code.push((site.length() / 2) << 30).op(IOR);
            conditions.pushValue();
            code.push(28).op(ISHL).op(IOR);
            code.get(Local.CPU).call(Cpu.class, "programMask").push(24).op(ISHL).op(IOR);
        }
        code.convert(false, wide);
        storeResult();
    }

    private void onCount() {
        operands.push(operands.input(0), wide);
        code.push(1, wide).op(ISUB, wide);
        storeResult();
        if (site.canBranch()) {
            code.get(Local.result(wide));
            if (wide) {
                code.op(LCONST_0).op(LCMP);
            }
            code.jump(IFEQ, notTaken);
        }
    }

    private void onIndex(int mask) {
        operands.push(operands.input(2), wide);
        code.set(Local.second(wide));
        operands.push(operands.input(0), wide);
        operands.push(operands.input(1), wide);
        code.op(IADD, wide);
        storeResult();
        code.get(Local.result(wide)).get(Local.second(wide));
        if (wide) {
            code.op(LCMP);
        }
        conditions.skipUnlessOrdered(mask, !wide, notTaken);
    }

    private void storeResult() {
        code.set(Local.result(wide));
        operands.store(Objects.requireNonNull(site.semantics().result()), wide);
        code.registers().save();
    }
}
