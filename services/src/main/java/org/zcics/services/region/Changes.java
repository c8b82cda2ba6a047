package org.zcics.services.region;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.bms.Mapset;

/** What differs between two versions of an application, each as in {@code program MENU (changed)}. */
final class Changes {
    private final List<String> found = new ArrayList<>();

    void compare(String kind, Map<String, ?> before, Map<String, ?> after) {
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        for (String name : names) {
            if (!Objects.equals(before.get(name), after.get(name))) {
                String how = !before.containsKey(name) ? "new" : after.containsKey(name) ? "changed" : "removed";
                found.add(kind + " " + name + " (" + how + ")");
            }
        }
    }

    void compareMapsets(Application before, Application after) {
        compare("mapset", mapsets(before), mapsets(after));
    }

    private static Map<String, ByteBuffer> mapsets(Application application) {
        Map<String, ByteBuffer> stored = new HashMap<>();
        for (String name : Mapset.namesIn(application)) {
            stored.put(
                    name,
                    ByteBuffer.wrap(
                            application.resource(Mapset.resourceName(name)).orElseThrow()));
        }
        return stored;
    }

    List<String> list() {
        return List.copyOf(found);
    }
}
