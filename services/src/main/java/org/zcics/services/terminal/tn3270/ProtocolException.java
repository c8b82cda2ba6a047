package org.zcics.services.terminal.tn3270;

import io.netty.handler.codec.DecoderException;

/** Why a connection cannot go on. The message goes to the log, and to a client that is still negotiating. */
final class ProtocolException extends DecoderException {
    private static final long serialVersionUID = 1L;

    ProtocolException(String message) {
        super(message);
    }
}
