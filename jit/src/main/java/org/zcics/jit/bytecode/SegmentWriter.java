package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Routes;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.machine.Cpu;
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

    /** A constant of all ones or all zeros. With zeros, HotSpot removes every test for a dropped block. */
    private static final String DROP_MASK = "DROP_MASK";

    private final String className;
    private final List<Block> blocks;
    private final SourceMap sourceMap;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Commands commands;
    private final Context context;
    private final Code code;

    private SegmentWriter(
            Routes routes, IntFunction<String> classAt, Variant variant, byte[] image, SourceMap sourceMap) {
        this.blocks = routes.blocks();
        this.className = classAt.apply(blocks.get(0).start());
        this.sourceMap = sourceMap;
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, className, null, SEGMENT, null);
        commands = new Commands(className, image);
        String run = Type.getMethodDescriptor(
                Type.INT_TYPE,
                Local.CPU.type,
                Local.ORIGIN.type,
                Local.NEXT.type,
                Local.DROPPED.type,
                Local.CALLERS.type);
        code = new Code(writer.visitMethod(ACC_PUBLIC, "run", run, null, null));
        context = Context.of(variant, code, routes, classAt);
    }

    /** The class file, unless its method would be too long. {@code classAt} names the class that owns the block at an offset. */
    public static Optional<byte[]> write(
            Routes routes, IntFunction<String> classAt, Variant variant, byte[] image, SourceMap sourceMap) {
        return new SegmentWriter(routes, classAt, variant, image, sourceMap).write();
    }

    private Optional<byte[]> write() {
        code.visitCode();
        writePrologue();
        context.exits().startCatching();
        for (int place = 0; place < blocks.size(); place++) {
            writeBlock(place);
        }
        context.exits().stopCatching();
        code.writeLaterCode();
        context.exits().write();
        Label last = new Label();
        code.mark(last);
        if (last.getOffset() > LONGEST_METHOD) {
            return Optional.empty();
        }
        code.visitMaxs(0, 0);
        code.visitEnd();
        writeInitialiser();
        writeConstructor();
        sourceMap.at(blocks.get(0).start()).ifPresent(line -> writer.visitSource(line.file(), null));
        writer.visitEnd();
        return Optional.of(writer.toByteArray());
    }

    private void writeBlock(int place) {
        InstructionWriter instructions = new InstructionWriter(context, commands);
        context.jumps().start(place);
        context.conditions().startBlock();
        context.guards().startBlock();
        List<Site> sites = blocks.get(place).sites();
        for (int index = 0; index < sites.size(); index++) {
            noteLine(sites.get(index));
            if (!instructions.write(sites.subList(index, sites.size()))) {
                return;
            }
            context.guards().pass(sites.get(index));
        }
        context.exits().endBlock();
        context.jumps().fallThrough(blocks.get(place).last().next());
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

    private void writePrologue() {
        code.getstatic(className, DROP_MASK, "J");
        code.get(Local.DROPPED).op(LAND).set(Local.DROPPED);
        code.get(Local.DROPPED).op(L2I).set(Local.DROPPED_LOW);
        code.get(Local.DROPPED).push(Integer.SIZE).op(LSHR).op(L2I).set(Local.DROPPED_HIGH);

        // Touching each array here spares the blocks its null check, and for the registers their bounds checks too.
        code.storage()
                .call(Storage.class, "bytes")
                .op(DUP)
                .set(Local.BYTES)
                .op(ARRAYLENGTH)
                .op(POP);

        code.registers().touch();
        code.get(Local.CPU).call(Cpu.class, "tooMany").set(Local.TOO_MANY);
        enterSteadyRegisters();
        context.exits().takeFromCpu();
        code.push(0).set(Local.POSITION);

        context.jumps().toFirstBlock();
    }

    private void enterSteadyRegisters() {
        KeptRegisters steady = context.jumps().steady();
        code.registers().enter(steady, List.of());
        // A segment with a command is entered anew after it, and each time runs only a little of itself.
        if (blocks.stream().noneMatch(block -> block.last().leavesSegment())) {
            Label checked = new Label();
            code.goTo(code.later(() -> {
                context.earlyChecks().write(steady, context.memory());
                code.goTo(checked);
            }));
            code.mark(checked);
        }
    }

    private void writeInitialiser() {
        Code initialiser = new Code(writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null));
        initialiser.visitCode();
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, DROP_MASK, "J", null, null);
        initialiser.tconst(Type.getObjectType(className));
        initialiser.call(Segment.class, "heedsDrops").op(I2L).op(LNEG).putstatic(className, DROP_MASK, "J");
        context.constants().writeField(writer, initialiser);
        commands.writeConstants(writer, initialiser);
        String segment = Type.getDescriptor(Segment.class);
        writer.visitField(ACC_PUBLIC | ACC_STATIC | ACC_FINAL, Segment.INSTANCE, segment, null, null);
        initialiser.anew(Type.getObjectType(className));
        initialiser.op(DUP).invokespecial(className, "<init>", "()V", false);
        initialiser.putstatic(className, Segment.INSTANCE, segment);
        initialiser.op(RETURN).visitMaxs(0, 0);
        initialiser.visitEnd();
    }

    private void writeConstructor() {
        Code constructor = new Code(writer.visitMethod(ACC_PRIVATE, "<init>", "()V", null, null));
        constructor.visitCode();
        constructor.load(0, Type.getObjectType(className));
        constructor.invokespecial(SEGMENT, "<init>", "()V", false);
        constructor.op(RETURN).visitMaxs(0, 0);
        constructor.visitEnd();
    }
}
