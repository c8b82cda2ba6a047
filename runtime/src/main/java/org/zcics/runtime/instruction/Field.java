package org.zcics.runtime.instruction;

/**
 * Adjacent bits of an instruction, numbered from the left as IBM numbers them. An instruction is held in the low 48
 * bits of a {@code long}, a shorter one padded on the right. A field of width 0 is absent, and reads as 0.
 */
public record Field(int position, int width) {
    public static final Field ABSENT = new Field(0, 0);

    private static final int INSTRUCTION_BITS = 48;

    public boolean isPresent() {
        return width != 0;
    }

    public long unsigned(long instruction) {
        return instruction >>> (INSTRUCTION_BITS - position - width) & mask();
    }

    public long signed(long instruction) {
        long sign = 1L << width >>> 1;
        return (unsigned(instruction) ^ sign) - sign;
    }

    /** The low bits of {@code value} in this field's place, to be ORed into an instruction. */
    public long encode(long value) {
        return (value & mask()) << (INSTRUCTION_BITS - position - width);
    }

    /** The largest unsigned value. */
    public long mask() {
        return (1L << width) - 1;
    }
}
