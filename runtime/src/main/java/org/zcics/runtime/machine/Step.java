package org.zcics.runtime.machine;

import java.util.List;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;
import org.zcics.runtime.instruction.Value;

/** A row of the instruction table, made ready for the interpreter. */
abstract class Step {
    /** The bits of the instruction that make a register pair improper. */
    private final long improperPairs;

    final Operation operation;
    final Place first;
    final Place second;
    final Place result;
    final boolean setsConditionCode;

    Step(Instruction instruction) {
        Semantics semantics = instruction.semantics();
        operation = semantics.operation();
        first = input(semantics, 0);
        second = input(semantics, 1);
        Value stored = semantics.result();
        result = stored == null ? Place.NOWHERE : new Place(stored);
        setsConditionCode = semantics.setsConditionCode();
        long improper = 0;
        for (Operand operand : instruction.operands()) {
            if (operand instanceof Operand.Register register) {
                improper |= register.field().encode((register.allows(1) ? 0 : 1) | (register.allows(2) ? 0 : 2));
            }
        }
        improperPairs = improper;
    }

    static Step of(Instruction instruction) {
        Semantics semantics = instruction.semantics();
        return switch (semantics.operation()) {
            case CALL -> new RoutineStep(instruction);
            case EXECUTE, SUPERVISOR_CALL, NOTHING, PRIVILEGED, UNSUPPORTED -> new ControlStep(instruction);
            default -> semantics.operation().isBranch() ? new BranchStep(instruction) : ArithmeticStep.of(instruction);
        };
    }

    static Place input(Semantics semantics, int index) {
        List<Value> inputs = semantics.inputs();
        return index < inputs.size() ? new Place(inputs.get(index)) : Place.NOWHERE;
    }

    /** {@code address} is where the bits came from, which under EX is not the current address. */
    abstract void execute(Cpu cpu, long bits, int address);

    final void requireProperPairs(long bits) {
        if ((bits & improperPairs) != 0) {
            throw new ProgramCheck(Interruption.SPECIFICATION, "the register does not start a pair");
        }
    }
}
