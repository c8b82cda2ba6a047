package org.zcics.runtime.operation;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Work on short fields in a task's own array, for translated code, which has made sure that it may store there. */
public final class ShortFields {
    /** The longest field that {@link #move} takes. */
    public static final int LONGEST_MOVE = 2 * Long.BYTES;

    static final VarHandle FIRST_BYTE_LOWEST =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ShortFields() {}

    /**
     * MVC of a length that varies. Gives false, having done nothing, if it is too long or the source lies just before the
     * target. Throws, having done nothing, near the end of the array. It stores up to seven following bytes back unchanged.
     */
    public static boolean move(byte[] bytes, int target, int length, int source) {
        if (length > LONGEST_MOVE || (target > source && target < source + length)) {
            return false;
        }
        long head = (long) FIRST_BYTE_LOWEST.get(bytes, source);
        if (length <= Long.BYTES) {
            long kept = -2L << (8 * length - 1);
            FIRST_BYTE_LOWEST.set(bytes, target, (head & ~kept) | ((long) FIRST_BYTE_LOWEST.get(bytes, target) & kept));
        } else {
            int tail = length - Long.BYTES;
            FIRST_BYTE_LOWEST.set(bytes, target + tail, (long) FIRST_BYTE_LOWEST.get(bytes, source + tail));
            FIRST_BYTE_LOWEST.set(bytes, target, head);
        }
        return true;
    }
}
