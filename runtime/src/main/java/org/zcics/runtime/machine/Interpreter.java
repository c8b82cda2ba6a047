package org.zcics.runtime.machine;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;

/** Executes instructions straight from storage, one at a time. It keeps nothing about a program, so any code may change. */
final class Interpreter {
    /** By opcode, made on first use. A step is immutable, so a race only makes two. */
    private static final @Nullable Step[] STEPS = new Step[InstructionTable.KEYS];

    private Interpreter() {}

    static void step(Cpu cpu) {
        int address = cpu.instructionAddress();
        cpu.advance(address, 0);
        long bits = fetch(cpu.storage(), address);
        cpu.advance(address, Instruction.lengthOf(bits));
        stepFor(bits).execute(cpu, bits, address);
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

    static Step stepFor(long bits) {
        Step step = STEPS[InstructionTable.key(bits)];
        if (step == null) {
            step = prepare(bits);
        }
        step.requireProperPairs(bits);
        return step;
    }

    private static Step prepare(long bits) {
        Instruction instruction = InstructionTable.decode(bits);
        if (instruction == null) {
            String bytes = HexFormat.of().withUpperCase().toHexDigits(bits, 12);
            throw new ProgramCheck(
                    Interruption.OPERATION,
                    "X'" + bytes.substring(0, 2 * Instruction.lengthOf(bits)) + "' is not an instruction");
        }
        Step step = Step.of(instruction);
        STEPS[InstructionTable.key(bits)] = step;
        return step;
    }
}
