package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ISHR;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Segment;

/**
 * The ways out of a segment. Each gives the Cpu its next address, its condition code and what is left of the budget.
 *
 * <p>An instruction changes nothing until it can no longer fail. So when its operand lies outside the task's array, or
 * it would store into code, the segment can <i>decline</i> it, and the interpreter starts it afresh.
 */
final class Exits {
    private final Code code;
    private final Conditions conditions;
    private final Label decline = new Label();
    private final Label leave = new Label();
    private final Map<Integer, Label> byOffset = new HashMap<>();

    Exits(Code code, Conditions conditions) {
        this.code = code;
        this.conditions = conditions;
    }

    /** Must precede anything in an instruction that can throw or decline. */
    void mayFail(Site site) {
        code.registers().save();
        code.push(4 * site.offset() + site.length() / 2).set(Local.POSITION);
    }

    /** A position that is a constant in each block needs no machine register where blocks meet. */
    void startBlock() {
        code.push(0).set(Local.POSITION);
    }

    Label decline() {
        return decline;
    }

    /** Leaves for the offset in {@link Local#NEXT}. */
    Label leave() {
        return leave;
    }

    Label leaveFor(int offset) {
        return byOffset.computeIfAbsent(
                offset,
                key -> code.later(() -> code.push(offset).set(Local.NEXT).jump(GOTO, leave)));
    }

    /** Leaves for the next instruction, but first, with the Cpu up to date, runs {@code call}. */
    void leaveThrough(Site site, Runnable call) {
        code.registers().save();
        code.iinc(Local.BUDGET.slot, -1);
        code.goTo(code.later(() -> {
            updateCpu(() -> code.push(0));
            code.get(Local.CPU).get(Local.ORIGIN).push(site.offset()).op(IADD);
            code.push(site.next() - site.offset()).call(Cpu.class, "advance");
            call.run();
            exit(Segment.Exit.PASSED_CONTROL);
        }));
    }

    /** {@code from} and {@code to} enclose the blocks. */
    void write(Label from, Label to) {
        Label thrown = new Label();
        Runnable failedOffset = () -> code.get(Local.POSITION).push(2).op(ISHR);
        code.visitTryCatchBlock(from, to, thrown, Type.getInternalName(RuntimeException.class));
        code.mark(thrown);
        updateCpu(failedOffset);
        code.get(Local.CPU).get(Local.POSITION).call(Segment.class, "failed").op(ARETURN);

        code.mark(decline);
        updateCpu(failedOffset);
        exit(Segment.Exit.DECLINED);

        code.mark(leave);
        updateCpu(() -> code.get(Local.NEXT));
        exit(Segment.Exit.BRANCHED);
    }

    private void exit(Segment.Exit reason) {
        Type type = Type.getType(Segment.Exit.class);
        code.getstatic(type.getInternalName(), reason.name(), type.getDescriptor());
        code.op(ARETURN);
    }

    private void updateCpu(Runnable offset) {
        code.get(Local.CPU).get(Local.ORIGIN);
        offset.run();
        code.op(IADD);
        conditions.pushPending();
        code.get(Local.BUDGET).call(Cpu.class, "leaveTranslated");
    }
}
