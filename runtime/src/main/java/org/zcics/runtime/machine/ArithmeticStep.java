package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.Operation;

/**
 * Interprets loads, stores, binary arithmetic, logic, comparisons and shifts. Each operation is a class, so that the one
 * indirect call of {@link #execute} is all that it takes to choose.
 */
abstract class ArithmeticStep extends Step {
    /** 32-bit operands are shifted left by this, so that one 64-bit formula serves both sizes. */
    private final int scale;

    private ArithmeticStep(Instruction instruction) {
        super(instruction);
        scale = instruction.semantics().isWide() ? 0 : Integer.SIZE;
    }

    static Step of(Instruction instruction) {
        return switch (instruction.semantics().operation()) {
            case LOAD -> new Load(instruction);
            case ADD, SUBTRACT -> new Signed(instruction);
            case ADD_LOGICAL, SUBTRACT_LOGICAL -> new Unsigned(instruction);
            case AND, OR, XOR -> new Bitwise(instruction);
            case COMPARE, COMPARE_LOGICAL, TEST_UNDER_MASK -> new Comparison(instruction);
            default -> new Scaling(instruction);
        };
    }

    final long scaled(Place place, Cpu cpu, long bits, int address) {
        return place.read(cpu, bits, address) << scale;
    }

    final long unscaled(long value) {
        return value >> scale;
    }

    final void finish(Cpu cpu, long bits, int address, long value, int code) {
        result.write(cpu, bits, address, unscaled(value));
        if (setsConditionCode) {
            cpu.setConditionCode(code);
        }
    }

    private static final class Load extends ArithmeticStep {
        Load(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long value = scaled(first, cpu, bits, address);
            finish(cpu, bits, address, value, ConditionCode.sign(value));
        }
    }

    private static final class Signed extends ArithmeticStep {
        Signed(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long left = scaled(first, cpu, bits, address);
            long right = scaled(second, cpu, bits, address);
            boolean adds = operation == Operation.ADD;
            int code = adds ? ConditionCode.add(left, right) : ConditionCode.subtract(left, right);
            finish(cpu, bits, address, adds ? left + right : left - right, code);
            ConditionCode.checkOverflow(cpu, code);
        }
    }

    private static final class Unsigned extends ArithmeticStep {
        Unsigned(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long left = scaled(first, cpu, bits, address);
            long right = scaled(second, cpu, bits, address);
            if (operation == Operation.ADD_LOGICAL) {
                finish(cpu, bits, address, left + right, ConditionCode.addLogical(left, right));
            } else {
                finish(cpu, bits, address, left - right, ConditionCode.subtractLogical(left, right));
            }
        }
    }

    private static final class Bitwise extends ArithmeticStep {
        Bitwise(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long left = scaled(first, cpu, bits, address);
            long right = scaled(second, cpu, bits, address);
            long value =
                    operation == Operation.AND ? left & right : operation == Operation.OR ? left | right : left ^ right;
            finish(cpu, bits, address, value, ConditionCode.nonZero(value));
        }
    }

    private static final class Comparison extends ArithmeticStep {
        Comparison(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long left = scaled(first, cpu, bits, address);
            long right = scaled(second, cpu, bits, address);
            if (operation == Operation.COMPARE) {
                cpu.setConditionCode(ConditionCode.compare(left, right));
            } else if (operation == Operation.COMPARE_LOGICAL) {
                cpu.setConditionCode(ConditionCode.compareLogical(left, right));
            } else {
                cpu.setConditionCode(ConditionCode.testUnderMask(left, right));
            }
        }
    }

    /** Multiplication and shifts. */
    private static final class Scaling extends ArithmeticStep {
        Scaling(Instruction instruction) {
            super(instruction);
        }

        @Override
        void execute(Cpu cpu, long bits, int address) {
            long value = scaled(first, cpu, bits, address);
            long by = second.read(cpu, bits, address);
            if (operation == Operation.MULTIPLY) {
                value *= by;
            } else if (operation == Operation.SHIFT_LEFT) {
                value <<= by;
            } else {
                value = operation == Operation.SHIFT_RIGHT ? value >>> by : value >> by;
            }
            finish(cpu, bits, address, value, ConditionCode.sign(unscaled(value)));
        }
    }
}
