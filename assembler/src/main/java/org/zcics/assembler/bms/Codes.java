package org.zcics.assembler.bms;

import org.zcics.assembler.source.Code;

/** What the BMS compiler reports. */
final class Codes {
    static final Code MISPLACED = Code.error("BMS001");
    static final Code BAD_NAME = Code.error("BMS002");
    static final Code UNKNOWN_OPERAND = Code.error("BMS003");
    static final Code BAD_VALUE = Code.error("BMS004");
    static final Code CONFLICT = Code.error("BMS005");
    static final Code MISSING_OPERAND = Code.error("BMS006");
    static final Code OUTSIDE_MAP = Code.error("BMS007");
    static final Code BAD_PICTURE = Code.error("BMS008");
    static final Code TOO_LARGE = Code.error("BMS009");
    static final Code UNSUPPORTED = Code.error("BMS010");
    static final Code TRUNCATED = Code.warning("BMS011");
    static final Code IGNORED = Code.warning("BMS012");

    private Codes() {}
}
