package org.zcics.services.access;

import java.io.IOException;

/** A user, password, certificate or key that cannot be used. The message is one line that says what to do. */
public final class AccessException extends IOException {
    private static final long serialVersionUID = 1L;

    AccessException(String message) {
        super(message);
    }

    AccessException(String message, Throwable cause) {
        super(message, cause);
    }
}
