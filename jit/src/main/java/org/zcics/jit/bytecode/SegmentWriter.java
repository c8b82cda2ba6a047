package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.machine.Segment;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.SourceMap;

/** Writes the class for one variant of one segment. */
public final class SegmentWriter {
    /** HotSpot compiles no longer method. */
    private static final int LONGEST_METHOD = 8000;

    private static final int LAST_LINE_NUMBER = 0xFFFF;
    private static final String SEGMENT = Type.getInternalName(Segment.class);

    private final String className;
    private final List<Block> blocks;
    private final SourceMap sourceMap;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Commands commands;
    private final Context context;
    private final Code code;

    private SegmentWriter(String className, List<Block> blocks, Variant variant, byte[] image, SourceMap sourceMap) {
        this.className = className;
        this.blocks = blocks;
        this.sourceMap = sourceMap;
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, className, null, SEGMENT, null);
        commands = new Commands(className, image);
        String run = Type.getMethodDescriptor(
                Type.BOOLEAN_TYPE, Local.CPU.type, Local.ORIGIN.type, Local.FIRST_BLOCK.type, Local.DROPPED.type);
        code = new Code(writer.visitMethod(ACC_PUBLIC, "run", run, null, null));
        context = Context.of(variant, code, blocks);
    }

    /** The class file, unless its method would be too long. */
    public static Optional<byte[]> write(
            String className, List<Block> blocks, Variant variant, byte[] image, SourceMap sourceMap) {
        return new SegmentWriter(className, blocks, variant, image, sourceMap).write();
    }

    private Optional<byte[]> write() {
        Label prologue = new Label();
        Label start = new Label();
        Label end = new Label();
        code.visitCode();
        code.jump(GOTO, prologue).mark(start);
        for (int place = 0; place < blocks.size(); place++) {
            writeBlock(place);
        }
        code.mark(end);
        code.writeLaterCode();
        context.exits().write(start, end);
        code.mark(prologue);
        writePrologue();
        Label last = new Label();
        code.mark(last);
        if (last.getOffset() > LONGEST_METHOD) {
            return Optional.empty();
        }
        code.visitMaxs(0, 0);
        code.visitEnd();
        commands.writeConstants(writer);
        writeConstructor();
        sourceMap.at(blocks.get(0).start()).ifPresent(line -> writer.visitSource(line.file(), null));
        writer.visitEnd();
        return Optional.of(writer.toByteArray());
    }

    private void writeBlock(int place) {
        Block block = blocks.get(place);
        InstructionWriter instructions = new InstructionWriter(context, commands);
        context.jumps().startBlock(place);
        context.conditions().startBlock();
        for (Site site : block.sites()) {
            noteLine(site);
            if (!instructions.write(site)) {
                return;
            }
        }
        code.saveRegisters();
        int next = block.last().next();
        if (place + 1 == blocks.size() || blocks.get(place + 1).start() != next) {
            context.jumps().to(next, block.last());
        }
    }

    private void noteLine(Site site) {
        sourceMap
                .at(site.offset())
                .filter(line -> line.number() <= LAST_LINE_NUMBER)
                .ifPresent(line -> {
                    Label label = new Label();
                    code.mark(label);
                    code.visitLineNumber(line.number(), label);
                });
    }

    /** Runs first, but is written last, when the registers that the blocks use are known. */
    private void writePrologue() {
        Label noneDropped = new Label();
        // This test decides nothing. But while it always goes one way, HotSpot drops the same test from every block.
        code.get(Local.DROPPED).op(LCONST_0).op(LCMP).jump(IFEQ, noneDropped);
        code.get(Local.CPU).call(Cpu.class, "budget").op(POP).mark(noneDropped);
        code.get(Local.CPU).call(Cpu.class, "storage").set(Local.STORAGE);
        // Touching each array here spares the blocks its null check, and for the registers their bounds checks too.
        code.get(Local.STORAGE)
                .call(Storage.class, "bytes")
                .op(DUP)
                .set(Local.BYTES)
                .op(ARRAYLENGTH)
                .op(POP);
        code.get(Local.STORAGE)
                .call(Storage.class, "guardMap")
                .op(DUP)
                .set(Local.GUARD_MAP)
                .op(ARRAYLENGTH)
                .op(POP);
        code.get(Local.STORAGE).call(Storage.class, "codeChanges").set(Local.CODE_CHANGES);
        code.get(Local.CPU).call(Cpu.class, "registers").op(DUP).set(Local.REGISTERS);
        code.push(2 * Cpu.HIGH - 1).op(IALOAD).op(POP);
        code.get(Local.CPU).call(Cpu.class, "overdraft").set(Local.OVERDRAFT);
        code.get(Local.CPU).call(Cpu.class, "budget").set(Local.BUDGET);
        code.get(Local.CPU).call(Cpu.class, "conditionCode");
        context.conditions().setFromOne(PendingCondition.VALUE);
        code.push(0).set(Local.POSITION);
        code.usedRegisters().stream().forEach(code::restoreRegister);
        context.jumps().toFirstBlock();
    }

    private void writeConstructor() {
        Code constructor = new Code(writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null));
        constructor.visitCode();
        constructor.load(0, Type.getObjectType(className));
        constructor.invokespecial(SEGMENT, "<init>", "()V", false);
        constructor.op(RETURN).visitMaxs(0, 0);
        constructor.visitEnd();
    }
}
