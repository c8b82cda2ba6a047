package org.zcics.services.region;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.ImageChanges;

/** What the core keeps for a terminal from one task to the next. */
public final class TerminalMemory {
    /** Where a map lies on the screen, counted from 1. */
    public record MapPlace(int line, int column, int height, int width) {}

    /** By program, what its tasks have stored into its image. */
    final Map<String, ImageChanges> images = new HashMap<>(0);

    private final Set<String> loaded = new HashSet<>(0);
    private final Secrets secrets = new Secrets();
    private @Nullable MapPlace lastMap;
    private volatile @Nullable MapListener mapListener;

    public Secrets secrets() {
        return secrets;
    }

    /** Forgets all that programs have stored or been given. */
    public void clear() {
        images.clear();
        loaded.clear();
        secrets.clear();
    }

    /** The modules that programs in zCICS's dialect have loaded and not released. */
    public Set<String> loaded() {
        return loaded;
    }

    public @Nullable MapPlace lastMap() {
        return lastMap;
    }

    public @Nullable MapListener mapListener() {
        return mapListener;
    }

    public void setMapListener(MapListener listener) {
        mapListener = listener;
    }

    /** For ASSIGN MAPLINE and its like. */
    public void setLastMap(MapPlace place) {
        // Mostly it is the same, and a store would cost the collector, and any core that reads this object's
        // neighbours.
        if (!place.equals(lastMap)) {
            lastMap = place;
        }
    }
}
