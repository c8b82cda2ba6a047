package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;

/** Interprets branches. */
record BranchStep(Operation operation, Place first, Place second, Place third, Place target, Place result, int scale)
        implements Step {
    static Step of(Semantics semantics) {
        return new BranchStep(
                semantics.operation(),
                Step.input(semantics, 0),
                Step.input(semantics, 1),
                Step.input(semantics, 2),
                Place.of(semantics.target()),
                Place.of(semantics.result()),
                Step.scale(semantics));
    }

    @Override
    public void execute(Cpu cpu, long bits, int address) {
        int destination = (int) target.read(cpu, bits, address);
        if (isTaken(cpu, bits, address) && destination != Place.NO_TARGET) {
            cpu.setInstructionAddress(destination);
        }
    }

    /** Also makes the instruction's change to its register. */
    private boolean isTaken(Cpu cpu, long bits, int address) {
        if (operation == Operation.BRANCH_AND_SAVE || operation == Operation.BRANCH_AND_LINK) {
            result.write(cpu, bits, address, link(cpu));
            return true;
        }
        long value = first.read(cpu, bits, address);
        if (operation == Operation.BRANCH_IF) {
            return ConditionCode.matches((int) value, cpu.conditionCode());
        }
        if (operation == Operation.BRANCH_ON_COUNT) {
            result.write(cpu, bits, address, value - 1);
            return (value - 1) << scale != 0;
        }
        long left = value << scale;
        long right = second.read(cpu, bits, address) << scale;
        long limitOrMask = third.read(cpu, bits, address);
        return switch (operation) {
            case COMPARE_AND_BRANCH -> ConditionCode.matches((int) limitOrMask, ConditionCode.compare(left, right));
            case COMPARE_LOGICAL_AND_BRANCH ->
                ConditionCode.matches((int) limitOrMask, ConditionCode.compareLogical(left, right));
            default -> {
                long sum = (left + right) >> scale;
                result.write(cpu, bits, address, sum);
                yield (sum > limitOrMask) == (operation == Operation.BRANCH_ON_INDEX_HIGH);
            }
        };
    }

    private long link(Cpu cpu) {
        int next = cpu.instructionAddress();
        if (cpu.mode() == AddressingMode.BITS_31) {
            return next | Integer.MIN_VALUE;
        }
        if (cpu.mode() == AddressingMode.BITS_24 && operation == Operation.BRANCH_AND_LINK) {
            int halfwords = (next - cpu.currentAddress()) / 2;
            return (long) halfwords << 30 | cpu.conditionCode() << 28 | cpu.programMask() << 24 | next;
        }
        return next;
    }
}
