package org.zcics.services.region;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.module.FileFormatException;

/**
 * The programs and mapsets of one compilation. A task keeps the edition that it began with, so its programs agree with
 * each other and with their maps on every layout, whatever is swapped in meanwhile.
 */
public final class Edition {
    /** In alphabetical order. */
    final List<String> names;

    /** Has each of {@link #names}. Only NEWCOPY changes it. */
    final Map<String, ProgramVersion> versions;

    final Application maps;

    private final Map<String, Mapset> mapsets = new ConcurrentHashMap<>();

    Edition(Map<String, ProgramVersion> versions, Application maps) {
        this.names = versions.keySet().stream().sorted().toList();
        this.versions = new ConcurrentHashMap<>(versions);
        this.maps = maps;
    }

    /** A program that came later is taken as it is now. Throws {@link UncheckedIOException} if it is damaged. */
    public InstalledProgram.Copy copy(InstalledProgram program) {
        ProgramVersion version = versions.get(program.name());
        return version != null ? version.copy() : program.copy();
    }

    /** Reads it when a task first names it. Throws {@link UncheckedIOException} if it is damaged. */
    public @Nullable Mapset mapset(String name) {
        Mapset known = mapsets.get(name);
        return known != null ? known : mapsets.computeIfAbsent(name, this::read);
    }

    private @Nullable Mapset read(String name) {
        Optional<byte[]> stored = maps.resource(Mapset.resourceName(name));
        try {
            return stored.isPresent() ? Mapset.parse("mapset " + name, stored.get()) : null;
        } catch (FileFormatException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Empty if the application does not have them. */
    public List<FieldName> fieldNames(String mapset) {
        try {
            return FieldName.parse(
                    "mapset " + mapset,
                    maps.resource(FieldName.RESOURCES + mapset).orElse(new byte[0]));
        } catch (FileFormatException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
