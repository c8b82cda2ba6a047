package org.zcics.cobol.generate;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.parse.Codes;
import org.zcics.cobol.parse.SyntaxError;

/**
 * The module that is being written: its instructions, its constants and its static storage. Branches are relative, so
 * code needs no base register. Registers 0, 1, 14 and 15 serve within one sequence, and 2 to 10 are handed out as a
 * stack.
 */
final class Code {
    static final int STATIC_BASE = 11;
    static final int CONSTANT_BASE = 12;
    static final int FRAME_BASE = 13;
    static final int ALWAYS = 15;

    private static final int FIRST_REGISTER = 2;
    private static final int SHORT_REACH = 4096;
    private static final int LONG_REACH = 1 << 19;
    private static final int BYTES_PER_CONSTANT = 256;

    private final List<Statement> statements = new ArrayList<>();
    private final ByteArrayOutputStream constants = new ByteArrayOutputStream();
    private final Map<Bytes, Address> pooled = new HashMap<>();
    private Position position;
    private int staticSize;
    private int labels;
    private int nextRegister = FIRST_REGISTER;
    private String pendingLabel = "";

    Code(Position position, int staticSize) {
        this.position = position;
        this.staticSize = (staticSize + Integer.BYTES) & -Integer.BYTES;
    }

    Position position() {
        return position;
    }

    /** The instructions that follow come from there. */
    void blame(Position source) {
        position = source;
    }

    SyntaxError beyondLimit(String limit) {
        return new SyntaxError(Codes.LIMIT, position, limit);
    }

    void emit(String operation, Object... operands) {
        if (statements.size() == Limit.STATEMENTS.maximum() || constants.size() > Limit.MODULE.maximum()) {
            throw beyondLimit("the limit is 1,000,000 instructions and 16 MB of constants for a source");
        }
        statements.add(Statement.of(position, pendingLabel, operation, StringUtils.join(operands, ',')));
        pendingLabel = "";
    }

    String newLabel() {
        return "L" + ++labels;
    }

    void mark(String label) {
        if (!pendingLabel.isEmpty()) {
            emit("EQU", "*");
        }
        pendingLabel = label;
    }

    void branch(int mask, String label) {
        emit("BRCL", mask, label);
    }

    void branch(Relator relator, String label) {
        branch(relator.mask(), label);
    }

    void jump(String label) {
        branch(ALWAYS, label);
    }

    /** An instruction that takes a register and a long displacement. It may change register 15. */
    void access(String operation, int register, Address address) {
        Address near = reach(address, -LONG_REACH, LONG_REACH, 15);
        emit(operation, register, near.displacement() + "(," + near.base() + ")");
    }

    /** An instruction that takes a short displacement and an immediate. It may change register 15. */
    void immediate(String operation, Address address, int value) {
        emit(operation, shortForm(address, "", 15), value);
    }

    /** An instruction with two fields and one length. It may change registers 14 and 15. */
    void fields(String operation, Address first, int length, Address second) {
        emit(operation, shortForm(first, length + ",", 14), shortForm(second, "", 15));
    }

    /** An instruction with two fields and two lengths. It may change registers 14 and 15. */
    void fields(String operation, Address first, int firstLength, Address second, int secondLength) {
        emit(operation, shortForm(first, firstLength + ",", 14), shortForm(second, secondLength + ",", 15));
    }

    /** Changes no other register, nor the condition code. */
    void loadAddress(int register, Address address) {
        if (address.displacement() >= -LONG_REACH && address.displacement() < LONG_REACH) {
            access("LAY", register, address);
        } else {
            int index = register == 0 ? 1 : register == address.base() ? 15 : register;
            emit("LGFI", index, address.displacement());
            emit("LA", register, "0(" + index + "," + address.base() + ")");
        }
    }

    private String shortForm(Address address, String length, int scratch) {
        Address near = reach(address, 0, SHORT_REACH, scratch);
        return near.displacement() + "(" + length + near.base() + ")";
    }

    private Address reach(Address address, int lowest, int limit, int scratch) {
        if (address.displacement() >= lowest && address.displacement() < limit) {
            return address;
        }
        loadAddress(scratch, address);
        return new Address(scratch, 0);
    }

    /** Applies a 64-bit operation to a register and a number, in its immediate form if the number fits that. */
    void withNumber(String immediateForm, String storageForm, int register, long number) {
        if (number == (int) number) {
            emit(immediateForm, register, number);
        } else {
            access(
                    storageForm,
                    register,
                    constant(ByteBuffer.allocate(Long.BYTES).putLong(number).array()));
        }
    }

    void loadNumber(int register, long number) {
        withNumber("LGFI", "LG", register, number);
    }

    Address constant(byte[] bytes) {
        return pooled.computeIfAbsent(new Bytes(bytes), unused -> {
            constants.writeBytes(new byte[bytes.length < Long.BYTES ? 0 : -constants.size() & (Long.BYTES - 1)]);
            constants.writeBytes(bytes);
            return new Address(CONSTANT_BASE, constants.size() - bytes.length);
        });
    }

    /** A word that is zero when the run unit starts. */
    Address staticWord() {
        staticSize += Integer.BYTES;
        return new Address(STATIC_BASE, staticSize - Integer.BYTES);
    }

    int staticSize() {
        return staticSize;
    }

    int takeRegister() {
        if (freeRegisters() == 0) {
            throw beyondLimit("this statement nests its subscripts too deeply; compute some of them before it");
        }
        return nextRegister++;
    }

    int freeRegisters() {
        return STATIC_BASE - nextRegister;
    }

    /** The register that would be taken next. */
    int registerMark() {
        return nextRegister;
    }

    /** Gives back this register, and those taken after it. */
    void release(int register) {
        nextRegister = register;
    }

    /** Ends the module with its constants, under {@code label}. */
    List<Statement> finish(String label) {
        emit("DS", "0D");
        mark(label);
        byte[] bytes = constants.toByteArray();
        for (int at = 0; at < bytes.length; at += BYTES_PER_CONSTANT) {
            emit(
                    "DC",
                    "X'" + HexFormat.of().formatHex(bytes, at, Math.min(at + BYTES_PER_CONSTANT, bytes.length)) + "'");
        }
        emit("END");
        return statements;
    }
}
