package org.zcics.services.cobol;

import java.math.BigDecimal;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Moves;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.Storage;

/** An argument of the call that is being served. The same object serves each time that call is made. */
final class Field {
    /** By number of digits, the first value that is too large. */
    private static final int[] LIMITS = {
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private final Storage storage;
    private final Request.Argument argument;
    private int address;
    private int length;

    Field(Storage storage, Request.Argument argument) {
        this.storage = storage;
        this.argument = argument;
        this.length = argument.type().size();
    }

    /** Reads its place from a parameter list, and gives the address of the next entry. */
    int locate(int entry) {
        address = storage.loadWord(entry) & Integer.MAX_VALUE;
        if (!argument.varying()) {
            return entry + Integer.BYTES;
        }
        length = storage.loadWord(entry + Integer.BYTES);
        if (length < 0) {
            throw new ProgramCheck(Interruption.ADDRESSING, "a field has the length " + length);
        }
        return entry + 2 * Integer.BYTES;
    }

    FieldType type() {
        return argument.type();
    }

    boolean isFigurative() {
        return argument.repeated();
    }

    int address() {
        return address;
    }

    int length() {
        return length;
    }

    byte[] bytes() {
        return storage.read(address, length);
    }

    /** Stores at its start, and leaves the rest alone. */
    void setBytes(byte[] bytes) {
        storage.write(address, bytes);
    }

    BigDecimal number() {
        return Numbers.read(type(), bytes());
    }

    /** Digits that do not fit are lost. */
    void setNumber(BigDecimal value) {
        setBytes(Numbers.write(type(), value));
    }

    long integer() {
        return isPlainBinary()
                ? storage.load(address, length) << (Long.SIZE - Byte.SIZE * length) >> (Long.SIZE - Byte.SIZE * length)
                : number().longValue();
    }

    void setInteger(long value) {
        if (isPlainBinary() && Math.abs(value) < LIMITS[Math.min(type().digits(), LIMITS.length - 1)]) {
            storage.store(address, length, value);
        } else {
            setNumber(BigDecimal.valueOf(value));
        }
    }

    /** As pointers and counters mostly are. */
    private boolean isPlainBinary() {
        return type().isBinary() && type().isSigned() && type().scale() == 0;
    }

    /** As MOVE does. */
    void receive(FieldType from, byte[] source) {
        storage.requireReadable(address, length);
        setBytes(Moves.move(from, source, type(), length));
    }
}
