package org.zcics.assembler.cics;

import java.util.HexFormat;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Operand.Form;
import org.zcics.runtime.command.Parameter;

/** Writes the {@link Descriptor} of one call, for any language, as the operands of a DC statement. */
public final class DescriptorConstant {
    private final Command command;
    private final Dialect dialect;
    private final StringBuilder constants = new StringBuilder();
    private int length = Descriptor.HEADER_LENGTH;

    public DescriptorConstant(Command command, Dialect dialect) {
        this.command = command;
        this.dialect = dialect;
    }

    public void alone(Parameter parameter) {
        tag(parameter, Form.ALONE, 0);
    }

    public void constant(Parameter parameter, String expression) {
        int size = parameter.kind().size();
        tag(parameter, Form.CONSTANT, size);
        inline("AL" + size + "(" + expression + ")", size);
    }

    public void register(Parameter parameter, int number) {
        tag(parameter, Form.REGISTER, number);
    }

    /** The next word of the list holds the value itself. */
    public void value(Parameter parameter) {
        tag(parameter, Form.VALUE, 0);
    }

    /** Puts a string into the descriptor, or returns false if it must be passed as a {@link #literal}. */
    public boolean text(Parameter parameter, String characters) {
        Kind.Type type = parameter.kind().type();
        String used = type == Kind.Type.BYTE ? characters.substring(0, 1) : characters;
        if (type == Kind.Type.DATA || type == Kind.Type.FIELD || used.length() > Descriptor.MAXIMUM_TEXT_LENGTH) {
            return false;
        }
        tag(parameter, Form.TEXT, used.length() - 1);
        inline("CL" + used.length() + Operands.quote(used), used.length());
        return true;
    }

    /** The next word of the list addresses a constant. */
    public void literal(Parameter parameter, int literalLength) {
        address(parameter, Form.LITERAL, literalLength);
    }

    /** The next word of the list addresses a field or a label. {@code fieldLength} is negative if it is not known. */
    public void field(Parameter parameter, int fieldLength) {
        Kind.Type type = parameter.kind().type();
        boolean sized = type == Kind.Type.DATA || type == Kind.Type.FIELD || type == Kind.Type.TIME;
        address(parameter, Form.ADDRESS, sized ? fieldLength : -1);
    }

    private void address(Parameter parameter, Form form, int impliedLength) {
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

    public String operands() {
        String header = hex(Descriptor.header(command, dialect, length + length % 2), Descriptor.HEADER_LENGTH);
        return header + constants + (length % 2 == 0 ? "" : ",X'00'");
    }
}
