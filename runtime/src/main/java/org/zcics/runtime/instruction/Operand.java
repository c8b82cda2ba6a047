package org.zcics.runtime.instruction;

/** One operand of an instruction as it is written in assembler, and where its bits lie. */
public sealed interface Operand {
    /** A register number. */
    record Register(Field field, Kind kind) implements Operand {
        public enum Kind {
            GENERAL,
            /** The even register of an even-odd pair. */
            GENERAL_PAIR,
            FLOATING,
            /** The lower register of a floating-point pair: 0, 1, 4, 5, 8, 9, 12 or 13. */
            FLOATING_PAIR,
            /** An access or a control register. */
            SPECIAL
        }

        public int number(long instruction) {
            return (int) field.unsigned(instruction);
        }

        /** Whether the instruction can name this register without a specification exception. */
        public boolean allows(int number) {
            return switch (kind) {
                case GENERAL_PAIR -> (number & 1) == 0;
                case FLOATING_PAIR -> (number & 2) == 0;
                default -> true;
            };
        }
    }

    /** A number or a mask. An optional one may be left out, and is then 0. */
    record Immediate(Field field, boolean signed, boolean optional) implements Operand {
        public long value(long instruction) {
            return signed ? field.signed(instruction) : field.unsigned(instruction);
        }
    }

    /** An address, held as a signed count of halfwords from the instruction. */
    record Relative(Field field) implements Operand {
        public long bytes(long instruction) {
            return 2 * field.signed(instruction);
        }
    }

    /**
     * {@code D(B)}, {@code D(X,B)} or {@code D(L,B)}. The displacement has 12 unsigned bits, or 20 signed ones if
     * {@code high} is present. The length field holds one less than the length.
     */
    record Address(Field base, Field low, Field high, Field index, Field length) implements Operand {
        public int displacement(long instruction) {
            return (int) (high.signed(instruction) << low.width() | low.unsigned(instruction));
        }

        public int baseRegister(long instruction) {
            return (int) base.unsigned(instruction);
        }

        public int indexRegister(long instruction) {
            return (int) index.unsigned(instruction);
        }

        public int lengthInBytes(long instruction) {
            return (int) length.unsigned(instruction) + 1;
        }

        /** The bits of this operand. {@code indexOrLength} is a register number, or the length less one. */
        public long encode(int displacement, int indexOrLength, int baseRegister) {
            return low.encode(displacement)
                    | high.encode(displacement >> low.width())
                    | index.encode(indexOrLength)
                    | length.encode(indexOrLength)
                    | base.encode(baseRegister);
        }
    }
}
