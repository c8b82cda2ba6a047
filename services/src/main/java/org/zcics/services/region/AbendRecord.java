package org.zcics.services.region;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The state of a task when it abended.
 *
 * @param place the program, offset and source position
 * @param source the statement there; empty if it is not known
 * @param interruption the code of the program check, or 0 if there was none
 * @param registers the low words of the general registers
 */
public record AbendRecord(
        String code,
        String program,
        String cause,
        String place,
        String source,
        boolean dumped,
        int interruption,
        int instructionLength,
        long psw,
        List<Integer> registers) {
    /** The registers as they are stored. */
    public byte[] registerBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * registers.size());
        registers.forEach(bytes::putInt);
        return bytes.array();
    }
}
