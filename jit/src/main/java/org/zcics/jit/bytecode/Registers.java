package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.POP;

import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Type;
import org.zcics.runtime.machine.Cpu;

/**
 * Reads and writes halves of the general registers, numbered as in {@link Cpu#registers}.
 *
 * <p>The Cpu always has their values by the time that anything can fail or a block ends, so no way out of a segment has
 * to save them. Some are also kept in locals: see {@link KeptRegisters}. Sixteen values that are live in every block would only
 * make HotSpot spill them.
 */
final class Registers {
    private final Code code;

    /** For the segment, and then for each loop around what is being written. */
    private List<KeptRegisters> keepers = List.of();

    /** The base registers that this block has taken into locals for itself. */
    private int held;

    private final BitSet unsaved = new BitSet();

    Registers(Code code) {
        this.code = code;
    }

    void startBlock(List<KeptRegisters> around) {
        keepers = around;
        held = 0;
    }

    /** Loads what a part keeps, unless an {@code outer} one has it. */
    void enter(KeptRegisters part, List<KeptRegisters> outer) {
        startBlock(List.of(part));
        part.needed()
                .filter(half -> outer.stream().noneMatch(other -> other.keeps(half)))
                .forEach(this::refresh);
        part.counters().forEach(this::disguise);
        startBlock(List.of());
    }

    /** Masks it with all ones. If HotSpot knew a loop's count, it would make five copies of the loop. */
    private void disguise(int half) {
        fromLocal(half);
        code.get(Local.TOO_MANY).push(Integer.SIZE - 1).op(ISHR).op(IAND);
        code.store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
    }

    /**
     * Takes base registers into locals for the rest of the block. Each read of the Cpu would be a new number to HotSpot,
     * with bounds checks of its own.
     */
    void hold(int registers) {
        for (int register = 0; register < Cpu.HIGH; register++) {
            if ((registers >> register & 1) != 0 && !isLocal(register)) {
                held |= 1 << register;
                refresh(register);
            }
        }
    }

    /** Reads the last register for nothing. That check of the array's bounds covers all the others. */
    void touch() {
        fromCpu(2 * Cpu.HIGH - 1).op(POP);
    }

    void get(int half) {
        if (isLocal(half)) {
            keepers.forEach(keeper -> keeper.noteRead(half));
            fromLocal(half);
        } else {
            fromCpu(half);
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
        if (!isKept(half)) {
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
            array().push(half);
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
        } else if (isLocal(half)) {
            fromCpu(half).store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        }
    }

    private boolean isWhole(int half) {
        return keepers.stream().anyMatch(keeper -> keeper.keepsWhole(half));
    }

    private boolean isKept(int half) {
        return keepers.stream().anyMatch(keeper -> keeper.keeps(half));
    }

    private boolean isLocal(int half) {
        return (held >> half & 1) != 0 || isKept(half);
    }

    private static int wholeSlot(int half) {
        return Local.FIRST_WHOLE_REGISTER + 2 * (half % Cpu.HIGH);
    }

    private Code fromCpu(int half) {
        return array().push(half).op(IALOAD);
    }

    /** In a local it would be live at every exit, in two forms, and HotSpot would keep it on the stack. */
    private Code array() {
        code.get(Local.CPU).getfield(Type.getInternalName(Cpu.class), "registers", "[I");
        return code;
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
