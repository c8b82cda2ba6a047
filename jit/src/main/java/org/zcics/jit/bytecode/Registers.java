package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Reads and writes halves of the general registers, numbered as in {@link Cpu#registers}.
 *
 * <p>The Cpu always has their values by the time that anything can fail or a block ends, so no way out of a segment has
 * to save them. Inside a loop they are also kept in locals. Elsewhere HotSpot does that itself along a run of
 * instructions, and sixteen values that are live in every block would only make it spill them.
 */
final class Registers {
    private final Code code;
    /** The locals of the loop being written, if there is one. */
    private @Nullable BitSet locals;

    private final BitSet unsaved = new BitSet();

    Registers(Code code) {
        this.code = code;
    }

    /** Each register that is read from here on is added to {@code loopLocals}, which must be loaded on the way in. */
    void useLocals(@Nullable BitSet loopLocals) {
        locals = loopLocals;
    }

    void get(int half) {
        if (locals == null) {
            code.get(Local.REGISTERS).push(half).op(IALOAD);
        } else {
            locals.set(half);
            code.load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        }
    }

    void set(int half) {
        code.store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        unsaved.set(half);
        if (locals == null) {
            save();
        }
    }

    /** Copies the locals that have changed to the Cpu. */
    void save() {
        unsaved.stream().forEach(half -> {
            code.get(Local.REGISTERS).push(half).load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
            code.op(IASTORE);
        });
        unsaved.clear();
    }

    /** After a routine that may have changed the register in the Cpu. */
    void refresh(int half) {
        if (locals != null) {
            load(half);
        }
    }

    void load(int half) {
        code.get(Local.REGISTERS).push(half).op(IALOAD).store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
    }
}
