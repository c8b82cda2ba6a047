package org.zcics.services.bms;

import static org.zcics.runtime.command.Option.MAP;
import static org.zcics.runtime.command.Option.MAPSET;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.command.BmsCommands;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.services.region.Abend;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.region.TerminalMemory.MapPlace;

/** The BMS domain. It reads each mapset from the application when a task first names it. */
public final class Bms implements Domain {
    private static final String NO_MAP = "ABM0";
    private static final String NO_MAPSET = "APCT";
    private static final int NOT_LOADED = 3;

    private final Map<String, Mapset> mapsets = new ConcurrentHashMap<>();

    @Override
    public void install(Installation installation) {
        installation.command(BmsCommands.SEND_MAP, call -> Sending.map(call, find(call)));
        installation.command(BmsCommands.RECEIVE_MAP, call -> Receiving.map(call, find(call)));
        installation.command(BmsCommands.SEND_TEXT, Sending::text);
        installation.command(BmsCommands.SEND_CONTROL, Sending::control);
    }

    private NamedMap find(Call call) {
        String name = call.name(MAP);
        call.setResource(name);
        TaskTerminal terminal = call.task().terminal();
        if (terminal == null) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        boolean zcics = call.dialect() == Dialect.ZCICS;
        String mapsetName = call.has(MAPSET) ? call.name(MAPSET) : name;
        Mapset mapset =
                mapsets.computeIfAbsent(mapsetName, key -> load(call.region().application(), key));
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

    private static @Nullable Mapset load(Application application, String name) {
        Optional<byte[]> stored = application.resource(Mapset.resourceName(name));
        try {
            return stored.isPresent() ? Mapset.parse("mapset " + name, stored.get()) : null;
        } catch (FileFormatException e) {
            throw new Abend(NO_MAPSET, String.valueOf(e.getMessage()));
        }
    }
}
