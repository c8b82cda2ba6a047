package org.zcics.runtime.machine;

/** A request for storage would pass the limit. */
public final class StorageExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StorageExhaustedException(int length, int limit) {
        super("there is no room for " + Integer.toUnsignedString(length) + " more bytes; the limit is " + limit);
    }
}
