package org.zcics.services.region;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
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
    private final @Nullable Callable<Application> newCopies;

    /** Where new copies came from. Running tasks may still load classes from any of them. */
    private final Queue<Application> reopened = new ConcurrentLinkedQueue<>();

    Programs(
            Application application,
            Map<String, ProgramDefinition> definitions,
            boolean interpret,
            @Nullable Callable<Application> newCopies) {
        this.application = application;
        this.newCopies = newCopies;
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

    /** Gives later tasks the program as the application has it now. If that fails, the old copy stays. */
    public void newCopy(InstalledProgram program) throws IOException {
        if (newCopies == null) {
            program.newCopy(read(application, program.name()));
            return;
        }
        try {
            Application current = newCopies.call();
            reopened.add(current);
            if (!current.codePage().equals(application.codePage())
                    || current.program(program.name()).isEmpty()) {
                throw new IOException("the application no longer has it, or has another code page");
            }
            program.newCopy(read(current, program.name()));
        } catch (Exception failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    void close() {
        for (Application opened : reopened) {
            try {
                opened.close();
            } catch (IOException failure) {
                Region.LOG.warn("{} cannot be closed: {}", opened, failure.getMessage());
            }
        }
    }

    private InstalledProgram.Copy read(Application from, String name) {
        PackedProgram packed = from.program(name).orElseThrow();
        return new InstalledProgram.Copy(packed.load(interpret), packed.dialect());
    }

    private InstalledProgram install(String name) {
        ProgramDefinition definition = definitions.getOrDefault(name, new ProgramDefinition(name, true, true));
        return new InstalledProgram(definition, () -> read(application, name));
    }
}
