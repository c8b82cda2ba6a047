package org.zcics.runtime.command;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.zcics.runtime.application.Dialect;

/** The fields of the EXEC interface block, in IBM's order, followed by those that only zCICS has. */
public enum EibField {
    EIBTIME('P', 4),
    EIBDATE('P', 4),
    EIBTRNID('C', 4),
    EIBTASKN('P', 4),
    EIBTRMID('C', 4),
    EIBRSVD1('H', 2),
    EIBCPOSN('H', 2),
    EIBCALEN('H', 2),
    EIBAID('C', 1),
    EIBFN('C', 2),
    EIBRCODE('C', 6),
    EIBDS('C', 8),
    EIBREQID('C', 8),
    EIBRSRCE('C', 8),
    EIBSYNC('C', 1),
    EIBFREE('C', 1),
    EIBRECV('C', 1),
    EIBSEND('C', 1),
    EIBATT('C', 1),
    EIBEOC('C', 1),
    EIBFMH('C', 1),
    EIBCOMPL('C', 1),
    EIBSIG('C', 1),
    EIBCONF('C', 1),
    EIBERR('C', 1),
    EIBERRCD('C', 4),
    EIBSYNRB('C', 1),
    EIBNODAT('C', 1),
    EIBRESP('F', 4),
    EIBRESP2('F', 4),
    EIBRLDBK('C', 1),
    EIBHEAD('C', 8),
    EIBPROG('C', 8),
    EIBDTFRM('C', 1);

    private static final List<EibField> IBM_ORDER = List.copyOf(EnumSet.range(EIBTIME, EIBRLDBK));
    private static final List<EibField> ZCICS_ORDER = zcicsOrder();

    /** No layout is longer. */
    public static final int LONGEST_BLOCK = length(ZCICS_ORDER);

    private final char type;
    private final int length;

    EibField(char type, int length) {
        this.type = type;
        this.length = length;
    }

    /** zCICS's own fields in its order, then the rest of IBM's. */
    private static List<EibField> zcicsOrder() {
        List<EibField> order = new ArrayList<>(List.of(EIBHEAD));
        order.addAll(EnumSet.range(EIBTIME, EIBRCODE));
        order.addAll(List.of(EIBREQID, EIBDS, EIBRSRCE, EIBRESP, EIBRESP2, EIBPROG, EIBDTFRM));
        order.addAll(EnumSet.complementOf(EnumSet.copyOf(order)));
        return List.copyOf(order);
    }

    private static int length(List<EibField> fields) {
        int total = 0;
        for (EibField field : fields) {
            total += field.length;
        }
        return total;
    }

    /** The fields of a dialect's EIB, which follow each other without gaps. */
    public static List<EibField> layout(Dialect dialect) {
        return dialect == Dialect.IBM ? IBM_ORDER : ZCICS_ORDER;
    }

    /** As in a DS statement: C, H, F or P. */
    public char type() {
        return type;
    }

    public int length() {
        return length;
    }

    /** Negative if the dialect lacks this field. */
    public int offset(Dialect dialect) {
        int index = layout(dialect).indexOf(this);
        return index < 0 ? index : length(layout(dialect).subList(0, index));
    }
}
