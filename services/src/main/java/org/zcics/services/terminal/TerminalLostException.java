package org.zcics.services.terminal;

/** The terminal that was being written to or read has gone. */
public final class TerminalLostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TerminalLostException(String terminal) {
        super("terminal " + terminal + " has disconnected", null, false, false);
    }
}
