package org.zcics.runtime.datastream;

import java.util.Optional;

/** The first byte of what a display is sent. */
public enum WriteCommand {
    WRITE(0xF1, 0x01),
    ERASE_WRITE(0xF5, 0x05),
    ERASE_WRITE_ALTERNATE(0x7E, 0x0D),
    /** Takes no WCC and no orders, and restores the keyboard. */
    ERASE_ALL_UNPROTECTED(0x6F, 0x0F),
    /** Takes structured fields in place of a WCC and orders. */
    WRITE_STRUCTURED_FIELD(0xF3, 0x11);

    /** Goes before a command where one is optional: in zCICS's SEND data, and in its recorded streams. */
    public static final byte ESCAPE = 0x27;

    private final int code;
    private final int channelCode;

    WriteCommand(int code, int channelCode) {
        this.code = code;
        this.channelCode = channelCode;
    }

    /** Knows a command by its SNA code, or by the one that a channel-attached display had. */
    public static Optional<WriteCommand> of(int code) {
        for (WriteCommand command : values()) {
            if (command.code == (code & 0xFF) || command.channelCode == (code & 0xFF)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    public int code() {
        return code;
    }

    public boolean erases() {
        return this == ERASE_WRITE || this == ERASE_WRITE_ALTERNATE;
    }

    public boolean takesOrders() {
        return this == WRITE || erases();
    }
}
