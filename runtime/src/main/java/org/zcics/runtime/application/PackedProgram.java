package org.zcics.runtime.application;

import java.util.Map;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/**
 * A program as an application holds it.
 *
 * @param classes its translation, by class name; empty if it has none that this runtime can use
 */
public record PackedProgram(
        String name, LoadModule module, SourceMap sourceMap, Dialect dialect, Map<String, byte[]> classes) {
    public PackedProgram {
        classes = Map.copyOf(classes);
    }
}
