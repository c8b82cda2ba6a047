package org.zcics.runtime.instruction;

import java.util.List;

/**
 * A name that the assembler knows: an instruction, or an extended mnemonic, which fixes some of its operands. To
 * assemble it, OR each operand's encoding into {@code bits} and take {@link #bytes}.
 */
public record Mnemonic(String name, long bits, List<Operand> operands) {
    /** In bytes. */
    public int length() {
        return Instruction.lengthOf(bits);
    }

    /** The bytes of this instruction with the given operand bits. */
    public byte[] bytes(long operandBits) {
        byte[] bytes = new byte[length()];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) ((bits | operandBits) >>> (40 - 8 * at));
        }
        return bytes;
    }
}
