package org.zcics.runtime.cobol;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.zcics.runtime.machine.Storage;

/**
 * The constant part of a call for run-time support. The call is SVC 253, with register 0 pointing to this and register
 * 1 to a list that has each argument's address, followed by its length if that varies. The answer is in register 15,
 * and no other register changes unless the routine says so.
 *
 * <p>Programs store it as: version (1 byte), routine (1), variant (2), length of what follows (4), length of the script
 * (2), the script, and for each argument a byte of flags and its {@link FieldType}.
 *
 * @param variant the routine's flags, or which of its kind is meant
 * @param script the steps of a routine that takes several
 */
public record Request(Routine routine, int variant, List<Byte> script, List<Argument> arguments) {
    public static final int SVC = 253;

    private static final int VERSION = 1;
    private static final int HEADER = 8;
    private static final int VARYING = 1;
    private static final int REPEATED = 2;

    /**
     * One argument.
     *
     * @param repeated a figurative constant, which is as long as what it meets
     */
    public record Argument(FieldType type, boolean varying, boolean repeated) {}

    public byte[] encode() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(script.size() >> Byte.SIZE);
        body.write(script.size());
        script.forEach(body::write);
        for (Argument argument : arguments) {
            body.write((argument.varying ? VARYING : 0) | (argument.repeated ? REPEATED : 0));
            body.writeBytes(argument.type.encode());
        }
        return ByteBuffer.allocate(HEADER + body.size())
                .put((byte) VERSION)
                .put((byte) routine.ordinal())
                .putShort((short) variant)
                .putInt(body.size())
                .put(body.toByteArray())
                .array();
    }

    /** Throws IllegalArgumentException if the bytes there are not a request that this release knows. */
    public static Request at(Storage storage, int address) {
        ByteBuffer header = ByteBuffer.wrap(storage.read(address, HEADER));
        int version = header.get();
        if (version != VERSION) {
            throw new IllegalArgumentException(
                    "the COBOL support call has version " + version + ", and this release serves version " + VERSION);
        }
        try {
            Routine routine = Routine.values()[header.get()];
            int variant = header.getChar();
            ByteBuffer body = ByteBuffer.wrap(storage.read(address + HEADER, header.getInt()));
            List<Byte> script = new ArrayList<>();
            for (int count = body.getChar(); count > 0; count--) {
                script.add(body.get());
            }
            List<Argument> arguments = new ArrayList<>();
            while (body.hasRemaining()) {
                int flags = body.get();
                arguments.add(new Argument(FieldType.decode(body), (flags & VARYING) != 0, (flags & REPEATED) != 0));
            }
            return new Request(routine, variant, script, arguments);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new IllegalArgumentException("the COBOL support call is damaged, or is from a later release", e);
        }
    }
}
