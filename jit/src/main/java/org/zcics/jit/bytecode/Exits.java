package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Segment;

/**
 * The ways out of a segment. Each gives the Cpu its next address, its condition code and the count of what has run.
 *
 * <p>An instruction changes nothing until it can no longer fail. So when its operand lies outside the task's array, or
 * it would store into code, the segment can <i>decline</i> it, and the interpreter starts it afresh.
 */
final class Exits {
    private final Code code;
    private final Conditions conditions;
    private final IntFunction<String> classAt;
    private final Label changed = new Label();
    private final Label decline = new Label();
    private final Label leave = new Label();
    private final Label thrown = new Label();
    private final Label passOn = new Label();
    private Label catching = new Label();
    private final Map<Integer, Label> byOffset = new HashMap<>();

    Exits(Code code, Conditions conditions, IntFunction<String> classAt) {
        this.classAt = classAt;
        this.code = code;
        this.conditions = conditions;
    }

    /** Must precede anything in an instruction that can throw or decline. */
    void mayFail(Site site) {
        code.registers().save();
        code.push(4 * site.offset() + site.length() / 2).set(Local.POSITION);
    }

    /** A position that is the same on every way into a block needs no machine register there. */
    void endBlock() {
        code.registers().save();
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

    /** Leaves for {@code next}, after an instruction that has stored into code. */
    Label leaveChanged(int next) {
        return code.later(() -> code.push(next).set(Local.NEXT).goTo(changed));
    }

    /** Leaves for the next instruction, but first, with the Cpu up to date, runs {@code call}. */
    void leaveThrough(Site site, Runnable call) {
        code.registers().save();
        code.iinc(Local.SPENT.slot, 1);
        code.goTo(code.later(() -> {
            updateCpu();
            code.get(Local.CPU).get(Local.CALLERS).call(Cpu.class, "setCallers");
            code.get(Local.CPU).get(Local.ORIGIN).push(site.offset()).op(IADD);
            code.push(site.next() - site.offset()).call(Cpu.class, "advance");
            call.run();
            code.push(Segment.PASSED_CONTROL).op(IRETURN);
        }));
    }

    /**
     * Calls a subroutine in another segment as a method. Control falls out of this if the
     * subroutine has returned to the next instruction, and otherwise leaves.
     */
    void call(Site site) {
        Label refused = code.later(() -> code.push(site.target()).op(IRETURN));
        updateCpu();
        stopCatching();
        code.get(Local.CALLERS).push(Segment.MOST_CALLERS).jump(IF_ICMPGE, refused);
        code.get(Local.CPU).call(Cpu.class, "isOverdrawn").jump(IFNE, refused);
        code.getstatic(classAt.apply(site.target()), Segment.INSTANCE, Type.getDescriptor(Segment.class));
        code.get(Local.CPU).get(Local.ORIGIN).push(site.target()).op(LCONST_0);
        code.get(Local.CALLERS).push(1).op(IADD).call(Segment.class, "run");
        code.op(DUP).push(site.next()).jump(IF_ICMPNE, passOn).op(POP);
        takeFromCpu();
        startCatching();
    }

    /** The counterpart of leaving. */
    void takeFromCpu() {
        code.push(0).set(Local.SPENT_BEFORE).push(0).set(Local.SPENT);
        conditions.takeFromCpu();
    }

    Code pushSpent() {
        return code.get(Local.SPENT_BEFORE).get(Local.SPENT).op(IADD);
    }

    /**
     * Before an innermost loop: gives it a count of its own, which turns negative once it has run minus the number that
     * {@code tooMany} pushes. A count that lasts only for the loop gets a machine register there.
     */
    void countUpTo(Runnable tooMany) {
        pushSpent();
        tooMany.run();
        code.push(Integer.MIN_VALUE).op(IADD).op(DUP).set(Local.SPENT).op(ISUB).set(Local.SPENT_BEFORE);
    }

    /** After an innermost loop. */
    void restartCount() {
        pushSpent().set(Local.SPENT_BEFORE).push(0).set(Local.SPENT);
    }

    /** What is thrown from here until {@link #stopCatching} comes from this segment's own instructions. */
    void startCatching() {
        catching = new Label();
        code.mark(catching);
    }

    void stopCatching() {
        Label end = new Label();
        code.mark(end);
        code.visitTryCatchBlock(catching, end, thrown, Type.getInternalName(RuntimeException.class));
    }

    /** After all else. */
    void write() {
        Runnable failedOffset = () -> code.get(Local.POSITION).push(2).op(ISHR);
        code.mark(thrown);
        standAt(failedOffset);
        code.get(Local.CPU).get(Local.POSITION).call(Segment.class, "failed").mark(passOn);
        code.op(IRETURN);

        code.mark(decline);
        standAt(failedOffset);
        code.push(Segment.DECLINED).op(IRETURN);

        code.mark(changed);
        code.iinc(Local.SPENT.slot, 1);
        standAt(() -> code.get(Local.NEXT));
        code.push(Segment.PASSED_CONTROL).op(IRETURN);

        code.mark(leave);
        updateCpu();
        code.get(Local.NEXT).op(IRETURN);
    }

    private void standAt(Runnable offset) {
        updateCpu();
        code.get(Local.CPU).get(Local.ORIGIN);
        offset.run();
        code.op(IADD).call(Cpu.class, "setInstructionAddress");
    }

    private void updateCpu() {
        code.get(Local.CPU);
        conditions.pushPending();
        pushSpent().call(Cpu.class, "leaveTranslated");
    }
}
