package org.zcics.services.bms;

import org.zcics.runtime.command.Condition;
import org.zcics.services.region.ConditionException;

/** Why zCICS raises MAPFAIL. IBM's BMS knows only {@link #NO_DATA}, and passes over most of the others. */
enum MapFault {
    NO_SUCH_MAP(1),
    NO_DATA(2),
    NO_NAMED_FIELDS(3),
    NO_SUCH_FIELD(4),
    UNNAMED_FIELD(5),
    DATA_TOO_LONG(6),
    SYMBOLIC_MAP_TOO_SHORT(7),
    NOT_EDITABLE(8),
    BAD_ATTRIBUTE(9);

    private final int resp2;

    MapFault(int resp2) {
        this.resp2 = resp2;
    }

    ConditionException raised() {
        return new ConditionException(Condition.MAPFAIL, resp2);
    }
}
