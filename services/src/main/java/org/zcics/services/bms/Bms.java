package org.zcics.services.bms;

import static org.zcics.runtime.command.Option.ERASE;
import static org.zcics.runtime.command.Option.MAP;
import static org.zcics.runtime.command.Option.MAPSET;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.command.BmsCommands;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.MapListener;
import org.zcics.services.region.MapListener.NamedField;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.region.TerminalMemory.MapPlace;

/** The BMS domain. */
public final class Bms implements Domain {
    private static final String NO_MAP = "ABM0";
    private static final String NO_MAPSET = "APCT";
    private static final int NOT_LOADED = 3;

    @Override
    public void install(Installation installation) {
        installation.command(BmsCommands.SEND_MAP, Bms::sendMap);
        installation.command(BmsCommands.RECEIVE_MAP, call -> Receiving.map(call, find(call)));
        installation.command(BmsCommands.SEND_TEXT, Sending::text);
        installation.command(BmsCommands.SEND_CONTROL, Sending::control);
    }

    private static void sendMap(Call call) {
        NamedMap named = find(call);
        TaskTerminal terminal = call.task().terminal();
        MapListener listener = terminal == null ? null : terminal.memory().mapListener();
        if (listener != null) {
            listener.sending(namedFields(call, named.map()), call.has(ERASE));
        }
        Sending.map(call, named);
    }

    private static List<NamedField> namedFields(Call call, PhysicalMap map) {
        MapArea area = MapArea.of(map.placement());
        List<NamedField> fields = new ArrayList<>();
        for (FieldName name : call.task().edition().fieldNames(call.name(call.has(MAPSET) ? MAPSET : MAP))) {
            if (name.map().equals(map.name())) {
                MapField field = map.fields().get(name.field());
                MapField.Part part = field.parts().get(name.part());
                fields.add(new NamedField(
                        name.name(), area.address(field.position()), area.dataAddress(part.position()), part.length()));
            }
        }
        return fields;
    }

    private static NamedMap find(Call call) {
        String name = call.name(MAP);
        call.setResource(name);
        TaskTerminal terminal = call.task().terminal();
        if (terminal == null) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        boolean zcics = call.dialect() == Dialect.ZCICS;
        String mapsetName = call.has(MAPSET) ? call.name(MAPSET) : name;
        Mapset mapset = call.task().edition().mapset(mapsetName);
        if (mapset == null) {
            throw zcics
                    ? new ConditionException(Condition.PGMIDERR, NOT_LOADED).blaming(mapsetName)
                    : new Abend(NO_MAPSET, "there is no mapset " + mapsetName);
        }
        Optional<PhysicalMap> map = mapset.map(name);
        if (map.isEmpty()) {
            throw zcics
                    ? MapFault.NO_SUCH_MAP.raised()
                    : new Abend(NO_MAP, "mapset " + mapsetName + " has no map " + name);
        }
        Placement placement = map.get().placement();
        if (!placement.fits(Screen.ROWS, Screen.COLUMNS)) {
            throw new ConditionException(Condition.INVMPSZ, 0);
        }
        int origin = placement.origin(Screen.ROWS, Screen.COLUMNS);
        terminal.memory()
                .setLastMap(new MapPlace(
                        origin / Screen.COLUMNS + 1,
                        origin % Screen.COLUMNS + 1,
                        placement.rows(),
                        placement.columns()));
        return new NamedMap(map.get(), zcics && mapset.dialect() == Dialect.ZCICS);
    }
}
