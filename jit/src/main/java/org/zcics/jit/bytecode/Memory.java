package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;

import java.lang.invoke.VarHandle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.StoreGuard;

/**
 * Reads and writes the task's array. The JVM's own bounds check catches any other address. The calls of the
 * {@link VarHandle}s are written out, because HotSpot always inlines those, but stops inlining ordinary methods once a
 * method has grown.
 */
final class Memory {
    private final Code code;

    Memory(Code code) {
        this.code = code;
    }

    /** Pushes 1, 2, 4 or 8 bytes from {@code offset} past an address: a {@code long} for 8, else a signed {@code int}. */
    void load(Local address, int offset, int size) {
        prefix(address, offset, size);
        if (size == 1) {
            code.op(BALOAD);
        } else {
            access("get", "([BI)" + descriptor(size));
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
        prefix(address, offset, size);
        value.run();
        if (size == 1) {
            code.op(BASTORE);
            return;
        }
        if (size == 2) {
            code.op(I2S);
        }
        access("set", "([BI" + descriptor(size) + ")V");
    }

    /** Jumps to {@code guarded} if a store of up to 255 bytes would touch code or low storage. See {@link StoreGuard}. */
    void guard(Local address, int length, Label guarded) {
        Label clear = new Label();
        code.get(address).get(Local.GUARD_MAP).op(ARRAYLENGTH).jump(IF_ICMPGE, clear);
        code.get(Local.GUARD_MAP).get(address).op(BALOAD).push(0xFF).op(IAND);
        code.push(StoreGuard.REACH - length).jump(IF_ICMPGT, guarded).mark(clear);
    }

    private void prefix(Local address, int offset, int size) {
        if (size > 1) {
            String handle = size == 2 ? "HALFWORDS" : size == 4 ? "WORDS" : "DOUBLEWORDS";
            code.getstatic(Type.getInternalName(Storage.class), handle, Type.getDescriptor(VarHandle.class));
        }
        code.get(Local.BYTES).get(address);
        if (offset != 0) {
            code.push(offset).op(IADD);
        }
    }

    private void access(String method, String descriptor) {
        code.invokevirtual(Type.getInternalName(VarHandle.class), method, descriptor, false);
    }

    private static String descriptor(int size) {
        return size == 2 ? "S" : size == 4 ? "I" : "J";
    }
}
