package org.zcics.runtime.datastream;

import java.nio.ByteBuffer;
import java.util.List;

/** One write to a display. Immutable, so a screen that never changes can be built once. */
public final class Outbound {
    private final WriteCommand command;
    private final byte[] body;

    /** Takes {@code body} over: it is what follows the command, normally a WCC and orders. */
    public Outbound(WriteCommand command, byte[] body) {
        this.command = command;
        this.body = body;
    }

    public WriteCommand command() {
        return command;
    }

    /** What follows the command. Not a copy: callers only read it. */
    public byte[] body() {
        return body;
    }

    /** The {@link Wcc} bits, or 0 if it has no WCC. */
    public int wcc() {
        return command.takesOrders() && body.length > 0 ? body[0] & 0x3F : 0;
    }

    public boolean restoresKeyboard() {
        return command == WriteCommand.ERASE_ALL_UNPROTECTED || (wcc() & Wcc.RESTORE_KEYBOARD) != 0;
    }

    public List<Order> orders() {
        return command.takesOrders() && body.length > 0
                ? OrderReader.read(ByteBuffer.wrap(body).position(1))
                : List.of();
    }
}
