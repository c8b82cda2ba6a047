package org.zcics.services.cobol;

import java.nio.ByteBuffer;

/** A condition that a Language Environment service reports in its feedback code. */
final class Feedback extends RuntimeException {
    static final int LENGTH = 12;

    static final int INSUFFICIENT_DATA = 2507;
    static final int BAD_DATE = 2508;
    static final int LILIAN_OUT_OF_RANGE = 2512;
    static final int DATE_OUT_OF_RANGE = 2513;
    static final int BAD_MONTH = 2517;
    static final int BAD_PICTURE = 2518;
    static final int NOT_NUMERIC = 2520;

    private static final long serialVersionUID = 1L;
    private static final short SEVERE = 3;

    /** A token of the first kind, severe and IBM's own; then CEE in EBCDIC. */
    private static final int CONTROL_AND_FACILITY = 0x59C3C5C5;

    private final int number;

    Feedback(int number, String meaning) {
        super("CEE" + number + "S " + meaning, null, false, false);
        this.number = number;
    }

    byte[] token() {
        return ByteBuffer.allocate(LENGTH)
                .putShort(SEVERE)
                .putShort((short) number)
                .putInt(CONTROL_AND_FACILITY)
                .array();
    }
}
