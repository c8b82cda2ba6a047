package org.zcics.services.file;

import org.zcics.runtime.command.Condition;
import org.zcics.services.region.ConditionException;

/**
 * File control's conditions with their RESP2 values. Where VSAM would have found the fault, its return code and reason
 * follow in EIBRCODE.
 */
enum FileCondition {
    UNDEFINED(Condition.FILENOTFOUND, 1),
    TOO_LONG_FOR_AREA(Condition.LENGERR, 11),
    TOO_LONG_FOR_FILE(Condition.LENGERR, 12),
    NOT_THE_FIXED_LENGTH(Condition.LENGERR, 14),
    NOT_ALLOWED(Condition.INVREQ, 20),
    DELETE_FROM_ESDS(Condition.INVREQ, 21),
    GENERIC_DELETE_WITHOUT_KEYS(Condition.INVREQ, 22),
    KEY_DIFFERS_FROM_RIDFLD(Condition.INVREQ, 23),
    READPREV_IN_GENERIC_BROWSE(Condition.INVREQ, 24),
    GENERIC_KEY_TOO_LONG(Condition.INVREQ, 25),
    WRONG_KEY_LENGTH(Condition.INVREQ, 26),
    UPDATE_OUTSTANDING(Condition.INVREQ, 28),
    REWRITE_WITHOUT_READ(Condition.INVREQ, 30),
    DELETE_WITHOUT_READ(Condition.INVREQ, 31),
    REQID_IN_USE(Condition.INVREQ, 33),
    READNEXT_WITHOUT_BROWSE(Condition.INVREQ, 34),
    ENDBR_WITHOUT_BROWSE(Condition.INVREQ, 35),
    RESETBR_WITHOUT_BROWSE(Condition.INVREQ, 36),
    IDENTIFICATION_CHANGED(Condition.INVREQ, 37),
    READPREV_WITHOUT_BROWSE(Condition.INVREQ, 41),
    NEGATIVE_KEY_LENGTH(Condition.INVREQ, 42),
    UNKNOWN_TOKEN(Condition.INVREQ, 47),
    DISABLED(Condition.DISABLED, 50),
    NOT_OPEN(Condition.NOTOPEN, 60),
    NO_RECORD(Condition.NOTFND, 80, 0x10),
    RBA_PAST_END(Condition.NOTFND, 80, 0x20),
    RBA_INSIDE_RECORD(Condition.NOTFND, 80, 0x6C),
    END_OF_FILE(Condition.ENDFILE, 90, 0x04),
    LOCKED(Condition.RECORDBUSY, 107),
    POSITION_LOST(Condition.ILLOGIC, 110, 0x58),
    KEY_CHANGED(Condition.ILLOGIC, 110, 0x60),
    ESDS_LENGTH_CHANGED(Condition.ILLOGIC, 110, 0x64),
    WRONG_IDENTIFICATION(Condition.ILLOGIC, 110, 0x68),
    TOO_SHORT_FOR_KEY(Condition.ILLOGIC, 110, 0x6C),
    INVALID_RRN(Condition.ILLOGIC, 110, 0xC0),
    MORE_WITH_THIS_KEY(Condition.DUPKEY, 140),
    KEY_TAKEN(Condition.DUPREC, 150, 0x08);

    private static final int LOGICAL_ERROR = 8;

    private final Condition condition;
    private final int resp2;
    private final int reason;

    FileCondition(Condition condition, int resp2) {
        this(condition, resp2, 0);
    }

    FileCondition(Condition condition, int resp2, int reason) {
        this.condition = condition;
        this.resp2 = resp2;
        this.reason = reason;
    }

    ConditionException raise() {
        return new ConditionException(condition, resp2)
                .withResponseDetail(reason == 0 ? 0 : LOGICAL_ERROR << 24 | reason << 16);
    }
}
