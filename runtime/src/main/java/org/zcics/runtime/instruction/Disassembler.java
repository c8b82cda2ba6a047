package org.zcics.runtime.instruction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Turns an instruction into a statement that assembles to the same bytes. */
public final class Disassembler {
    /** By opcode: the names to try, extended mnemonics before the instruction's own. */
    private static final Map<Integer, List<Mnemonic>> NAMES = new HashMap<>();

    /** An expression has 32 bits, and the instruction's own offset is added to this. */
    private static final long FARTHEST = 0x7000_0000;

    static {
        for (Mnemonic mnemonic : Mnemonics.all()) {
            List<Mnemonic> names =
                    NAMES.computeIfAbsent(InstructionTable.key(mnemonic.bits()), key -> new ArrayList<>());
            if (names.isEmpty()) {
                names.add(mnemonic);
            } else if (mnemonic.operands().size()
                    < names.get(names.size() - 1).operands().size()) {
                names.add(names.size() - 1, mnemonic);
            }
        }
    }

    private Disassembler() {}

    /**
     * The operation and operands, such as {@code L     1,8(0,13)}. There is none if no statement gives these bits: the
     * opcode is not assigned, a bit that the instruction does not use is set, a register pair is improper,
     * or a relative address is beyond what an expression can hold.
     */
    public static Optional<String> statement(long bits) {
        Instruction instruction = InstructionTable.decode(bits);
        if (instruction == null || !instruction.allowsRegisters(bits) || reachesTooFar(instruction, bits)) {
            return Optional.empty();
        }
        return NAMES.getOrDefault(InstructionTable.key(bits), List.of()).stream()
                .filter(mnemonic -> (bits & ~operandBits(mnemonic)) == mnemonic.bits())
                .findFirst()
                .map(mnemonic -> text(mnemonic, bits));
    }

    private static boolean reachesTooFar(Instruction instruction, long bits) {
        return instruction.operands().stream()
                .anyMatch(operand ->
                        operand instanceof Operand.Relative relative && Math.abs(relative.bytes(bits)) > FARTHEST);
    }

    private static long operandBits(Mnemonic mnemonic) {
        long bits = 0;
        for (Operand operand : mnemonic.operands()) {
            if (operand instanceof Operand.Register register) {
                bits |= register.field().encode(-1);
            } else if (operand instanceof Operand.Immediate immediate) {
                bits |= immediate.field().encode(-1);
            } else if (operand instanceof Operand.Relative relative) {
                bits |= relative.field().encode(-1);
            } else {
                bits |= ((Operand.Address) operand).encode(-1, -1, -1);
            }
        }
        return bits;
    }

    private static String text(Mnemonic mnemonic, long bits) {
        StringJoiner operands = new StringJoiner(",");
        for (Operand operand : mnemonic.operands()) {
            operands.add(text(operand, bits));
        }
        return String.format("%-5s %s", mnemonic.name(), operands).strip();
    }

    private static String text(Operand operand, long bits) {
        if (operand instanceof Operand.Register register) {
            return Integer.toString(register.number(bits));
        }
        if (operand instanceof Operand.Relative relative) {
            return (relative.bytes(bits) < 0 ? "*" : "*+") + relative.bytes(bits);
        }
        if (operand instanceof Operand.Immediate immediate) {
            int digits = immediate.field().width() / 4;
            return immediate.signed() || digits == 1
                    ? Long.toString(immediate.value(bits))
                    : "X'" + HexFormat.of().withUpperCase().toHexDigits(immediate.value(bits), digits) + "'";
        }
        Operand.Address address = (Operand.Address) operand;
        String first = "";
        if (address.index().isPresent()) {
            first = address.indexRegister(bits) + ",";
        } else if (address.length().isPresent()) {
            first = address.lengthInBytes(bits) + ",";
        }
        return address.displacement(bits) + "(" + first + address.baseRegister(bits) + ")";
    }
}
