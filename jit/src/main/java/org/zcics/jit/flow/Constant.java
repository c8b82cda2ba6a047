package org.zcics.jit.flow;

import java.math.BigInteger;
import org.zcics.runtime.machine.BlockMap;

/** Bytes of the image that the program is not expected to change. To an {@code address}, loading adds the origin. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Constant(int offset, byte[] bytes, boolean address) {
    /** Of the last eight bytes at most. */
    public long value(boolean signed) {
        return (signed ? new BigInteger(bytes) : new BigInteger(1, bytes)).longValue();
    }

    BlockMap.Span span() {
        return new BlockMap.Span(BlockMap.CONSTANT, offset, offset + bytes.length, false);
    }
}
