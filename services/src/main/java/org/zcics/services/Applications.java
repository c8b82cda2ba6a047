package org.zcics.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.resource.Resources;

/** Makes one application of the jars and sources that a region is to run. */
public final class Applications {
    /** Compiles files and folders together. */
    public interface Compiler {
        Application compile(List<Path> sources) throws IOException;
    }

    private final Map<String, Application> origins = new HashMap<>();
    private final List<String> conflicts = new ArrayList<>();

    private Applications() {}

    /** Throws {@link IOException} with a line for each name that two of them have, or if their code pages differ. */
    public static Application open(List<Path> paths, Compiler compiler) throws IOException {
        List<Application> parts = new ArrayList<>();
        try {
            List<Path> sources = new ArrayList<>();
            for (Path path : paths) {
                if (Application.isJar(path)) {
                    parts.add(Application.open(path));
                } else {
                    sources.add(path);
                }
            }
            if (!sources.isEmpty()) {
                parts.add(compiler.compile(sources));
            }
            return parts.size() == 1 ? parts.get(0) : new Applications().join(parts);
        } catch (IOException | RuntimeException failure) {
            for (Application part : parts) {
                part.close();
            }
            throw failure;
        }
    }

    private Application join(List<Application> parts) throws IOException {
        Application first = parts.get(0);
        Resources all = Resources.NONE;
        for (Application part : parts) {
            if (!part.codePage().equals(first.codePage())) {
                conflicts.add(first + " has the code page " + first.codePage() + ", and " + part + " has "
                        + part.codePage() + "; compile both with the same --codepage");
            }
            Resources own = Resources.of(part);
            claim(part, "program", part.programNames());
            claim(part, "mapset", Mapset.namesIn(part));
            own.byKind().forEach((kind, definitions) -> claim(part, kind, definitions.keySet()));
            all = all.plus(own);
        }
        if (!conflicts.isEmpty()) {
            throw new IOException("these applications cannot share a region:\n  " + String.join("\n  ", conflicts));
        }
        return Application.join(parts, all.index());
    }

    private void claim(Application part, String kind, Collection<String> names) {
        for (String name : names) {
            Application earlier = origins.putIfAbsent(kind + " " + name, part);
            if (earlier != null) {
                conflicts.add(kind + " " + name + " is defined twice: in " + earlier + " and in " + part);
            }
        }
    }
}
