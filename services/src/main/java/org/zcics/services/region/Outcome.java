package org.zcics.services.region;

import org.jspecify.annotations.Nullable;

/** How a task ended. */
public sealed interface Outcome {
    /** The task ended normally, and asked for no other. */
    Ended FINISHED = new Ended(null, new byte[0], null, false);

    /**
     * What RETURN asked for.
     *
     * @param commarea empty if there is none
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Ended(
            @Nullable String nextTransaction,
            byte[] commarea,
            @Nullable Channel channel,
            boolean immediate) implements Outcome {}

    record Abended(String code, String program) implements Outcome {}

    /** No task was started. */
    enum Refused implements Outcome {
        UNKNOWN_TRANSACTION,
        DISABLED,
        SHUTTING_DOWN
    }
}
