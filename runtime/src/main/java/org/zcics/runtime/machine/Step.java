package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Semantics;

/**
 * A row of the instruction table, made ready for the interpreter.
 *
 * <p>Steps and their {@link Place}s are records, and the interpreter calls each step through a method handle that is
 * bound to it. HotSpot compiles a busy handle on its own and takes a record's fields as constants, so each opcode gets
 * machine code with all that is general about the step folded away.
 */
interface Step {
    /** {@code address} is where the bits came from, which under EX is not the current address. */
    void execute(Cpu cpu, long bits, int address);

    static Step of(Instruction instruction) {
        Semantics semantics = instruction.semantics();
        Step step = switch (semantics.operation()) {
            case CALL -> RoutineStep.of(semantics);
            case EXECUTE, SUPERVISOR_CALL, NOTHING, PRIVILEGED, UNSUPPORTED ->
                new ControlStep(instruction.name(), semantics.operation(), input(semantics, 0), input(semantics, 1));
            default -> semantics.operation().isBranch() ? BranchStep.of(semantics) : ArithmeticStep.of(semantics);
        };
        long improper = 0;
        for (Operand operand : instruction.operands()) {
            if (operand instanceof Operand.Register register) {
                improper |= register.field().encode((register.allows(1) ? 0 : 1) | (register.allows(2) ? 0 : 2));
            }
        }
        return improper == 0 || step instanceof ControlStep ? step : new WithPairs(improper, step);
    }

    static Place input(Semantics semantics, int index) {
        return index < semantics.inputs().size() ? Place.of(semantics.inputs().get(index)) : Place.nowhere();
    }

    /** 32-bit operands are shifted left by this, so that one 64-bit formula serves both sizes. */
    static int scale(Semantics semantics) {
        return semantics.isWide() ? 0 : Integer.SIZE;
    }

    /** {@code improper} has the bits of the instruction that make a register pair improper. */
    record WithPairs(long improper, Step step) implements Step {
        @Override
        public void execute(Cpu cpu, long bits, int address) {
            if ((bits & improper) != 0) {
                throw new ProgramCheck(Interruption.SPECIFICATION, "the register does not start a pair");
            }
            step.execute(cpu, bits, address);
        }
    }
}
