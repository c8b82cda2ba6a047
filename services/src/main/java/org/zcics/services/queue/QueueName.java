package org.zcics.services.queue;

import java.nio.ByteBuffer;
import org.zcics.runtime.text.CodePage;

/** The 16 bytes that name a queue. Any bytes will do, and a shorter name is the same as one padded with blanks. */
public record QueueName(long high, long low) implements Comparable<QueueName> {
    public static final int LENGTH = 16;

    /** Takes the first 16 bytes. */
    public static QueueName of(byte[] name) {
        return new QueueName(word(name, 0), word(name, Long.BYTES));
    }

    private static long word(byte[] name, int start) {
        long word = 0;
        for (int at = start; at < start + Long.BYTES; at++) {
            word = word << Byte.SIZE | (at < name.length ? name[at] & 0xFF : CodePage.SPACE);
        }
        return word;
    }

    public byte[] bytes() {
        return ByteBuffer.allocate(LENGTH).putLong(high).putLong(low).array();
    }

    /** In EBCDIC order. */
    @Override
    public int compareTo(QueueName other) {
        return high != other.high ? Long.compareUnsigned(high, other.high) : Long.compareUnsigned(low, other.low);
    }
}
