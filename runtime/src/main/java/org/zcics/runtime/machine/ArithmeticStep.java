package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Operation;

/** Interprets loads, stores, binary arithmetic, logic, comparisons and shifts. */
final class ArithmeticStep extends Step {
    private final Operation operation;
    /** 32-bit operands are shifted left by this, so that one 64-bit formula serves both sizes. */
    private final int scale;

    ArithmeticStep(Instruction instruction) {
        super(instruction);
        operation = instruction.semantics().operation();
        scale = instruction.semantics().isWide() ? 0 : Integer.SIZE;
    }

    @Override
    void execute(Cpu cpu, long bits, int address) {
        requireProperPairs(bits);
        long left = first.read(cpu, bits, address) << scale;
        if (operation == Operation.LOAD) {
            finish(cpu, bits, address, left, ConditionCode.sign(left));
            return;
        }
        long operand = second.read(cpu, bits, address);
        long right = operand << scale;
        long value = 0;
        int code;
        switch (operation) {
            case ADD -> {
                value = left + right;
                code = ConditionCode.add(left, right);
            }
            case ADD_LOGICAL -> {
                value = left + right;
                code = ConditionCode.addLogical(left, right);
            }
            case SUBTRACT -> {
                value = left - right;
                code = ConditionCode.subtract(left, right);
            }
            case SUBTRACT_LOGICAL -> {
                value = left - right;
                code = ConditionCode.subtractLogical(left, right);
            }
            case AND, OR, XOR -> {
                value = operation == Operation.AND
                        ? left & right
                        : operation == Operation.OR ? left | right : left ^ right;
                code = ConditionCode.nonZero(value);
            }
            case COMPARE -> code = ConditionCode.compare(left, right);
            case COMPARE_LOGICAL -> code = ConditionCode.compareLogical(left, right);
            case TEST_UNDER_MASK -> code = ConditionCode.testUnderMask(left, right);
            default -> {
                value = scaled(left, operand);
                code = ConditionCode.sign(value >> scale);
            }
        }
        finish(cpu, bits, address, value, code);
        if (code == ConditionCode.OVERFLOW && (operation == Operation.ADD || operation == Operation.SUBTRACT)) {
            ConditionCode.checkOverflow(cpu, code);
        }
    }

    private long scaled(long value, long by) {
        return switch (operation) {
            case MULTIPLY -> value * by;
            case SHIFT_LEFT -> value << by;
            case SHIFT_RIGHT -> value >>> by;
            case SHIFT_RIGHT_ARITHMETIC -> value >> by;
            default -> throw new IllegalStateException(operation.name());
        };
    }

    private void finish(Cpu cpu, long bits, int address, long value, int code) {
        result.write(cpu, bits, address, value >> scale);
        if (setsConditionCode) {
            cpu.setConditionCode(code);
        }
    }
}
