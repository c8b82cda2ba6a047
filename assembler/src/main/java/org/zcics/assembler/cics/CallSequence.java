package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.Operand.Form;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.Parameter;
import org.zcics.runtime.command.Word;

/**
 * The statements of one call: addresses into DFHEIPL, R1 to that list, the SVC, and the descriptor. It changes only R0
 * and R1, and stores nothing in the program.
 */
final class CallSequence {
    /** The list in the DSA. */
    static final String LIST = "DFHEIPL";

    /** What puts a word into the list: an instruction that loads {@code operand}, or none for a register. */
    private record Slot(String load, String operand) {}

    private final Position position;
    private final Command command;
    private final Dialect dialect;
    private final List<Slot> slots = new ArrayList<>();
    private final StringBuilder constants = new StringBuilder();
    private int length = Descriptor.HEADER_LENGTH;

    CallSequence(Position position, Command command, Dialect dialect) {
        this.position = position;
        this.command = command;
        this.dialect = dialect;
    }

    Parameter parameter(Option option) {
        return Objects.requireNonNull(command.parameter(option.name()));
    }

    void add(Parameter parameter, Argument argument) {
        Kind kind = parameter.kind();
        String text = argument.text();
        if (argument.shape() instanceof Word.Constant constant) {
            if (kind.type() != Kind.Type.POINTER) {
                constant(parameter, text);
            } else if (kind.use() == Kind.Use.RECEIVED) {
                register(parameter, constant.value());
            } else {
                slots.add(new Slot("", text));
                tag(parameter, Form.VALUE, 0);
            }
        } else if (argument.shape() instanceof Word.Text string) {
            text(parameter, string.characters());
        } else if (argument.shape() instanceof Word.Literal literal) {
            address(parameter, Form.LITERAL, new Slot(loadAddress(), text), literal.length());
        } else if (argument.shape() instanceof Word.Field field) {
            boolean sized =
                    kind.type() == Kind.Type.DATA || kind.type() == Kind.Type.FIELD || kind.type() == Kind.Type.TIME;
            String load = argument.indirect() ? "LY" : kind.type() == Kind.Type.LABEL ? "LARL" : loadAddress();
            address(parameter, Form.ADDRESS, new Slot(load, text), sized ? field.length() : Operand.UNKNOWN_LENGTH);
        } else {
            tag(parameter, Form.ALONE, 0);
        }
    }

    /** zCICS reaches operands beyond a base register's 4 KB; IBM's programs are laid out for the shorter code. */
    private String loadAddress() {
        return dialect == Dialect.ZCICS ? "LAY" : "LA";
    }

    void constant(Parameter parameter, String expression) {
        int size = parameter.kind().size();
        tag(parameter, Form.CONSTANT, size);
        inline("AL" + size + "(" + expression + ")", size);
    }

    void register(Parameter parameter, int number) {
        tag(parameter, Form.REGISTER, number);
    }

    private void text(Parameter parameter, String characters) {
        Kind.Type type = parameter.kind().type();
        String used = type == Kind.Type.BYTE ? characters.substring(0, 1) : characters;
        if (type == Kind.Type.DATA || type == Kind.Type.FIELD || used.length() > Descriptor.MAXIMUM_TEXT_LENGTH) {
            address(parameter, Form.LITERAL, new Slot(loadAddress(), "=C" + Operands.quote(used)), used.length());
        } else {
            tag(parameter, Form.TEXT, used.length() - 1);
            inline("CL" + used.length() + Operands.quote(used), used.length());
        }
    }

    private void address(Parameter parameter, Form form, Slot slot, int impliedLength) {
        slots.add(slot);
        int size = impliedLength < 0 ? 0 : impliedLength <= 0xFF ? 1 : impliedLength <= 0xFFFF ? 2 : 4;
        tag(parameter, form, size);
        if (size > 0) {
            inline("AL" + size + "(" + impliedLength + ")", size);
        }
    }

    private void tag(Parameter parameter, Form form, int detail) {
        inline(hex(Descriptor.tag(parameter, form, detail), 2), 2);
    }

    private static String hex(int value, int bytes) {
        return "X'" + HexFormat.of().withUpperCase().toHexDigits(value, 2 * bytes) + "'";
    }

    private void inline(String constant, int size) {
        constants.append(',').append(constant);
        length += size;
    }

    List<Statement> statements() {
        List<Statement> code = new ArrayList<>();
        fillList(code);
        if (!slots.isEmpty()) {
            code.add(statement("LA", "1," + LIST));
        }
        code.add(statement("SVC", String.valueOf(Descriptor.SVC)));
        String header = hex(Descriptor.header(command, dialect, length + length % 2), Descriptor.HEADER_LENGTH);
        code.add(statement("DC", header + constants + (length % 2 == 0 ? "" : ",X'00'")));
        return code;
    }

    private void fillList(List<Statement> code) {
        // Registers go first, as R0 and R1 may be among them.
        for (int index = 0; index < slots.size(); index++) {
            if (slots.get(index).load().isEmpty()) {
                code.add(statement("ST", slots.get(index).operand() + "," + word(index)));
            }
        }
        // IBM's CICS does not let R1 be an operand's base, so there it can carry every second address.
        boolean inPairs = dialect == Dialect.IBM
                && slots.stream()
                        .noneMatch(
                                slot -> slot.load().isEmpty() || slot.operand().endsWith(")"));
        int index = 0;
        while (index < slots.size()) {
            int count = inPairs && index + 1 < slots.size() ? 2 : 1;
            if (!slots.get(index).load().isEmpty()) {
                for (int register = 0; register < count; register++) {
                    Slot slot = slots.get(index + register);
                    code.add(statement(slot.load(), register + "," + slot.operand()));
                }
                code.add(count == 2 ? statement("STM", "0,1," + word(index)) : statement("ST", "0," + word(index)));
            }
            index += count;
        }
    }

    private static String word(int index) {
        return index == 0 ? LIST : LIST + "+" + Integer.BYTES * index;
    }

    private Statement statement(String operation, String operands) {
        return Statement.of(position, "", operation, operands);
    }
}
