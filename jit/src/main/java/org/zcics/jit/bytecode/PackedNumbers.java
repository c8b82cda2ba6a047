package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Extent;
import org.zcics.runtime.operation.ShortDecimal;

/**
 * Fetches the numbers of {@link ShortDecimal} for the instructions of one block. What one instruction has stored, the
 * next takes from {@link Local#LAST_NUMBER}.
 */
final class PackedNumbers {
    private final Code code;
    private final Memory memory;

    /** The field that {@link Local#LAST_NUMBER} speaks for, before and after the instruction that is being written. */
    private @Nullable Extent before;

    private @Nullable Extent after;

    PackedNumbers(Context context) {
        this.code = context.code();
        this.memory = context.memory();
    }

    /** Before each instruction, of any kind. */
    void startInstruction() {
        before = after;
        after = null;
    }

    /** The instruction changes neither storage nor registers. */
    void keep() {
        after = before;
    }

    /** Takes from the stack what the instruction has stored in a field: a valid number, or {@link ShortDecimal#UNUSUAL}. */
    void remember(@Nullable Extent field) {
        code.set(Local.LAST_NUMBER);
        after = field;
    }

    /** On a path that leaves the work to the instruction's routine. */
    void forget() {
        code.push(ShortDecimal.UNUSUAL, true).set(Local.LAST_NUMBER);
    }

    /** Jumps to {@code unusual} unless the operand is a valid number of up to 15 digits. {@code field} is where it lies. */
    void fetch(Local address, int length, @Nullable Extent field, Local number, Label unusual) {
        Label done = new Label();
        int head = Math.max(length - Long.BYTES, 0);
        if (before != null && field != null && before.endsWith(field)) {
            Label unknown = new Label();
            code.get(Local.LAST_NUMBER)
                    .push(ShortDecimal.UNUSUAL, true)
                    .op(LCMP)
                    .jump(IFEQ, unknown);
            code.get(Local.LAST_NUMBER);
            if (length < Math.min(before.length(), Long.BYTES)) {
                code.push((1L << (Byte.SIZE * length)) - 1, true).op(LAND);
            }
            code.set(number).jump(GOTO, done).mark(unknown);
        }
        if (head > 0) {
            memory.loadField(address, 0, head);
            code.op(LCONST_0).op(LCMP).jump(IFNE, unusual);
        }
        memory.loadField(address, head, length - head);
        code.set(number);
        code.get(number).call(ShortDecimal.class, "isValid").jump(IFEQ, unusual);
        code.mark(done);
    }
}
