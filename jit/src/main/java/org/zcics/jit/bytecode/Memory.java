package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;

import org.objectweb.asm.Label;
import org.zcics.runtime.machine.StoreGuard;
import org.zcics.runtime.machine.Words;

/** Reads and writes the task's array. The JVM's own bounds check catches any other address. */
final class Memory {
    private final Code code;

    Memory(Code code) {
        this.code = code;
    }

    /** Pushes 1, 2, 4 or 8 bytes from {@code offset} past an address: a {@code long} for 8, else a signed {@code int}. */
    void load(Local address, int offset, int size) {
        prefix(address, offset);
        if (size == 1) {
            code.op(BALOAD);
        } else {
            code.call(Words.class, "load" + nameOf(size));
        }
    }

    void loadUnsigned(Local address, int offset, int size) {
        load(address, offset, size);
        if (size < Integer.BYTES) {
            code.push((1 << (8 * size)) - 1).op(IAND);
        }
    }

    /** Stores what {@code value} pushes. The bytes must have passed {@link #guard}. */
    void store(Local address, int offset, int size, Runnable value) {
        prefix(address, offset);
        value.run();
        if (size == 1) {
            code.op(BASTORE);
        } else {
            code.call(Words.class, "store" + nameOf(size));
        }
    }

    /** Jumps to {@code guarded} if a store of up to 255 bytes would touch code or low storage. See {@link StoreGuard}. */
    void guard(Local address, int length, Label guarded) {
        Label clear = new Label();
        code.get(address).get(Local.GUARD_MAP).op(ARRAYLENGTH).jump(IF_ICMPGE, clear);
        code.get(Local.GUARD_MAP).get(address).op(BALOAD).push(0xFF).op(IAND);
        code.push(StoreGuard.REACH - length).jump(IF_ICMPGT, guarded).mark(clear);
    }

    private void prefix(Local address, int offset) {
        code.get(Local.BYTES).get(address);
        if (offset != 0) {
            code.push(offset).op(IADD);
        }
    }

    private static String nameOf(int size) {
        return size == 2 ? "Halfword" : size == 4 ? "Word" : "Doubleword";
    }
}
