package org.zcics.runtime.machine;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.instruction.Field;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/** How the interpreter reads and writes one {@link Value} of an instruction. See {@link Step} for why these are records. */
sealed interface Place {
    /** What register 0 reads as when it is the target of a branch. */
    int NO_TARGET = -1;

    /** Reads as 0, and ignores what is written. */
    static Place nowhere() {
        return new Immediate(Field.ABSENT, false, 0);
    }

    /** {@code address} is that of the instruction. */
    long read(Cpu cpu, long bits, int address);

    default void write(Cpu cpu, long bits, int address, long value) {}

    static Place of(@Nullable Value value) {
        if (value == null) {
            return nowhere();
        }
        Operand operand = value.operand();
        View view = value.view();
        if (value.isInStorage()) {
            return new Stored(address(operand), view.size(), view.signed());
        }
        Field field = operand instanceof Operand.Register register ? register.field() : Field.ABSENT;
        return switch (view) {
            case FIELD, CONSTANT ->
                operand instanceof Operand.Immediate immediate
                        ? new Immediate(immediate.field(), immediate.signed(), value.constant())
                        : new Immediate(field, false, 0);
            case LENGTH -> new Immediate(((Operand.Address) operand).length(), false, 1);
            case EFFECTIVE_ADDRESS -> address(operand);
            case ADDRESS -> new Narrowed(address(operand));
            case ADDRESS_REGISTER -> new AddressRegister(field);
            case DOUBLEWORD -> new Halves(field, Cpu.HIGH, 0);
            case ODD_DOUBLEWORD -> new Halves(field, Cpu.HIGH | 1, 1);
            case PAIR -> new Halves(field, 0, 1);
            case FLOATING, SHORT_FLOATING -> new Floating(field, view == View.FLOATING);
            case CONDITION_CODE -> new Condition();
            case HIGH_WORD, HIGH_LOW -> new Part(field, Cpu.HIGH, 0, view.size(), view.signed());
            case HIGH_HIGH -> new Part(field, Cpu.HIGH, 16, view.size(), view.signed());
            case LOW_HIGH -> new Part(field, 0, 16, view.size(), view.signed());
            default -> new Part(field, view == View.ODD_WORD ? 1 : 0, 0, view.size(), view.signed());
        };
    }

    private static Place address(Operand operand) {
        return operand instanceof Operand.Relative relative
                ? new Relative(relative)
                : new Based((Operand.Address) operand);
    }

    /** The low {@code size} bytes of a value, widened. */
    private static long widen(long value, int size, boolean signed) {
        int spare = Long.SIZE - 8 * size;
        return signed ? value << spare >> spare : value << spare >>> spare;
    }

    /** A field of the instruction, plus a constant. */
    record Immediate(Field field, boolean signed, long constant) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return (signed ? field.signed(bits) : field.unsigned(bits)) + constant;
        }
    }

    /** Bytes of one of {@link Cpu#registers}: the one whose index is the register's number ORed with {@code half}. */
    record Part(Field register, int half, int shift, int size, boolean signed) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return widen(cpu.registers()[(int) register.unsigned(bits) | half] >> shift, size, signed);
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            int index = (int) register.unsigned(bits) | half;
            int mask = (int) widen(-1, size, false) << shift;
            cpu.registers()[index] = (cpu.registers()[index] & ~mask) | ((int) value << shift & mask);
        }
    }

    /** Two of {@link Cpu#registers}, chosen as in {@link Part}, as 64 bits. */
    record Halves(Field register, int left, int right) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            int number = (int) register.unsigned(bits);
            return (long) cpu.registers()[number | left] << 32
                    | Integer.toUnsignedLong(cpu.registers()[number | right]);
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            int number = (int) register.unsigned(bits);
            cpu.registers()[number | left] = (int) (value >> 32);
            cpu.registers()[number | right] = (int) value;
        }
    }

    record AddressRegister(Field register) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            int number = (int) register.unsigned(bits);
            return number == 0 ? NO_TARGET : cpu.address(number);
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            cpu.setByMode((int) register.unsigned(bits), value);
        }
    }

    record Floating(Field register, boolean whole) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            int number = (int) register.unsigned(bits);
            return whole ? cpu.floating(number) : cpu.shortFloating(number);
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            if (whole) {
                cpu.setFloating((int) register.unsigned(bits), value);
            } else {
                cpu.setShortFloating((int) register.unsigned(bits), (int) value);
            }
        }
    }

    record Condition() implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return cpu.conditionCode();
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            cpu.setConditionCode((int) value);
        }
    }

    record Based(Operand.Address operand) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            long sum = operand.displacement(bits) + part(cpu, operand.baseRegister(bits));
            return (sum + part(cpu, operand.indexRegister(bits))) & cpu.addressMask();
        }

        private static long part(Cpu cpu, int register) {
            return register == 0 ? 0 : cpu.doubleword(register);
        }
    }

    record Relative(Operand.Relative operand) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return (address + operand.bytes(bits)) & cpu.addressMask();
        }
    }

    record Narrowed(Place effectiveAddress) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return Storage.narrow(effectiveAddress.read(cpu, bits, address));
        }
    }

    record Stored(Place effectiveAddress, int size, boolean signed) implements Place {
        @Override
        public long read(Cpu cpu, long bits, int address) {
            return widen(cpu.storage().load(locate(cpu, bits, address), size), size, signed);
        }

        @Override
        public void write(Cpu cpu, long bits, int address, long value) {
            cpu.storage().store(locate(cpu, bits, address), size, value);
        }

        private int locate(Cpu cpu, long bits, int address) {
            int operand = Storage.narrow(effectiveAddress.read(cpu, bits, address));
            if (effectiveAddress instanceof Relative) {
                Storage.requireAligned(operand, size);
            }
            return operand;
        }
    }
}
