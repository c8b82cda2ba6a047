package org.zcics.services.terminal.local;

/** An {@link Operator} could not do what was asked, or did not see what was expected. */
public final class OperatorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OperatorException(String message) {
        super(message);
    }
}
