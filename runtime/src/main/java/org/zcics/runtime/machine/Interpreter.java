package org.zcics.runtime.machine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;

/** Executes instructions straight from storage, one at a time. It keeps nothing about a program, so any code may change. */
final class Interpreter {
    /** By opcode: its {@link Step#execute}, made on first use. A step is immutable, so a race only makes two. */
    private static final @Nullable MethodHandle[] STEPS = new MethodHandle[InstructionTable.KEYS];

    private Interpreter() {}

    static void step(Cpu cpu) {
        int address = cpu.instructionAddress();
        cpu.advance(address, 0);
        long bits = fetch(cpu.storage(), address);
        cpu.advance(address, Instruction.lengthOf(bits));
        execute(cpu, bits, address);
    }

    /** The instruction at an address. The bits after a short one are whatever follows it. */
    static long fetch(Storage storage, int address) {
        if ((address & 1) == 0 && storage.isLocal(address, Long.BYTES)) {
            return storage.loadDoubleword(address) >>> 16;
        }
        if ((address & 1) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "an instruction at an odd address");
        }
        int length = Instruction.lengthOf((long) storage.loadByte(address) << 40);
        return storage.load(address, length) << (8 * (6 - length));
    }

    static void execute(Cpu cpu, long bits, int address) {
        MethodHandle step = STEPS[InstructionTable.key(bits)];
        try {
            (step != null ? step : prepare(bits)).invokeExact(cpu, bits, address);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    private static MethodHandle prepare(long bits) throws ReflectiveOperationException {
        Instruction instruction = InstructionTable.decode(bits);
        if (instruction == null) {
            String bytes = HexFormat.of().withUpperCase().toHexDigits(bits, 12);
            throw new ProgramCheck(
                    Interruption.OPERATION,
                    "X'" + bytes.substring(0, 2 * Instruction.lengthOf(bits)) + "' is not an instruction");
        }
        MethodHandle step = MethodHandles.lookup()
                .bind(
                        Step.of(instruction),
                        "execute",
                        MethodType.methodType(void.class, Cpu.class, long.class, int.class));
        STEPS[InstructionTable.key(bits)] = step;
        return step;
    }

    /** A method handle is declared to throw anything, but no step throws a checked exception. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
    }
}
