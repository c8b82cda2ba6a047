package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.Kind;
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
    private final DescriptorConstant descriptor;

    CallSequence(Position position, Command command, Dialect dialect) {
        this.position = position;
        this.command = command;
        this.dialect = dialect;
        this.descriptor = new DescriptorConstant(command, dialect);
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
                descriptor.value(parameter);
            }
        } else if (argument.shape() instanceof Word.Text string) {
            if (!descriptor.text(parameter, string.characters())) {
                slots.add(new Slot(loadAddress(), "=C" + Operands.quote(string.characters())));
                descriptor.literal(parameter, string.characters().length());
            }
        } else if (argument.shape() instanceof Word.Literal literal) {
            slots.add(new Slot(loadAddress(), text));
            descriptor.literal(parameter, literal.length());
        } else if (argument.shape() instanceof Word.Field field) {
            String load = argument.indirect() ? "LY" : kind.type() == Kind.Type.LABEL ? "LARL" : loadAddress();
            slots.add(new Slot(load, text));
            descriptor.field(parameter, field.length());
        } else {
            descriptor.alone(parameter);
        }
    }

    /** zCICS reaches operands beyond a base register's 4 KB; IBM's programs are laid out for the shorter code. */
    private String loadAddress() {
        return dialect == Dialect.ZCICS ? "LAY" : "LA";
    }

    void constant(Parameter parameter, String expression) {
        descriptor.constant(parameter, expression);
    }

    void register(Parameter parameter, int number) {
        descriptor.register(parameter, number);
    }

    List<Statement> statements() {
        List<Statement> code = new ArrayList<>();
        fillList(code);
        if (!slots.isEmpty()) {
            code.add(statement("LA", "1," + LIST));
        }
        code.add(statement("SVC", String.valueOf(Descriptor.SVC)));
        code.add(statement("DC", descriptor.operands()));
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
