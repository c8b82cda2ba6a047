package org.zcics.assembler.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Collects the findings of a run, each once, so that all of them are reported together. Not for several threads. */
public final class Diagnostics {
    /** Findings beyond this many are only counted. */
    public static final int LIMIT = 1000;

    private record Key(Code code, String position, String message) {}

    private final Map<Key, Diagnostic> found = new LinkedHashMap<>();
    private int errors;
    private int omitted;

    public void report(Code code, Position position, String message) {
        add(new Diagnostic(code, position, message));
    }

    public void add(Diagnostic diagnostic) {
        Key key = new Key(diagnostic.code(), diagnostic.position().outermost().toString(), diagnostic.message());
        if (found.containsKey(key)) {
            return;
        }
        if (diagnostic.isError()) {
            errors++;
        }
        // Warnings must not crowd out the error that explains why there is no module.
        if (found.size() >= LIMIT && !(diagnostic.isError() && errors <= LIMIT)) {
            omitted++;
            return;
        }
        found.put(key, diagnostic);
    }

    public void addAll(Diagnostics other) {
        other.found.values().forEach(this::add);
        omitted += other.omitted;
    }

    /** Orders the findings by line, keeping the files in the order in which they first occur. */
    public void sortByPosition() {
        Map<SourceFile, Integer> files = new HashMap<>();
        found.values()
                .forEach(each -> files.putIfAbsent(each.position().outermost().file(), files.size()));
        Comparator<Position> order = Comparator.<Position>comparingInt(
                        position -> files.getOrDefault(position.file(), 0))
                .thenComparingInt(Position::line);
        List<Map.Entry<Key, Diagnostic>> entries = found.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(
                        entry -> entry.getValue().position().outermost(), order))
                .toList();
        found.clear();
        entries.forEach(entry -> found.put(entry.getKey(), entry.getValue()));
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** In the order in which they were reported. */
    public List<Diagnostic> all() {
        return List.copyOf(found.values());
    }

    /** Every finding as a user reads it; empty when there is none. */
    public String render() {
        String text = found.values().stream().map(Diagnostic::render).collect(Collectors.joining());
        return omitted == 0 ? text : text + "... and " + omitted + " more\n";
    }
}
