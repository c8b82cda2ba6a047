package org.zcics.runtime.machine;

import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/** How the interpreter reads and writes one {@link Value} of an instruction. */
final class Place {
    /** What register 0 reads as when it is the target of a branch. */
    static final int NO_TARGET = -1;

    private static final Operand.Address NO_ADDRESS =
            new Operand.Address(Field.ABSENT, Field.ABSENT, Field.ABSENT, Field.ABSENT, Field.ABSENT);

    /** Reads as 0, and ignores what is written. */
    static final Place NOWHERE = new Place(new Value(View.CONSTANT, NO_ADDRESS, 0));

    private final View view;
    private final boolean inStorage;
    private final boolean relative;
    private final boolean signedField;
    private final long constant;
    private final Field field;
    private final Operand.Address storageOperand;

    private Place(Value value) {
        Operand operand = value.operand();
        view = value.view();
        constant = value.constant();
        inStorage = value.isInStorage();
        relative = operand instanceof Operand.Relative;
        signedField = operand instanceof Operand.Immediate immediate && immediate.signed();
        storageOperand = operand instanceof Operand.Address address ? address : NO_ADDRESS;
        if (operand instanceof Operand.Register register) {
            field = register.field();
        } else if (operand instanceof Operand.Immediate immediate) {
            field = immediate.field();
        } else {
            field = operand instanceof Operand.Relative offset ? offset.field() : Field.ABSENT;
        }
    }

    static Place of(Value value) {
        return new Place(value);
    }

    long read(Cpu cpu, long bits, int address) {
        if (inStorage) {
            return load(cpu.storage(), operandAddress(cpu, bits, address));
        }
        int number = (int) field.unsigned(bits);
        return switch (view) {
            case WORD -> cpu.word(number);
            case FIELD -> signedField ? field.signed(bits) : field.unsigned(bits);
            case ADDRESS -> Storage.narrow(effectiveAddress(cpu, bits, address));
            case EFFECTIVE_ADDRESS -> effectiveAddress(cpu, bits, address);
            case LENGTH -> storageOperand.lengthInBytes(bits);
            case CONSTANT -> constant;
            case BYTE -> (byte) cpu.word(number);
            case UNSIGNED_BYTE -> cpu.word(number) & 0xFF;
            case HALFWORD -> (short) cpu.word(number);
            case UNSIGNED_HALFWORD -> cpu.word(number) & 0xFFFF;
            case UNSIGNED_WORD -> Integer.toUnsignedLong(cpu.word(number));
            case DOUBLEWORD -> cpu.doubleword(number);
            case HIGH_WORD -> cpu.highWord(number);
            case HIGH_HIGH -> cpu.highWord(number) >>> 16;
            case HIGH_LOW -> cpu.highWord(number) & 0xFFFF;
            case LOW_HIGH -> cpu.word(number) >>> 16;
            case PAIR -> (long) cpu.word(number) << 32 | Integer.toUnsignedLong(cpu.word(number + 1));
            case ODD_WORD -> cpu.word(number | 1);
            case ODD_DOUBLEWORD -> cpu.doubleword(number | 1);
            case ADDRESS_REGISTER -> number == 0 ? NO_TARGET : cpu.address(number);
            case FLOATING -> cpu.floating(number);
            case SHORT_FLOATING -> cpu.shortFloating(number);
            case CONDITION_CODE -> cpu.conditionCode();
        };
    }

    void write(Cpu cpu, long bits, int address, long value) {
        if (inStorage) {
            cpu.storage().store(operandAddress(cpu, bits, address), view.size(), value);
            return;
        }
        int number = (int) field.unsigned(bits);
        switch (view) {
            case WORD -> cpu.setWord(number, (int) value);
            case ADDRESS_REGISTER -> cpu.setByMode(number, value);
            case DOUBLEWORD -> cpu.setDoubleword(number, value);
            case UNSIGNED_BYTE -> insert(cpu, number, value, 0xFFL, 0);
            case UNSIGNED_HALFWORD -> insert(cpu, number, value, 0xFFFFL, 0);
            case LOW_HIGH -> insert(cpu, number, value, 0xFFFFL, 16);
            case HIGH_LOW -> insert(cpu, number, value, 0xFFFFL, 32);
            case HIGH_HIGH -> insert(cpu, number, value, 0xFFFFL, 48);
            case HIGH_WORD -> cpu.setHighWord(number, (int) value);
            case PAIR -> {
                cpu.setWord(number, (int) (value >> 32));
                cpu.setWord(number + 1, (int) value);
            }
            case FLOATING -> cpu.setFloating(number, value);
            case SHORT_FLOATING -> cpu.setShortFloating(number, (int) value);
            case CONSTANT -> {}
            default -> throw new IllegalStateException(view + " cannot be a result");
        }
    }

    private static void insert(Cpu cpu, int register, long value, long mask, int shift) {
        cpu.setDoubleword(register, (cpu.doubleword(register) & ~(mask << shift)) | (value & mask) << shift);
    }

    private long load(Storage storage, int address) {
        long value = storage.load(address, view.size());
        int spare = Long.SIZE - 8 * view.size();
        return view.signed() ? value << spare >> spare : value;
    }

    private int operandAddress(Cpu cpu, long bits, int address) {
        int operand = Storage.narrow(effectiveAddress(cpu, bits, address));
        if (relative) {
            Storage.requireAligned(operand, view.size());
        }
        return operand;
    }

    private long effectiveAddress(Cpu cpu, long bits, int address) {
        if (relative) {
            return (address + 2 * field.signed(bits)) & cpu.addressMask();
        }
        int base = storageOperand.baseRegister(bits);
        int index = storageOperand.indexRegister(bits);
        long sum = storageOperand.displacement(bits);
        if (base != 0) {
            sum += cpu.doubleword(base);
        }
        if (index != 0) {
            sum += cpu.doubleword(index);
        }
        return sum & cpu.addressMask();
    }
}
