package org.zcics.services.region;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TransactionDefinition;

/** The region's transactions: those that the application defines, and the supplied ones. */
public final class Transactions {
    private final Map<String, TransactionDefinition> definitions;
    private final Map<String, InstalledProgram> supplied = new ConcurrentHashMap<>();

    /** As the application has them, whatever has been enabled or disabled since. */
    private volatile Map<String, TransactionDefinition> defined;

    Transactions(Map<String, TransactionDefinition> defined) {
        this.defined = defined;
        definitions = new ConcurrentHashMap<>(defined);
    }

    /** A definition that has not changed stays enabled or disabled. */
    synchronized void swap(Map<String, TransactionDefinition> next, Changes changes) {
        changes.compare(Resources.TRANSACTION, defined, next);
        next.forEach((id, definition) -> {
            if (!definition.equals(defined.get(id))) {
                definitions.put(id, definition);
                supplied.remove(id);
            }
        });
        definitions.keySet().removeIf(id -> defined.containsKey(id) && !next.containsKey(id));
        defined = next;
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

    /** Those of the application, without the supplied ones, in alphabetical order. */
    public Set<String> definedIds() {
        return defined.keySet();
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
