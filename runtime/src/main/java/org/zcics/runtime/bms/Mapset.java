package org.zcics.runtime.bms;

import java.util.List;
import java.util.Optional;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.module.FileFormatException;

/** The physical maps of one source. Their text is in the application's code page. */
public record Mapset(String name, Dialect dialect, List<PhysicalMap> maps) {
    public static final String RESOURCES = "mapsets/";

    public Mapset {
        maps = List.copyOf(maps);
    }

    /** The name of the application resource that holds the mapset with this name. */
    public static String resourceName(String name) {
        return RESOURCES + name;
    }

    /** In alphabetical order. */
    public static List<String> namesIn(Application application) {
        return application.resourceNames(RESOURCES).stream()
                .map(resource -> resource.substring(RESOURCES.length()))
                .toList();
    }

    /** Reads what {@link #toBytes} wrote. {@code file} is how an error refers to it. */
    public static Mapset parse(String file, byte[] bytes) throws FileFormatException {
        return MapsetFormat.read(file, bytes);
    }

    public byte[] toBytes() {
        return MapsetFormat.write(this);
    }

    public Optional<PhysicalMap> map(String mapName) {
        for (int index = 0; index < maps.size(); index++) {
            PhysicalMap map = maps.get(index);
            if (map.name().equals(mapName)) {
                return Optional.of(map);
            }
        }
        return Optional.empty();
    }
}
