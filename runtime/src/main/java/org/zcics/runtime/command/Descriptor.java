package org.zcics.runtime.command;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Operand.Form;
import org.zcics.runtime.text.CodePage;

/**
 * The read-only description of one EXEC CICS call, which follows its {@code SVC 254}. R1 addresses a list with a
 * fullword for each operand that is only known at run time.
 *
 * <pre>
 * byte 0     the length of the descriptor, in halfwords
 * byte 1     the version of this format (high four bits) and the dialect (low bit)
 * bytes 2-3  the function code
 * operands   the option's code; its form (high four bits) and a detail (low four); then inline bytes
 * padding    a zero, if the length would be odd
 * </pre>
 *
 * The detail is the register's number for REGISTER, and one less than the count of inline bytes for TEXT. For the other
 * forms it is the count of inline bytes, which hold a big-endian constant or implied length.
 */
public final class Descriptor {
    public static final int SVC = 254;
    public static final int HEADER_LENGTH = 4;
    public static final int MAXIMUM_LENGTH = 2 * 255;
    public static final int MAXIMUM_TEXT_LENGTH = 16;

    private static final int VERSION = 1;
    private static final int OPTIONS = Option.values().length;
    private static final Form[] FORMS = Form.values();

    private final Command command;
    private final Dialect dialect;
    private final int length;
    private final Operand[] operands;

    /** By an option's ordinal, one more than the index of its operand, or 0. A command's method asks for dozens. */
    private final byte[] places = new byte[OPTIONS];

    /** By operand, what {@link #constantName} has given. A race only decodes one twice. */
    private final @Nullable String[] names;

    private Descriptor(Command command, Dialect dialect, int length, Operand[] operands) {
        this.command = command;
        this.dialect = dialect;
        this.length = length;
        this.operands = operands;
        this.names = new String[operands.length];
        for (int index = operands.length - 1; index >= 0; index--) {
            if (operands[index].parameter().keyword() instanceof Option option) {
                places[option.ordinal()] = (byte) (index + 1);
            }
        }
    }

    /** The first four bytes of a descriptor of {@code length} bytes, padding included. */
    public static int header(Command command, Dialect dialect, int length) {
        return (length / 2) << 24 | VERSION << 20 | (dialect == Dialect.IBM ? 1 : 0) << 16 | command.function();
    }

    /** The first two bytes of an operand. */
    @SuppressWarnings("EnumOrdinal") // The order of the forms is part of the format.
    public static int tag(Parameter parameter, Form form, int detail) {
        return parameter.code() << 8 | form.ordinal() << 4 | detail;
    }

    /** Throws IllegalArgumentException if the bytes at {@code offset} are no descriptor that this release knows. */
    public static Descriptor decode(byte[] bytes, int offset) {
        require(offset >= 0 && offset <= bytes.length - HEADER_LENGTH, "it is cut off");
        int end = offset + 2 * (bytes[offset] & 0xFF);
        require(end >= offset + HEADER_LENGTH && end <= bytes.length, "its length is impossible");
        require((bytes[offset + 1] & 0xFE) == VERSION << 4, "its format is not that of this release");
        Command command = CommandTable.byFunction(number(bytes, offset + 2, 2));
        if (command == null) {
            throw bad("this release does not have its command");
        }
        List<Operand> operands = new ArrayList<>();
        int slots = 0;
        int at = offset + HEADER_LENGTH;
        while (at < end && bytes[at] != 0) {
            require(at + 2 <= end, "an operand is cut off");
            Parameter parameter = command.parameter(bytes[at] & 0xFF);
            int formCode = bytes[at + 1] >> 4 & 0xF;
            if (parameter == null || formCode >= FORMS.length) {
                throw bad("this release does not have one of its options of " + command);
            }
            Form form = FORMS[formCode];
            int detail = bytes[at + 1] & 0xF;
            int inline = form == Form.REGISTER ? 0 : form == Form.TEXT ? detail + 1 : detail;
            at += 2;
            require(at + inline <= end, "an operand is cut off");
            int value = switch (form) {
                case REGISTER -> detail;
                case ADDRESS, LITERAL -> inline == 0 ? Operand.UNKNOWN_LENGTH : number(bytes, at, inline);
                case CONSTANT -> number(bytes, at, inline);
                case ALONE, VALUE, TEXT -> 0;
            };
            String text = form == Form.TEXT ? new String(bytes, at, inline, StandardCharsets.ISO_8859_1) : "";
            operands.add(new Operand(parameter, form, form.hasSlot() ? slots++ : -1, value, text));
            at += inline;
        }
        require(end - at < 2, "it has bytes left over");
        Dialect dialect = (bytes[offset + 1] & 1) == 0 ? Dialect.ZCICS : Dialect.IBM;
        return new Descriptor(command, dialect, end - offset, operands.toArray(new Operand[0]));
    }

    private static int number(byte[] bytes, int offset, int length) {
        int value = 0;
        for (int index = 0; index < length; index++) {
            value = value << Byte.SIZE | (bytes[offset + index] & 0xFF);
        }
        return value;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw bad(otherwise);
        }
    }

    private static IllegalArgumentException bad(String cause) {
        return new IllegalArgumentException("not a usable EXEC CICS descriptor: " + cause);
    }

    /** In bytes; always even. */
    public int length() {
        return length;
    }

    public Command command() {
        return command;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** In the order in which the program wrote them. */
    public List<Operand> operands() {
        return List.of(operands);
    }

    /** The operand for an option, or null if the call does not give it. */
    public @Nullable Operand operand(Keyword keyword) {
        int index = indexOf(keyword);
        return index < 0 ? null : operands[index];
    }

    /** An option's string without trailing blanks; null if it has none. The code page must always be the program's. */
    public @Nullable String constantName(Keyword keyword, CodePage codePage) {
        int index = indexOf(keyword);
        if (index < 0 || operands[index].form() != Form.TEXT) {
            return null;
        }
        String name = names[index];
        if (name == null) {
            byte[] text = operands[index].text().getBytes(StandardCharsets.ISO_8859_1);
            int size = operands[index].parameter().kind().size();
            name = codePage.decodeName(Arrays.copyOf(text, Math.min(text.length, size)));
            names[index] = name;
        }
        return name;
    }

    private int indexOf(Keyword keyword) {
        return keyword instanceof Option option ? (places[option.ordinal()] & 0xFF) - 1 : search(keyword);
    }

    private int search(Keyword keyword) {
        for (int index = 0; index < operands.length; index++) {
            if (operands[index].parameter().keyword() == keyword) {
                return index;
            }
        }
        return -1;
    }

    /** The command and the names of its options. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(command.name());
        for (Operand operand : operands) {
            String name = operand.parameter().name();
            if (!command.name().endsWith(" " + name)) {
                text.append(' ').append(name);
            }
            if (operand.form() != Form.ALONE) {
                text.append("()");
            }
        }
        return text.toString();
    }
}
