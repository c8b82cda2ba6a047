package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Semantics;

/** Interprets loads, stores, binary arithmetic, logic, comparisons and shifts. */
record ArithmeticStep(Operation operation, Place first, Place second, Place result, Place code, int scale)
        implements Step {
    static Step of(Semantics semantics) {
        return new ArithmeticStep(
                semantics.operation(),
                Step.input(semantics, 0),
                Step.input(semantics, 1),
                Place.of(semantics.result()),
                semantics.setsConditionCode() ? new Place.Condition() : Place.nowhere(),
                Step.scale(semantics));
    }

    @Override
    public void execute(Cpu cpu, long bits, int address) {
        long left = first.read(cpu, bits, address) << scale;
        long operand = second.read(cpu, bits, address);
        long value = value(left, operand << scale, operand) >> scale;
        int condition = condition(left, operand << scale, value);
        result.write(cpu, bits, address, value);
        code.write(cpu, bits, address, condition);
        if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
            ConditionCode.checkOverflow(cpu, condition);
        }
    }

    // HotSpot folds a comparison of enum constants, but not a switch on one.
    private long value(long left, long right, long unscaled) {
        if (operation == Operation.ADD || operation == Operation.ADD_LOGICAL) {
            return left + right;
        } else if (operation == Operation.SUBTRACT || operation == Operation.SUBTRACT_LOGICAL) {
            return left - right;
        } else if (operation == Operation.MULTIPLY) {
            return left * unscaled;
        } else if (operation == Operation.AND) {
            return left & right;
        } else if (operation == Operation.OR) {
            return left | right;
        } else if (operation == Operation.XOR) {
            return left ^ right;
        } else if (operation == Operation.SHIFT_LEFT) {
            return left << unscaled;
        } else if (operation == Operation.SHIFT_RIGHT) {
            return left >>> unscaled;
        }
        return operation == Operation.SHIFT_RIGHT_ARITHMETIC ? left >> unscaled : left;
    }

    private int condition(long left, long right, long value) {
        if (operation == Operation.ADD) {
            return ConditionCode.add(left, right);
        } else if (operation == Operation.ADD_LOGICAL) {
            return ConditionCode.addLogical(left, right);
        } else if (operation == Operation.SUBTRACT) {
            return ConditionCode.subtract(left, right);
        } else if (operation == Operation.SUBTRACT_LOGICAL) {
            return ConditionCode.subtractLogical(left, right);
        } else if (operation == Operation.COMPARE) {
            return ConditionCode.compare(left, right);
        } else if (operation == Operation.COMPARE_LOGICAL) {
            return ConditionCode.compareLogical(left, right);
        } else if (operation == Operation.TEST_UNDER_MASK) {
            return ConditionCode.testUnderMask(left, right);
        } else if (operation == Operation.AND || operation == Operation.OR || operation == Operation.XOR) {
            return ConditionCode.nonZero(value);
        }
        return ConditionCode.sign(value);
    }
}
