package org.zcics.runtime.instruction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of the {@link InstructionTable}. The operands and the meaning are parsed when first asked for. */
public final class Instruction {
    private final String name;
    private final String family;
    private final long opcodeBits;
    private final Format format;
    private final String syntax;
    private final String meaning;

    // Both are immutable, so a race only parses twice.
    private @Nullable List<Operand> operands;
    private @Nullable Semantics semantics;

    Instruction(String name, String family, long opcodeBits, Format format, String syntax, String meaning) {
        this.name = name;
        this.family = family;
        this.opcodeBits = opcodeBits;
        this.format = format;
        this.syntax = syntax;
        this.meaning = meaning;
    }

    /** The length in bytes that the first two bits of an opcode give. */
    public static int lengthOf(long bits) {
        return ((int) (bits >>> 46) + 3) & 6;
    }

    /** The instruction at {@code offset} in the form that {@link Field} reads. Bytes past the array count as 0. */
    public static long bitsAt(byte[] bytes, int offset) {
        int end = Math.min(offset + lengthOf((bytes[offset] & 0xFFL) << 40), bytes.length);
        long bits = 0;
        for (int at = offset; at < offset + 6; at++) {
            bits = bits << 8 | (at < end ? bytes[at] & 0xFF : 0);
        }
        return bits;
    }

    public String name() {
        return name;
    }

    /** The file of the table that holds this row, such as {@code decimal}. */
    public String family() {
        return family;
    }

    public int length() {
        return lengthOf(opcodeBits);
    }

    public Mnemonic mnemonic() {
        return new Mnemonic(name, opcodeBits, operands());
    }

    /** In the order in which they are written. */
    public List<Operand> operands() {
        List<Operand> parsed = operands;
        if (parsed == null) {
            List<Operand> found = new ArrayList<>();
            for (String word : operandWords()) {
                found.add(format.operand(word));
            }
            parsed = List.copyOf(found);
            operands = parsed;
        }
        return parsed;
    }

    /** The operand that the Principles of Operation gives this number. */
    Operand operand(char number) {
        for (String word : operandWords()) {
            if (word.charAt(1) == number) {
                return format.operand(word);
            }
        }
        throw new IllegalArgumentException(name + " has no operand " + number);
    }

    private List<String> operandWords() {
        return syntax.equals("-") ? List.of() : List.of(syntax.split(",", -1));
    }

    /** Whether each register pair that {@code bits} names is a proper one. */
    public boolean allowsRegisters(long bits) {
        for (Operand operand : operands()) {
            if (operand instanceof Operand.Register register && !register.allows(register.number(bits))) {
                return false;
            }
        }
        return true;
    }

    public Semantics semantics() {
        Semantics parsed = semantics;
        if (parsed == null) {
            parsed = new SemanticsParser(this).parse(meaning);
            semantics = parsed;
        }
        return parsed;
    }

    @Override
    public String toString() {
        return name;
    }
}
