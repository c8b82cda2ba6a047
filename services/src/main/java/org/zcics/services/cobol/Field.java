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
    private final Storage storage;
    private final Request.Argument argument;

    /** For a signed halfword or word, as counters mostly are, the first value beyond its picture; otherwise 0. */
    private final long plainLimit;

    private int address;
    private int length;

    Field(Storage storage, Request.Argument argument) {
        this.storage = storage;
        this.argument = argument;
        FieldType type = argument.type();
        this.length = type.size();
        boolean plain = type.isBinary() && type.isSigned() && type.scale() == 0 && length <= Integer.BYTES;
        this.plainLimit = plain ? (long) Math.pow(10, type.digits()) : 0;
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
        if (plainLimit == 0) {
            return number().longValue();
        }
        return length == Integer.BYTES ? storage.loadWord(address) : (short) storage.loadHalfword(address);
    }

    void setInteger(long value) {
        if (value <= -plainLimit || value >= plainLimit) {
            setNumber(BigDecimal.valueOf(value));
        } else if (length == Integer.BYTES) {
            storage.storeWord(address, (int) value);
        } else {
            storage.storeHalfword(address, (int) value);
        }
    }

    /** As MOVE does. */
    void receive(FieldType from, byte[] source) {
        storage.requireReadable(address, length);
        setBytes(Moves.move(from, source, type(), length));
    }
}
