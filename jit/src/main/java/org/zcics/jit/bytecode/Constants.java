package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Constant;
import org.zcics.jit.flow.Extent;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.machine.Segment;

/** Lets an instruction use a {@link Constant} without fetching it, in a class that was loaded to trust them. */
final class Constants {
    private static final String TRUSTED = "CONSTANTS_TRUSTED";

    private final Code code;
    private final String className;

    Constants(Code code, String className) {
        this.code = code;
        this.className = className;
    }

    /**
     * If the operand does address the constant, and that still holds, runs what {@code known} writes and jumps to {@code
     * done}. Otherwise control goes on.
     */
    void tryConstant(Constant constant, Operands operands, Operand operand, Runnable known, Label done) {
        Label unknown = new Label();
        code.getstatic(className, TRUSTED, "Z");
        code.jump(IFEQ, unknown);
        // The same test as for a branch with this base register, so that HotSpot makes it once.
        Extent field = operands.based(operand);
        if (field == null) {
            operands.pushAddress(operand);
        } else {
            operands.pushBase(field);
        }
        code.get(Local.ORIGIN).push(constant.offset() - (field == null ? 0 : field.displacement()));
        code.op(IADD).jump(IF_ICMPNE, unknown);
        known.run();
        code.jump(GOTO, done).mark(unknown);
    }

    void writeField(ClassWriter writer, Code initialiser) {
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, TRUSTED, "Z", null, null);
        initialiser.tconst(Type.getObjectType(className));
        initialiser.call(Segment.class, "trustsConstants").putstatic(className, TRUSTED, "Z");
    }
}
