package org.zcics.services.terminal.tn3270;

import io.netty.buffer.ByteBuf;

/** What a Telnet peer says, and the protocol's codes. */
sealed interface Telnet {
    int IAC = 255;
    int DONT = 254;
    int DO = 253;
    int WONT = 252;
    int WILL = 251;
    int SB = 250;
    int SE = 240;
    int EOR = 239;

    int BINARY = 0;
    int TERMINAL_TYPE = 24;
    int END_OF_RECORD = 25;
    int TN3270E = 40;

    /** DO, DONT, WILL or WONT. */
    record Verb(int verb, int option) implements Telnet {}

    @SuppressWarnings("ArrayRecordComponent") // Handed on once, never compared.
    record Subnegotiation(int option, byte[] content) implements Telnet {}

    /** The bytes up to an end-of-record mark. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on once, never compared.
    record Data(byte[] content) implements Telnet {}

    /** Writes {@code bytes} with each IAC doubled. */
    static void escape(byte[] bytes, ByteBuf out) {
        int start = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == (byte) IAC) {
                out.writeBytes(bytes, start, at + 1 - start);
                start = at;
            }
        }
        out.writeBytes(bytes, start, bytes.length - start);
    }
}
