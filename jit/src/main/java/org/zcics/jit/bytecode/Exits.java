package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.POP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;

/**
 * The ways out of a segment. All pass through one piece of code, which brings the Cpu up to date.
 *
 * <p>An instruction changes nothing until it can no longer fail. So when its operand lies outside the task's array, or
 * it would store into code, the segment can <i>decline</i> it, and the interpreter starts it afresh.
 */
final class Exits {
    private static final int LEAVE = 0;
    private static final int DECLINE = 1;
    private static final int THROW = 2;

    private final Code code;
    private final Label decline = new Label();
    private final Label raise = new Label();
    private final Label leave = new Label();
    private final Label save = new Label();
    private final Map<Integer, Label> byOffset = new HashMap<>();
    /** By the value of {@link Local#EXIT}. */
    private final List<Runnable> endings = new ArrayList<>();

    Exits(Code code) {
        this.code = code;
        endings.add(() -> code.push(0).op(IRETURN));
        endings.add(() -> code.push(1).op(IRETURN));
        endings.add(() -> {
            noteInstruction();
            code.get(Local.CHECK).op(ATHROW);
        });
    }

    /** Must precede anything in an instruction that can throw or decline. */
    void mayFail(Site site) {
        code.push(4 * site.offset() + site.length() / 2).set(Local.POSITION);
    }

    Label decline() {
        return decline;
    }

    /** Takes a {@link ProgramCheck} on the stack. */
    Label raise() {
        return raise;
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
        mayFail(site);
        code.iinc(Local.BUDGET.slot, -1);
        code.push(endings.size()).set(Local.EXIT).jump(GOTO, save);
        endings.add(() -> {
            noteInstruction();
            call.run();
            code.push(0).op(IRETURN);
        });
    }

    /** {@code from} and {@code to} enclose the blocks. Comes last, when all that they change is known. */
    void write(Label from, Label to, Conditions conditions) {
        Label outside = new Label();
        code.visitTryCatchBlock(from, to, outside, Type.getInternalName(IndexOutOfBoundsException.class));
        code.visitTryCatchBlock(from, to, raise, Type.getInternalName(ProgramCheck.class));

        code.mark(raise);
        code.set(Local.CHECK).iinc(Local.BUDGET.slot, -1);
        code.push(THROW).set(Local.EXIT).jump(GOTO, save);
        code.mark(outside);
        code.op(POP).mark(decline);
        code.get(Local.POSITION).push(2).op(ISHR).set(Local.NEXT);
        code.push(DECLINE).set(Local.EXIT).jump(GOTO, save);
        code.mark(leave);
        code.push(LEAVE).set(Local.EXIT).mark(save);

        code.changedRegisters().stream().forEach(code::saveRegister);
        code.get(Local.CPU).get(Local.ORIGIN).get(Local.NEXT).op(IADD);
        conditions.pushResolved();
        code.get(Local.BUDGET).call(Cpu.class, "leaveTranslated");

        Label[] labels = Stream.generate(Label::new).limit(endings.size()).toArray(Label[]::new);
        code.get(Local.EXIT).tableswitch(0, labels.length - 1, labels[LEAVE], labels);
        for (int index = 0; index < labels.length; index++) {
            code.mark(labels[index]);
            endings.get(index).run();
        }
    }

    private void noteInstruction() {
        code.get(Local.CPU)
                .get(Local.POSITION)
                .push(2)
                .op(ISHR)
                .get(Local.ORIGIN)
                .op(IADD);
        code.get(Local.POSITION).push(3).op(IAND).push(1).op(ISHL).call(Cpu.class, "advance");
    }
}
