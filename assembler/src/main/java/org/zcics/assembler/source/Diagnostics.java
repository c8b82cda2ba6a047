package org.zcics.assembler.source;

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
        if (diagnostic.isError()) {
            errors++;
        }
        // Warnings must not crowd out the error that explains why there is no module.
        if (found.size() >= LIMIT && !(diagnostic.isError() && errors <= LIMIT)) {
            omitted++;
            return;
        }
        Key key = new Key(diagnostic.code(), diagnostic.position().outermost().toString(), diagnostic.message());
        found.putIfAbsent(key, diagnostic);
    }

    public void addAll(Diagnostics other) {
        other.found.values().forEach(this::add);
        omitted += other.omitted;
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
