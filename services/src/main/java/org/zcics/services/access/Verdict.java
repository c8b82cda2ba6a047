package org.zcics.services.access;

import java.time.Duration;

/** The answer to a name and a password. */
public sealed interface Verdict {
    record Accepted(User user) implements Verdict {}

    /** The password was not looked at, because failures came before it or too many others are being checked. */
    record TryLater(Duration delay) implements Verdict {
        /** Rounded up. */
        public long seconds() {
            return delay.plusSeconds(1).minusNanos(1).toSeconds();
        }
    }

    enum Refused implements Verdict {
        /** The name or the password; nothing tells which. */
        WRONG,
        /** Only when a password is being changed. */
        BAD_NEW_PASSWORD,
        /** The user list cannot be read, or the region is closing. */
        UNAVAILABLE
    }
}
