package org.zcics.jit.bytecode;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.zcics.runtime.machine.Cpu;

/** The method being written: ASM's instructions, with locals by name and registers by number. */
final class Code extends InstructionAdapter {
    private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

    private final Deque<Runnable> outOfLine = new ArrayDeque<>();
    private final Registers registers = new Registers(this);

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

    /** Pushes the {@code long} whose halves are the {@code int}s that the two push. */
    void join(Runnable high, Runnable low) {
        high.run();
        op(Opcodes.I2L).push(Integer.SIZE).op(Opcodes.LSHL);
        low.run();
        op(Opcodes.I2L).push(0xFFFF_FFFFL, true).op(Opcodes.LAND).op(Opcodes.LOR);
    }

    Code storage() {
        return get(Local.CPU).call(Cpu.class, "storage");
    }

    Registers registers() {
        return registers;
    }

    Code getRegister(int half) {
        registers.get(half);
        return this;
    }

    Code setRegister(int half) {
        registers.set(half);
        return this;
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
        registers.startBlock(List.of());
        while (!outOfLine.isEmpty()) {
            outOfLine.poll().run();
        }
    }
}
