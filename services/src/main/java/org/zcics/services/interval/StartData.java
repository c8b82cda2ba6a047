package org.zcics.services.interval;

import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.RTERMID;
import static org.zcics.runtime.command.Option.RTRANSID;
import static org.zcics.runtime.command.Option.SET;

import java.util.Arrays;
import java.util.List;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;

/** What START passes to RETRIEVE, as one item: RTRANSID, RTERMID and QUEUE, each null if not given, then FROM. */
final class StartData {
    private record Slot(Option option, int start, int end) {}

    private static final int PREFIX_LENGTH = 16;
    private static final List<Slot> SLOTS =
            List.of(new Slot(RTRANSID, 0, 4), new Slot(RTERMID, 4, 8), new Slot(QUEUE, 8, PREFIX_LENGTH));

    private StartData() {}

    /** Empty if the START passes nothing. */
    static byte[] collect(Call start) {
        byte[] from = new byte[0];
        if (start.has(FROM)) {
            int length = start.length(FROM, LENGTH, FLENGTH);
            if (length <= 0) {
                throw new ConditionException(Condition.LENGERR, 0);
            }
            from = start.read(FROM, length);
        }
        byte[] item = new byte[PREFIX_LENGTH + from.length];
        System.arraycopy(from, 0, item, PREFIX_LENGTH, from.length);
        boolean passed = from.length > 0;
        for (Slot slot : SLOTS) {
            if (start.has(slot.option())) {
                System.arraycopy(start.bytes(slot.option()), 0, item, slot.start(), slot.end() - slot.start());
                passed = true;
            }
        }
        return passed ? item : from;
    }

    static void deliver(byte[] item, Call retrieve) {
        boolean zcics = retrieve.dialect() == Dialect.ZCICS;
        byte[] from = Arrays.copyOfRange(item, PREFIX_LENGTH, item.length);
        for (Slot slot : SLOTS) {
            byte[] value = Arrays.copyOfRange(item, slot.start(), slot.end());
            if (retrieve.has(slot.option()) && Arrays.equals(value, new byte[value.length])) {
                throw new ConditionException(Condition.ENVDEFERR, 0);
            }
            retrieve.write(slot.option(), value);
        }
        if (from.length == 0 && !zcics && (retrieve.has(INTO) || retrieve.has(SET))) {
            throw new ConditionException(Condition.ENVDEFERR, 0);
        }
        // In zCICS the length is a limit with SET too.
        boolean overLimit =
                zcics && retrieve.has(SET) && from.length > Math.max(0, retrieve.length(SET, LENGTH, FLENGTH));
        if (!retrieve.deliver(from, StartData.class, LENGTH, FLENGTH) || overLimit) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
    }
}
