package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/**
 * How the interpreter reads and writes one {@link Value} of an instruction. The common views differ only in shifts and
 * masks, which are worked out here once: a switch on the view for each operand would cost more than the instruction.
 */
final class Place {
    /** What register 0 reads as when it is the target of a branch. */
    static final int NO_TARGET = -1;

    /** Reads as 0, and ignores what is written. */
    static final Place NOWHERE = new Place(Value.of(0));

    private enum Kind {
        /** Bits of one half of a general register. */
        HALF,
        /** A field of the instruction, plus a constant. */
        NUMBER,
        STORAGE,
        ADDRESS,
        OTHER
    }

    private final View view;
    private final Kind kind;
    private final AddressRule addressRule;

    // Shifting the instruction left, then right with its sign, isolates the operand's field.
    private final int fieldLeft;
    private final int fieldRight;
    private final long fieldMask;
    private final long constant;

    /** ORed into a register's number, for its high half or for the odd register of its pair. */
    private final int half;
    /** How far the view lies from the right of that half. */
    private final int position;
    /** 64 less the bits of the view. */
    private final int spare;
    /** Clears the copies of the sign, if the view is unsigned. */
    private final long valueMask;

    Place(Value value) {
        view = value.view();
        kind = value.isInStorage() ? Kind.STORAGE : kindOf(view);
        addressRule = new AddressRule(value.operand());
        Field field = fieldOf(value.operand());
        boolean signed = value.operand() instanceof Operand.Immediate immediate && immediate.signed();
        fieldLeft = 16 + field.position();
        fieldRight = Long.SIZE - field.width();
        fieldMask = signed ? -1 : field.mask();
        constant = view == View.LENGTH ? 1 : value.constant();
        half = switch (view) {
            case HIGH_WORD, HIGH_HIGH, HIGH_LOW -> Cpu.HIGH;
            case ODD_WORD, ODD_DOUBLEWORD -> 1;
            default -> 0;
        };
        position = view == View.HIGH_HIGH || view == View.LOW_HIGH ? 16 : 0;
        spare = Long.SIZE - 8 * view.size();
        valueMask = view.signed() ? -1 : -1L >>> spare;
    }

    private static Kind kindOf(View view) {
        return switch (view) {
            case FIELD, CONSTANT, LENGTH -> Kind.NUMBER;
            case ADDRESS, EFFECTIVE_ADDRESS -> Kind.ADDRESS;
            case SHORT_FLOATING, CONDITION_CODE -> Kind.OTHER;
            default -> view.size() == Long.BYTES ? Kind.OTHER : Kind.HALF;
        };
    }

    private static Field fieldOf(Operand operand) {
        if (operand instanceof Operand.Register register) {
            return register.field();
        }
        if (operand instanceof Operand.Immediate immediate) {
            return immediate.field();
        }
        return operand instanceof Operand.Address address ? address.length() : Field.ABSENT;
    }

    private long field(long bits) {
        return bits << fieldLeft >> fieldRight & fieldMask;
    }

    private int register(long bits) {
        return (int) field(bits) | half;
    }

    long read(Cpu cpu, long bits, int address) {
        if (kind == Kind.HALF) {
            return (long) cpu.registers()[register(bits)] << (spare - position) >> spare & valueMask;
        }
        return kind == Kind.NUMBER ? field(bits) + constant : readFurther(cpu, bits, address);
    }

    private long readFurther(Cpu cpu, long bits, int address) {
        if (kind == Kind.OTHER) {
            return readOther(cpu, register(bits));
        }
        long effective = addressRule.apply(cpu, bits, address);
        if (kind == Kind.ADDRESS) {
            return view == View.ADDRESS ? Storage.narrow(effective) : effective;
        }
        return cpu.storage().load(reachable(effective), 8 - spare / 8) << spare >> spare & valueMask;
    }

    private long readOther(Cpu cpu, int number) {
        if (view == View.ADDRESS_REGISTER) {
            return number == 0 ? NO_TARGET : cpu.address(number);
        }
        return switch (view) {
            case PAIR -> (long) cpu.word(number) << 32 | Integer.toUnsignedLong(cpu.word(number + 1));
            case FLOATING -> cpu.floating(number);
            case SHORT_FLOATING -> cpu.shortFloating(number);
            case CONDITION_CODE -> cpu.conditionCode();
            default -> cpu.doubleword(number);
        };
    }

    void write(Cpu cpu, long bits, int address, long value) {
        if (kind == Kind.HALF) {
            int[] registers = cpu.registers();
            int register = register(bits);
            int mask = (int) (-1L >>> spare) << position;
            registers[register] = (registers[register] & ~mask) | ((int) value << position & mask);
        } else if (kind != Kind.NUMBER) {
            writeFurther(cpu, bits, address, value);
        }
    }

    private void writeFurther(Cpu cpu, long bits, int address, long value) {
        int number = register(bits);
        if (kind == Kind.STORAGE) {
            cpu.storage().store(reachable(addressRule.apply(cpu, bits, address)), 8 - spare / 8, value);
        } else if (view == View.ADDRESS_REGISTER) {
            cpu.setByMode(number, value);
        } else if (view == View.DOUBLEWORD) {
            cpu.setDoubleword(number, value);
        } else if (view == View.PAIR) {
            cpu.setWord(number, (int) (value >> 32));
            cpu.setWord(number + 1, (int) value);
        } else if (view == View.FLOATING) {
            cpu.setFloating(number, value);
        } else {
            cpu.setShortFloating(number, (int) value);
        }
    }

    private int reachable(long effective) {
        int operand = Storage.narrow(effective);
        if (addressRule.isRelative()) {
            Storage.requireAligned(operand, view.size());
        }
        return operand;
    }
}
