package org.zcics.services.general;

import static org.zcics.runtime.command.Option.ACEE;
import static org.zcics.runtime.command.Option.ACTION;
import static org.zcics.runtime.command.Option.COMMAREA;
import static org.zcics.runtime.command.Option.COMPLETE;
import static org.zcics.runtime.command.Option.CRITICAL;
import static org.zcics.runtime.command.Option.CWA;
import static org.zcics.runtime.command.Option.DUMPCODE;
import static org.zcics.runtime.command.Option.EIB;
import static org.zcics.runtime.command.Option.EVENTUAL;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.IMMEDIATE;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.LENGTHLIST;
import static org.zcics.runtime.command.Option.NUMROUTES;
import static org.zcics.runtime.command.Option.NUMSEGMENTS;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.ROUTECODES;
import static org.zcics.runtime.command.Option.SEGMENTLIST;
import static org.zcics.runtime.command.Option.STORAGE;
import static org.zcics.runtime.command.Option.TASK;
import static org.zcics.runtime.command.Option.TCTUA;
import static org.zcics.runtime.command.Option.TEXT;
import static org.zcics.runtime.command.Option.TEXTLENGTH;
import static org.zcics.runtime.command.Option.TWA;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.GeneralCommands;
import org.zcics.runtime.machine.Storage;
import org.zcics.services.region.Area;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Secrets;
import org.zcics.services.region.TaskStorage;

/** ADDRESS, SUSPEND, DUMP TRANSACTION and WRITE OPERATOR; also installs ASSIGN and BIF DEEDIT. */
public final class GeneralControl implements Domain {
    private static final Logger OPERATOR = LoggerFactory.getLogger("operator");

    /** What ADDRESS gives for an area that does not exist. */
    private static final int NO_AREA = 0xFF00_0000;

    private static final int LONGEST_OPERATOR_TEXT = 690;
    private static final int LAST_ROUTE_CODE = 28;
    private static final int MOST_SEGMENTS = 1000;

    @Override
    public void install(Installation installation) {
        installation.command(GeneralCommands.ADDRESS, GeneralControl::address);
        installation.command(GeneralCommands.ASSIGN, Assign::serve);
        installation.command(GeneralCommands.SUSPEND, GeneralControl::suspend);
        installation.command(GeneralCommands.DUMP_TRANSACTION, GeneralControl::dump);
        installation.command(GeneralCommands.WRITE_OPERATOR, GeneralControl::writeOperator);
        installation.command(GeneralCommands.BIF_DEEDIT, Deedit::serve);
    }

    private static void address(Call call) {
        TaskStorage storage = call.task().storage();
        int commarea = call.level().commarea();
        call.setPointer(COMMAREA, call.dialect() == Dialect.ZCICS ? commarea : orNone(commarea));
        call.setPointer(EIB, call.task().eib().address());
        call.setPointer(TCTUA, NO_AREA);
        call.setPointer(ACEE, NO_AREA);
        if (call.has(CWA)) {
            call.setPointer(CWA, orNone(storage.cwa()));
        }
        if (call.has(TWA)) {
            call.setPointer(TWA, orNone(storage.twa()));
        }
    }

    private static int orNone(int address) {
        return address == 0 ? NO_AREA : address;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding is what the command asks for.
    private static void suspend(Call call) {
        call.task().waits().forTask("SUSPEND", () -> {
            Thread.yield();
            return true;
        });
    }

    private static void dump(Call call) {
        Storage storage = call.task().storage().bytes();
        List<Area> areas = new ArrayList<>();
        if (call.has(FROM)) {
            areas.add(new Area("Area", call.address(FROM), call.length(FROM, LENGTH, FLENGTH)));
        }
        int segments = call.number(NUMSEGMENTS, 0);
        if (segments < 0 || segments > MOST_SEGMENTS) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        for (int index = 0; index < segments; index++) {
            int address = storage.loadWord(call.address(SEGMENTLIST) + Integer.BYTES * index) & Integer.MAX_VALUE;
            areas.add(new Area(
                    "Segment " + (index + 1),
                    address,
                    storage.loadWord(call.address(LENGTHLIST) + Integer.BYTES * index)));
        }
        for (Area area : areas) {
            if (area.length() < 0) {
                throw new ConditionException(Condition.LENGERR, 0);
            }
            storage.requireReadable(area.address(), area.length());
        }
        boolean complete =
                areas.isEmpty() || call.has(COMPLETE) || call.has(TASK) || call.has(STORAGE) || call.has(PROGRAM);
        call.task().dump(call.name(DUMPCODE), complete, areas);
    }

    private static void writeOperator(Call call) {
        int length = call.length(TEXT, TEXTLENGTH);
        if (length < 0 || length > LONGEST_OPERATOR_TEXT) {
            throw new ConditionException(Condition.INVREQ, 1);
        }
        String routes = call.has(ROUTECODES) ? " to routes " + routeCodes(call) : "";
        String text = Secrets.hide(call.task(), call.region().codePage().decode(call.read(TEXT, length)));
        if (asksForAction(call)) {
            OPERATOR.warn("{}{}: {}", call.task(), routes, text);
        } else {
            OPERATOR.info("{}{}: {}", call.task(), routes, text);
        }
    }

    private static List<Integer> routeCodes(Call call) {
        int count = call.number(NUMROUTES);
        if (count < 1 || count > LAST_ROUTE_CODE) {
            throw new ConditionException(Condition.INVREQ, 2);
        }
        List<Integer> codes = new ArrayList<>();
        for (byte code : call.read(ROUTECODES, count)) {
            if (code < 1 || code > LAST_ROUTE_CODE) {
                throw new ConditionException(Condition.INVREQ, 3);
            }
            codes.add((int) code);
        }
        return codes;
    }

    private static boolean asksForAction(Call call) {
        if (!call.has(ACTION)) {
            return call.has(IMMEDIATE) || call.has(EVENTUAL) || call.has(CRITICAL);
        }
        int action = call.number(ACTION);
        if (action != Cvda.IMMEDIATE.value() && action != Cvda.EVENTUAL.value() && action != Cvda.CRITICAL.value()) {
            throw new ConditionException(Condition.INVREQ, 7);
        }
        return true;
    }
}
