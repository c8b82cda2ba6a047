package org.zcics.services.access;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map of bounded size, which drops the entry that was used least recently. */
final class RecentEntries<V> extends LinkedHashMap<String, V> {
    private static final long serialVersionUID = 1L;

    private final int most;

    RecentEntries(int most) {
        super(16, 0.75f, true);
        this.most = most;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, V> eldest) {
        return size() > most;
    }
}
