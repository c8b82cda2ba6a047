package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;

import java.util.function.IntUnaryOperator;
import org.objectweb.asm.Label;
import org.zcics.jit.bytecode.EditPattern.Stretch;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.operation.Editing;
import org.zcics.runtime.operation.ShortEditing;

/**
 * Writes ED or EDMK of a foreseen pattern at {@link Local#ADDRESS}, and a number in {@link Local#WIDE_FIRST}, without a
 * loop.
 */
final class EditShortcut {
    private final Context context;
    private final Code code;
    private final EditPattern pattern;

    EditShortcut(Context context, EditPattern pattern) {
        this.context = context;
        this.code = context.code();
        this.pattern = pattern;
    }

    /** Jumps to {@code general}, having changed nothing, if the pattern is another or lies over its source. */
    void write(boolean mark, Label general) {
        context.memory().jumpIfDistanceIn(1 - pattern.length(), pattern.sourceLength() - 1, general);
        for (Stretch stretch : pattern.stretches()) {
            context.memory().loadField(Local.ADDRESS, stretch.from(), stretch.length());
            code.push(stretch.number(pattern::at), true).op(LCMP).jump(IFNE, general);
        }
        context.guards().guard(pattern.length(), general);
        for (Stretch stretch : pattern.stretches()) {
            edit(stretch);
        }
        if (mark) {
            mark();
        }
        code.get(Local.WIDE_FIRST).call(ShortEditing.class, "conditionCode");
        context.conditions().setFromOne(PendingCondition.VALUE);
    }

    private void edit(Stretch stretch) {
        pushDigitsInPlace(stretch);
        code.op(DUP2).set(Local.WIDE_SECOND);
        keepShown(stretch);
        code.get(Local.WIDE_SECOND);
        code.push(stretch.number(place -> pattern.takesDigit(place) ? Editing.ZONE : pattern.at(place)), true);
        code.op(LOR).push(stretch.number(place -> pattern.at(0)), true);
        code.call(ShortEditing.class, "blend").set(Local.WIDE_RESULT);
        context.memory().storeField(Local.ADDRESS, stretch.from(), stretch.length(), Local.WIDE_RESULT);
    }

    /** Each digit moves left by as many bytes as there are other characters after it. */
    private void pushDigitsInPlace(Stretch stretch) {
        int following = pattern.digitsFrom(stretch.to());
        IntUnaryOperator gap = place -> stretch.to() - place - (pattern.digitsFrom(place) - following);
        code.get(Local.WIDE_FIRST).push(following).call(ShortEditing.class, "digits");
        code.set(Local.WIDE_SECOND).push(0, true);
        stretch.places().filter(pattern::takesDigit).map(gap).distinct().forEach(bytes -> {
            code.get(Local.WIDE_SECOND).push(Byte.SIZE * bytes).op(LSHL);
            code.push(stretch.mask(place -> pattern.takesDigit(place) && gap.applyAsInt(place) == bytes), true);
            code.op(LAND).op(LOR);
        });
    }

    /** Turns the digits on the stack into a mask of the bytes that do not become the fill character. */
    private void keepShown(Stretch stretch) {
        code.push(stretch.mask(place -> place >= pattern.firstForced()), true).op(LOR);
        if (stretch.from() > 0) {
            code.get(Local.WIDE_FIRST).push(pattern.digitsFrom(stretch.from()));
            code.call(ShortEditing.class, "isStartedBefore").op(LOR);
        }
        code.call(ShortEditing.class, "significant");
        long trailing = stretch.mask(place -> pattern.digitsFrom(place) == 0);
        if (trailing != 0) {
            code.push(trailing, true).get(Local.WIDE_FIRST).call(ShortEditing.class, "shownAfterSign");
        }
    }

    private void mark() {
        code.get(Local.CPU).get(Local.WIDE_FIRST);
        code.push(pattern.digitsFrom(pattern.firstForced())).push(pattern.selectors());
        code.get(Local.ADDRESS).push(pattern.length() - 1).op(IADD).call(ShortEditing.class, "mark");
        code.registers().refresh(1);
        code.registers().refresh(Cpu.HIGH + 1);
    }
}
