package org.zcics.runtime.instruction;

/** How a {@link Value} looks at its operand. The table writes the prefix and then the operand's number. */
public enum View {
    // The rightmost bits of a general register, or the bytes at an address.
    BYTE("b", 1, true),
    UNSIGNED_BYTE("ub", 1, false),
    HALFWORD("h", 2, true),
    UNSIGNED_HALFWORD("uh", 2, false),
    WORD("w", 4, true),
    UNSIGNED_WORD("uw", 4, false),
    DOUBLEWORD("g", 8, true),

    // Other parts of a general register: bits 0-31, 0-15, 16-31 and 32-47.
    HIGH_WORD("hi", 4, true),
    HIGH_HIGH("hh", 2, false),
    HIGH_LOW("hl", 2, false),
    LOW_HIGH("lh", 2, false),

    /** The low words of an even-odd pair, as 64 bits. */
    PAIR("p", 8, true),
    /** The low word of the odd register of the operand's pair. */
    ODD_WORD("ow", 4, true),
    ODD_DOUBLEWORD("og", 8, true),
    /** A register as an address: all of it in 64-bit mode, else its low word. As a target, register 0 means none. */
    ADDRESS_REGISTER("ar", 8, false),

    /** The 64 bits of a floating-point register. */
    FLOATING("f", 8, true),
    /** The left half of a floating-point register. Storing it keeps the right half. */
    SHORT_FLOATING("sf", 4, true),

    /** The number in the instruction: an immediate, a mask or a register number. Written i, m or r. */
    FIELD("i", 4, true),
    /** An address at which to reach storage. One beyond 31 bits becomes one that no storage has. */
    ADDRESS("a", 4, false),
    /** An address as arithmetic: all its bits under the addressing mode. */
    EFFECTIVE_ADDRESS("ea", 8, false),
    /** The length of a storage operand, in bytes. */
    LENGTH("l", 4, false),
    CONDITION_CODE("cc", 4, false),
    /** A number written in the row. */
    CONSTANT("", 4, true);

    private final String prefix;
    private final int size;
    private final boolean signed;

    View(String prefix, int size, boolean signed) {
        this.prefix = prefix;
        this.size = size;
        this.signed = signed;
    }

    static View withPrefix(String prefix) {
        for (View view : values()) {
            if (view.prefix.equals(prefix)) {
                return view;
            }
        }
        if (prefix.equals("m") || prefix.equals("r")) {
            return FIELD;
        }
        throw new IllegalArgumentException("no such view: " + prefix);
    }

    /** In bytes. */
    public int size() {
        return size;
    }

    /** Whether widening copies the sign. */
    public boolean signed() {
        return signed;
    }
}
