package org.zcics.runtime.datastream;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a display sends when a key is pressed: the AID, then the cursor and the modified fields, if the key has any. */
public final class Inbound {
    /** The AID and the cursor. */
    public static final int HEADER_LENGTH = 3;

    private static final int SBA_LENGTH = 3;

    /** {@code length} bytes at {@code offset} of the {@link #record}, for the screen from {@code position} on. */
    public record Field(int position, int offset, int length) {}

    private final byte[] record;

    /** Takes {@code record} over. Any bytes will do, as long as there is one. */
    public Inbound(byte[] record) {
        if (record.length == 0) {
            throw new IllegalArgumentException("an inbound record starts with an AID");
        }
        this.record = record;
    }

    /** What a cleared screen sends when {@code text} has been typed at its start. */
    public static Inbound unformatted(Aid aid, byte[] text) {
        return new Inbound(ByteBuffer.allocate(HEADER_LENGTH + text.length)
                .put((byte) aid.code())
                .putShort((short) BufferAddress.encode(text.length))
                .put(text)
                .array());
    }

    /** All of it, from the AID on. Not a copy: callers only read it. */
    public byte[] record() {
        return record;
    }

    public Aid aid() {
        return Aid.of(record[0]);
    }

    /** The cursor's position, or 0 after a short read. */
    public int cursor() {
        return record.length < HEADER_LENGTH ? 0 : BufferAddress.decode(record, 1);
    }

    /** What follows the AID and the cursor. */
    public byte[] data() {
        return Arrays.copyOfRange(record, Math.min(HEADER_LENGTH, record.length), record.length);
    }

    /** Whether the data starts with an SBA, as it does when it comes from a screen with fields. */
    public boolean isFormatted() {
        return record.length > HEADER_LENGTH && record[HEADER_LENGTH] == Order.SBA;
    }

    /** Whether it ends within the cursor's address or an SBA, as nothing from a display does. */
    public boolean isCutOff() {
        if (aid() == Aid.NONE || record.length == 1) {
            // A structured field, which has a layout of its own, or a key alone.
            return false;
        }
        int at = HEADER_LENGTH;
        while (at < record.length) {
            at += record[at] == Order.SBA ? SBA_LENGTH : 1;
        }
        return at > record.length;
    }

    /** A field's position is that of its first character. A screen without fields gives one, at position 0. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        int at = HEADER_LENGTH;
        while (at < record.length) {
            int position = 0;
            if (record[at] == Order.SBA) {
                if (at + SBA_LENGTH > record.length) {
                    break;
                }
                position = BufferAddress.decode(record, at + 1);
                at += SBA_LENGTH;
            }
            int start = at;
            while (at < record.length && record[at] != Order.SBA) {
                at++;
            }
            fields.add(new Field(position, start, at - start));
        }
        return fields;
    }

    public byte[] bytes(Field field) {
        return Arrays.copyOfRange(record, field.offset(), field.offset() + field.length());
    }
}
