package org.zcics.services.store;

import org.jspecify.annotations.Nullable;

/** The store cannot do what was asked. The message names the store and the cause, and is fit to show a user. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What a caller may conclude. */
    public enum Kind {
        /** Nothing was changed. */
        FAILED,
        /** Nothing was changed, for lack of room. */
        FULL,
        /** The store must not be used: another region has it, or a later release wrote it. */
        REFUSED,
        /** The connection or the disk failed during a write, which either happened whole or did not happen. */
        IN_DOUBT
    }

    private final Kind kind;

    public StoreException(String message) {
        this(Kind.FAILED, message, null);
    }

    StoreException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
