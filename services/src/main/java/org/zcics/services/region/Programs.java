package org.zcics.services.region;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.PackedProgram;
import org.zcics.runtime.resource.ProgramDefinition;

/** The region's programs, by name. */
public final class Programs {
    private final Application application;
    private final Map<String, ProgramDefinition> definitions;
    private final boolean interpret;
    private final Map<String, InstalledProgram> installed = new ConcurrentHashMap<>();
    private final List<String> names;

    Programs(Application application, Map<String, ProgramDefinition> definitions, boolean interpret) {
        this.application = application;
        this.definitions = definitions;
        this.interpret = interpret;
        this.names = application.programNames();
    }

    /** In alphabetical order. */
    public List<String> names() {
        return names;
    }

    public @Nullable InstalledProgram find(String name) {
        InstalledProgram program = installed.get(name);
        if (program != null || Collections.binarySearch(names, name) < 0) {
            return program;
        }
        return installed.computeIfAbsent(name, this::install);
    }

    private InstalledProgram install(String name) {
        ProgramDefinition definition = definitions.getOrDefault(name, new ProgramDefinition(name, true, true));
        return new InstalledProgram(definition, () -> {
            PackedProgram packed = application.program(name).orElseThrow();
            return new InstalledProgram.Copy(packed.load(interpret), packed.dialect());
        });
    }
}
