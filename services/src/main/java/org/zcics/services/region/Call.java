package org.zcics.services.region;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.Keyword;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.Operand.Form;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/**
 * One execution of a command, as its method sees it. Reading an option that the program did not give is a mistake of
 * the method's; setting one does nothing, and neither does setting a constant. A bad address abends the task.
 */
public final class Call {
    private final Task task;
    private final Descriptor descriptor;
    private final Storage storage;
    /** R1 as it was at the call; setting a pointer may change the register. */
    private final int list;

    private @Nullable Aid aid;

    Call(Task task, Descriptor descriptor) {
        this.task = task;
        this.descriptor = descriptor;
        this.storage = task.cpu.storage();
        this.list = task.cpu.address(1);
    }

    public Task task() {
        return task;
    }

    public Region region() {
        return task.region();
    }

    public Level level() {
        return task.levels().current();
    }

    public Descriptor descriptor() {
        return descriptor;
    }

    public Dialect dialect() {
        return descriptor.dialect();
    }

    public boolean has(Keyword option) {
        return descriptor.operand(option) != null;
    }

    /** Whether the option is given without an argument. */
    public boolean isAlone(Keyword option) {
        Operand operand = descriptor.operand(option);
        return operand != null && operand.form() == Form.ALONE;
    }

    /** Whether the option is given as storage that the command may set: no number, string, literal or register. */
    public boolean isField(Keyword option) {
        Operand operand = descriptor.operand(option);
        return operand != null && operand.form() == Form.ADDRESS;
    }

    /** Whether the option is given as a field or a literal, and so has an {@link #address}. */
    public boolean isInStorage(Keyword option) {
        Operand operand = descriptor.operand(option);
        return operand != null && (operand.form() == Form.ADDRESS || operand.form() == Form.LITERAL);
    }

    private Operand operand(Keyword option) {
        Operand operand = descriptor.operand(option);
        if (operand == null) {
            throw new IllegalStateException(descriptor + " has no " + option.name());
        }
        return operand;
    }

    private int slot(Operand operand) {
        return storage.loadWord(list + Integer.BYTES * operand.slot());
    }

    private int address(Operand operand) {
        return masked(slot(operand));
    }

    private int masked(int word) {
        return word & Integer.MAX_VALUE & (int) task.cpu.addressMask();
    }

    /** Of an area, a field or a label. */
    public int address(Keyword option) {
        return address(operand(option));
    }

    /** The length that the compiler knew for an area, or {@link Operand#UNKNOWN_LENGTH}. */
    public int impliedLength(Keyword option) {
        return operand(option).value();
    }

    /** A halfword or fullword, with its sign; a CVDA; a byte, without one; or a time that is not in storage. */
    public int number(Keyword option) {
        Operand operand = operand(option);
        int size = operand.parameter().kind().size();
        return switch (operand.form()) {
            case ADDRESS, LITERAL ->
                size == 1
                        ? storage.loadByte(address(operand))
                        : size == 2 ? storage.loadHalfword(address(operand)) : storage.loadWord(address(operand));
            case VALUE -> slot(operand);
            case TEXT -> operand.text().charAt(0);
            case CONSTANT -> size == 2 ? (short) operand.value() : operand.value();
            case REGISTER -> task.cpu.word(operand.value());
            case ALONE -> throw new IllegalStateException(option.name() + " has no argument");
        };
    }

    public int number(Keyword option, int otherwise) {
        return has(option) && !isAlone(option) ? number(option) : otherwise;
    }

    /** The address that a pointer holds. */
    public int pointer(Keyword option) {
        return masked(number(option));
    }

    /** Characters of a fixed size, padded with blanks. */
    public byte[] bytes(Keyword option) {
        Operand operand = operand(option);
        int size = operand.parameter().kind().size();
        if (operand.form() == Form.ADDRESS) {
            return storage.read(address(operand), size);
        }
        byte[] given = operand.form() == Form.TEXT
                ? operand.text().getBytes(StandardCharsets.ISO_8859_1)
                : storage.read(address(operand), operand.value());
        byte[] padded = Arrays.copyOf(given, size);
        Arrays.fill(padded, Math.min(given.length, size), size, CodePage.SPACE);
        return padded;
    }

    /** {@link #bytes} as text, without trailing blanks. Encoding it again gives the same bytes, whatever they were. */
    public String name(Keyword option) {
        CodePage codePage = region().codePage();
        String constant = descriptor.constantName(option, codePage);
        return constant != null ? constant : codePage.decodeName(bytes(option));
    }

    /** The first bytes of an area or field. */
    public byte[] read(Keyword option, int length) {
        return storage.read(address(option), length);
    }

    /** The first of {@code lengths} that is given, and otherwise the length that {@code area} implies. */
    public int length(Keyword area, Keyword... lengths) {
        for (Keyword length : lengths) {
            if (has(length)) {
                return number(length);
            }
        }
        return impliedLength(area);
    }

    /** Stores at the start of an area or field. */
    public void write(Keyword option, byte[] bytes) {
        if (isField(option)) {
            storage.write(address(option), bytes);
        }
    }

    /** Stores text, cut or padded to the option's size if it has one. */
    public void setText(Keyword option, String text) {
        if (isField(option)) {
            int size = operand(option).parameter().kind().size();
            write(option, region().codePage().encode(text, size == 0 ? text.length() : size));
        }
    }

    public void setNumber(Keyword option, int value) {
        Operand operand = descriptor.operand(option);
        if (operand != null && operand.form() == Form.ADDRESS) {
            storage.store(address(operand), operand.parameter().kind().size(), value);
        }
    }

    public void setCvda(Keyword option, Cvda value) {
        setNumber(option, value.value());
    }

    /** Sets a register or a fullword. */
    public void setPointer(Keyword option, int address) {
        Operand operand = descriptor.operand(option);
        if (operand != null && operand.form() == Form.REGISTER) {
            task.cpu.setDoubleword(operand.value(), Integer.toUnsignedLong(address));
        } else {
            setNumber(option, address);
        }
    }

    /**
     * Hands data to the program through INTO or SET, and its whole length through {@code lengths}. INTO takes no more
     * than {@link #length} bytes. SET's copy lasts until the next one for an equal {@code owner}.
     *
     * @return false if INTO was too short, for which the method raises LENGERR
     */
    public boolean deliver(byte[] data, Object owner, Keyword... lengths) {
        int room = data.length;
        if (has(Option.INTO)) {
            room = Math.max(0, Math.min(room, length(Option.INTO, lengths)));
            storage.write(address(Option.INTO), data, 0, room);
        }
        for (Keyword length : lengths) {
            setNumber(length, data.length);
        }
        if (has(Option.SET)) {
            setPointer(Option.SET, task.storage().buffer(owner, data));
        }
        return room == data.length;
    }

    /** Sets EIBRSRCE, the name of what the command works on. */
    public void setResource(String name) {
        task.eib().setText(EibField.EIBRSRCE, name);
    }

    /** Says that the command has given this input to the program, so that HANDLE AID applies to its key. */
    public void received(Inbound input) {
        aid = input.aid();
    }

    @Nullable
    Aid aid() {
        return aid;
    }

    /** Whether NOHANDLE or RESP is given. */
    public boolean isNoHandle() {
        return has(Option.NOHANDLE) || has(Option.RESP);
    }

    /** Whether the program would branch to a label of its own on this condition. */
    public boolean handles(Condition condition) {
        int label = level().handlers.labelFor(condition);
        return !isNoHandle() && label != Handlers.DEFAULT && label != Handlers.IGNORE;
    }
}
