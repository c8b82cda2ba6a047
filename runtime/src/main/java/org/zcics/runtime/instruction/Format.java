package org.zcics.runtime.instruction;

import org.zcics.runtime.instruction.Operand.Address;
import org.zcics.runtime.instruction.Operand.Immediate;
import org.zcics.runtime.instruction.Operand.Register;
import org.zcics.runtime.instruction.Operand.Relative;

/** The instruction formats of IBM's Principles of Operation. Each lists where operands 1, 2, 3 ... lie. */
enum Format {
    E(),
    I(bits(8, 8)),
    MII(nibble(8), bits(12, 12), bits(24, 24)),
    RI(nibble(8), bits(16, 16)),
    RIE_A(nibble(8), bits(16, 16), nibble(32)),
    RIE_B(nibble(8), nibble(12), nibble(32), bits(16, 16)),
    RIE_C(nibble(8), bits(32, 8), nibble(12), bits(16, 16)),
    RIE_D(nibble(8), bits(16, 16), nibble(12)),
    RIE_F(nibble(8), nibble(12), bits(16, 8), bits(24, 8), bits(32, 8)),
    RIL(nibble(8), bits(16, 32)),
    RIS(nibble(8), bits(32, 8), nibble(12), based(16)),
    RR(nibble(8), nibble(12)),
    RRD(nibble(16), nibble(28), nibble(24)),
    RRE(nibble(24), nibble(28)),
    RRF(nibble(24), nibble(28), nibble(16), nibble(20)),
    RRS(nibble(8), nibble(12), nibble(32), based(16)),
    RS(nibble(8), based(16), nibble(12)),
    RSI(nibble(8), bits(16, 16), nibble(12)),
    RSL_A(sized(16, 8, 4)),
    RSL_B(nibble(32), sized(16, 8, 8), nibble(36)),
    RSY(nibble(8), far(Field.ABSENT), nibble(12)),
    RX(nibble(8), indexed(12)),
    RXE(nibble(8), indexed(12), nibble(32)),
    RXF(nibble(32), indexed(12), nibble(8)),
    RXY(nibble(8), far(new Field(12, 4))),
    S(based(16), based(16)),
    SI(based(16), bits(8, 8)),
    SIL(based(16), bits(32, 16)),
    SIY(far(Field.ABSENT), bits(8, 8)),
    SMI(nibble(8), bits(32, 16), based(16)),
    SS_A(sized(16, 8, 8), based(32)),
    SS_B(sized(16, 8, 4), sized(32, 12, 4)),
    SS_C(sized(16, 8, 4), based(32), nibble(12)),
    SS_D(indexed(8), based(32), nibble(12)),
    SS_E(nibble(8), based(16), nibble(12), based(32)),
    SS_F(based(16), sized(32, 8, 8)),
    SSE(based(16), based(32)),
    SSF(based(16), based(32), nibble(8));

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final Operand[] slots;

    Format(Operand... slots) {
        this.slots = slots;
    }

    /** The operand that the table writes as a letter for its kind and its number, such as {@code r1} or {@code m3?}. */
    Operand operand(String word) {
        Operand slot = slots[word.charAt(1) - '1'];
        if (word.charAt(0) == 's') {
            return (Address) slot;
        }
        Field field = ((Immediate) slot).field();
        return switch (word.charAt(0)) {
            case 'r' -> new Register(field, Register.Kind.GENERAL);
            case 'e' -> new Register(field, Register.Kind.GENERAL_PAIR);
            case 'f' -> new Register(field, Register.Kind.FLOATING);
            case 'x' -> new Register(field, Register.Kind.FLOATING_PAIR);
            case 'c' -> new Register(field, Register.Kind.SPECIAL);
            case 'i' -> new Immediate(field, true, word.endsWith("?"));
            case 'u', 'm' -> new Immediate(field, false, word.endsWith("?"));
            case 'j' -> new Relative(field);
            default -> throw new IllegalArgumentException("no such kind of operand: " + word);
        };
    }

    private static Operand bits(int position, int width) {
        return new Immediate(new Field(position, width), false, false);
    }

    private static Operand nibble(int position) {
        return bits(position, 4);
    }

    private static Operand based(int position) {
        return sized(position, 0, 0);
    }

    private static Operand sized(int position, int lengthPosition, int lengthWidth) {
        Field length = new Field(lengthPosition, lengthWidth);
        return new Address(new Field(position, 4), new Field(position + 4, 12), Field.ABSENT, Field.ABSENT, length);
    }

    private static Operand indexed(int indexPosition) {
        return new Address(
                new Field(16, 4), new Field(20, 12), Field.ABSENT, new Field(indexPosition, 4), Field.ABSENT);
    }

    private static Operand far(Field index) {
        return new Address(new Field(16, 4), new Field(20, 12), new Field(32, 8), index, Field.ABSENT);
    }
}
