package org.zcics.jit.bytecode;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** The method being written: ASM's instructions, with locals by name, and a note of the registers that it uses. */
final class Code extends InstructionAdapter {
    private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

    private final Deque<Runnable> outOfLine = new ArrayDeque<>();
    /** A bit for each half of a register, numbered as in {@link Cpu#registers}. */
    private final BitSet used = new BitSet();

    private final BitSet unsaved = new BitSet();

    Code(MethodVisitor method) {
        super(Opcodes.ASM9, method);
    }

    static Type type(boolean wide) {
        return wide ? Type.LONG_TYPE : Type.INT_TYPE;
    }

    Code get(Local local) {
        load(local.slot, local.type);
        return this;
    }

    Code set(Local local) {
        store(local.slot, local.type);
        return this;
    }

    Code push(int value) {
        iconst(value);
        return this;
    }

    Code push(long value, boolean wide) {
        if (wide) {
            lconst(value);
        } else {
            iconst((int) value);
        }
        return this;
    }

    /** An instruction without operands, such as {@code IADD}. */
    Code op(int opcode) {
        visitInsn(opcode);
        return this;
    }

    /** An {@code int} instruction, or its {@code long} form. */
    Code op(int opcode, boolean wide) {
        return op(type(wide).getOpcode(opcode));
    }

    Code jump(int opcode, Label label) {
        visitJumpInsn(opcode, label);
        return this;
    }

    /** Widens with the sign, or narrows, the number on the stack. */
    Code convert(boolean fromWide, boolean toWide) {
        return fromWide == toWide ? this : op(toWide ? Opcodes.I2L : Opcodes.L2I);
    }

    Code getRegister(int half) {
        used.set(half);
        load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        return this;
    }

    /** Sets the local. The Cpu follows at the next {@link #saveRegisters}. */
    Code setRegister(int half) {
        unsaved.set(half);
        store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
        return this;
    }

    /**
     * Copies the registers that have changed to the Cpu. This precedes whatever can fail, and ends each block. So no
     * way out of a segment needs the registers, which is what lets HotSpot compile it quickly and keep few values live.
     */
    void saveRegisters() {
        unsaved.stream().forEach(half -> {
            get(Local.REGISTERS).push(half).load(Local.FIRST_REGISTER + half, Type.INT_TYPE);
            op(Opcodes.IASTORE);
        });
        unsaved.clear();
    }

    /** Copies a register from the Cpu to its local. */
    void restoreRegister(int half) {
        get(Local.REGISTERS).push(half).op(Opcodes.IALOAD).store(Local.FIRST_REGISTER + half, Type.INT_TYPE);
    }

    /** The registers whose locals are read anywhere. */
    BitSet usedRegisters() {
        return (BitSet) used.clone();
    }

    /** Calls the public method of that name, which must not be overloaded. */
    Code call(Class<?> owner, String name) {
        return call(METHODS.computeIfAbsent(
                owner.getName() + "." + name,
                key -> Arrays.stream(owner.getMethods())
                        .filter(method -> method.getName().equals(name))
                        .findFirst()
                        .orElseThrow()));
    }

    Code call(Method method) {
        Class<?> owner = method.getDeclaringClass();
        int opcode = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        visitMethodInsn(
                Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : opcode,
                Type.getInternalName(owner),
                method.getName(),
                Type.getMethodDescriptor(method),
                owner.isInterface());
        return this;
    }

    /** The label of code that is written after the blocks. */
    Label later(Runnable body) {
        Label label = new Label();
        outOfLine.add(() -> {
            mark(label);
            body.run();
        });
        return label;
    }

    void writeLaterCode() {
        while (!outOfLine.isEmpty()) {
            outOfLine.poll().run();
        }
    }
}
