package org.zcics.services.region;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.TransactionDefinition;

/** The region's transactions: those that the application defines, and the supplied ones. */
public final class Transactions {
    private final Map<String, TransactionDefinition> definitions;
    private final Map<String, InstalledProgram> supplied = new ConcurrentHashMap<>();

    Transactions(Map<String, TransactionDefinition> defined) {
        definitions = new ConcurrentHashMap<>(defined);
    }

    void supply(String id, InstalledProgram program) {
        if (definitions.putIfAbsent(id, new TransactionDefinition(id, program.name())) == null) {
            supplied.put(id, program);
        }
    }

    @Nullable
    InstalledProgram suppliedProgram(String id) {
        return supplied.get(id);
    }

    public @Nullable TransactionDefinition find(String id) {
        return definitions.get(id);
    }

    /** In alphabetical order. */
    public List<TransactionDefinition> all() {
        return List.copyOf(new TreeMap<>(definitions).values());
    }

    public void setEnabled(String id, boolean enabled) {
        definitions.computeIfPresent(
                id, (key, old) -> new TransactionDefinition(id, old.program(), old.twaSize(), enabled));
    }
}
