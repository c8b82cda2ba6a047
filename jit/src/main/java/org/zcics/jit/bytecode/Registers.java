package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.POP;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.zcics.runtime.machine.Cpu;

/**
 * Reads and writes halves of the general registers, numbered as in {@link Cpu#registers}.
 *
 * <p>The Cpu always has their values by the time that anything can fail or a block ends, so no way out of a segment has
 * to save them. Inside a loop they are also kept in locals, a register that the loop sets whole as one {@code long}.
 * Elsewhere HotSpot does that itself along a run of
 * instructions, and sixteen values that are live in every block would only make it spill them.
 */
final class Registers {
    private final Code code;

    /** The tight loop being written, if there is one. */
    private @Nullable Loop loop;

    private final BitSet unsaved = new BitSet();

    Registers(Code code) {
        this.code = code;
    }

    /** Each half that is read from here on is added to the loop's locals, which {@link #enter} loads on the way in. */
    void useLocals(@Nullable Loop tight) {
        loop = tight;
    }

    /** Once the loop has been written. */
    void enter(Loop tight) {
        loop = tight;
        tight.locals().stream().filter(half -> !isWhole(half)).forEach(this::refresh);
        tight.whole().stream().forEach(this::refresh);
        loop = null;
    }

    /**
     * Reads the last register for nothing. That check of the array's bounds covers the others in its block, and HotSpot
     * drops it too where the very same one has been made before.
     */
    void touch() {
        fromCpu(2 * Cpu.HIGH - 1).op(POP);
    }

    void get(int half) {
        if (loop == null) {
            fromCpu(half);
        } else {
            loop.locals().set(half);
            fromLocal(half);
        }
    }

    void getDoubleword(int register) {
        if (isWhole(register)) {
            code.load(wholeSlot(register), Type.LONG_TYPE);
        } else {
            code.join(() -> get(Cpu.HIGH + register), () -> get(register));
        }
    }

    void set(int half) {
        code.store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        if (isWhole(half)) {
            Runnable changed = () -> code.load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
            Runnable other = () -> fromLocal(half ^ Cpu.HIGH);
            code.join(half < Cpu.HIGH ? other : changed, half < Cpu.HIGH ? changed : other);
            code.store(wholeSlot(half), Type.LONG_TYPE);
        }
        unsaved.set(half);
        if (loop == null) {
            save();
        }
    }

    void setDoubleword(int register) {
        if (isWhole(register)) {
            code.store(wholeSlot(register), Type.LONG_TYPE);
            unsaved.set(register);
            unsaved.set(Cpu.HIGH + register);
        } else {
            code.op(DUP2).push(Integer.SIZE).op(LSHR).op(L2I).setRegister(Cpu.HIGH + register);
            code.op(L2I).setRegister(register);
        }
    }

    /** Copies the locals that have changed to the Cpu. */
    void save() {
        unsaved.stream().forEach(half -> {
            code.get(Local.REGISTERS).push(half);
            fromLocal(half);
            code.op(IASTORE);
        });
        unsaved.clear();
    }

    /** After a routine that may have changed the register in the Cpu. */
    void refresh(int half) {
        if (isWhole(half)) {
            code.join(() -> fromCpu(half | Cpu.HIGH), () -> fromCpu(half % Cpu.HIGH));
            code.store(wholeSlot(half), Type.LONG_TYPE);
        } else if (loop != null) {
            fromCpu(half).store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        }
    }

    private boolean isWhole(int half) {
        return loop != null && loop.whole().get(half % Cpu.HIGH);
    }

    private static int wholeSlot(int half) {
        return Local.FIRST_WHOLE_REGISTER + 2 * (half % Cpu.HIGH);
    }

    private Code fromCpu(int half) {
        return code.get(Local.REGISTERS).push(half).op(IALOAD);
    }

    private void fromLocal(int half) {
        if (!isWhole(half)) {
            code.load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
            return;
        }
        code.load(wholeSlot(half), Type.LONG_TYPE);
        if (half >= Cpu.HIGH) {
            code.push(Integer.SIZE).op(LSHR);
        }
        code.op(L2I);
    }
}
