package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.NearMiss;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.source.Token;

/** The names that one program can use: its own, and the GLOBAL ones of the programs that contain it. */
final class Scope {
    /** A value of a condition name, or with {@code last} a range of values. */
    record Range(Operand first, @Nullable Operand last) {}

    /** An entry of level 88. */
    record ConditionName(List<Range> values, @Nullable Operand whenFalse) {}

    /** A data item, or with {@code condition} one of that item's condition names. */
    record Definition(
            DataItem item,
            @Nullable ConditionName condition,
            @Nullable DataItem above,
            boolean global) {
        boolean isQualifiedBy(List<String> qualifiers) {
            int matched = 0;
            for (DataItem group = above; group != null && matched < qualifiers.size(); group = group.parent()) {
                matched += group.name().equals(qualifiers.get(matched)) ? 1 : 0;
            }
            return matched == qualifiers.size();
        }
    }

    private final @Nullable Scope container;
    private final Map<String, List<Definition>> definitions = new HashMap<>();

    /** Items whose entries were in error. A use repeats that error, so that it causes no other. */
    private final Map<DataItem, SyntaxError> faults;

    Scope(@Nullable Scope container) {
        this.container = container;
        this.faults = container == null ? new HashMap<>() : container.faults;
    }

    void define(String name, Definition definition) {
        definitions.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(definition);
    }

    void define(DataItem item, boolean global) {
        define(item.name(), new Definition(item, null, item.parent(), global));
    }

    void markFaulty(DataItem item, SyntaxError error) {
        faults.put(item, error);
    }

    boolean isFaulty(DataItem item) {
        return faults.containsKey(item);
    }

    List<Definition> candidates(String name, List<String> qualifiers) {
        for (Scope scope = this; scope != null; scope = scope.container) {
            boolean own = scope.equals(this);
            List<Definition> found = scope.definitions.getOrDefault(name, List.of()).stream()
                    .filter(definition -> (own || definition.global) && definition.isQualifiedBy(qualifiers))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    boolean defines(String name) {
        return !candidates(name, List.of()).isEmpty();
    }

    Definition resolve(Token name, List<String> qualifiers) {
        List<Definition> found = candidates(name.text(), qualifiers);
        String written = name.text() + (qualifiers.isEmpty() ? "" : " OF " + String.join(" OF ", qualifiers));
        if (found.isEmpty()) {
            String hint = qualifiers.isEmpty() ? NearMiss.suggest(name.text(), definitions.keySet()) : "";
            throw new SyntaxError(Codes.UNDEFINED, name.position(), written + " is not defined" + hint);
        }
        if (found.size() > 1) {
            throw new SyntaxError(
                    Codes.AMBIGUOUS,
                    name.position(),
                    written + " is defined more than once (" + found.get(0).item.position() + ", "
                            + found.get(1).item.position() + "); qualify it with OF");
        }
        SyntaxError fault = faults.get(found.get(0).item);
        if (fault != null) {
            throw fault;
        }
        return found.get(0);
    }
}
