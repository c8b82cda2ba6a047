package org.zcics.services.region;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.resource.ProgramDefinition;

/**
 * The region's programs, by name. What replaces one is copied out of its application, which can then be closed; the
 * old code goes when the last task that has it ends.
 */
public final class Programs {
    private final Application application;
    private final Map<String, ProgramDefinition> definitions;
    private final boolean interpret;
    private final Map<String, InstalledProgram> installed = new ConcurrentHashMap<>();
    private final @Nullable Callable<Application> newCopies;
    private volatile Edition edition;

    Programs(
            Application application,
            Map<String, ProgramDefinition> definitions,
            boolean interpret,
            @Nullable Callable<Application> newCopies) {
        this.application = application;
        this.newCopies = newCopies;
        this.definitions = definitions;
        this.interpret = interpret;
        Map<String, ProgramVersion> versions = new HashMap<>();
        for (String name : application.programNames()) {
            versions.put(name, new ProgramVersion(application, name, interpret));
        }
        edition = new Edition(versions, application);
        install(versions);
    }

    /** In alphabetical order. */
    public List<String> names() {
        return edition.names;
    }

    public @Nullable InstalledProgram find(String name) {
        return installed.get(name);
    }

    /** What a task that begins now gets. */
    Edition edition() {
        return edition;
    }

    /** Gives later tasks the program as the application has it now. If that fails, the old copy stays. */
    public void newCopy(InstalledProgram program) throws IOException {
        try (Application current = newCopies == null ? null : newCopies.call()) {
            Application source = current == null ? application : current;
            if (!source.codePage().equals(application.codePage())
                    || !source.programNames().contains(program.name())) {
                throw new IOException("the application no longer has it, or has another code page");
            }
            ProgramVersion version = new ProgramVersion(source.onlyProgram(program.name()), program.name(), interpret);
            version.copy();
            replace(program, version);
        } catch (Exception failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private synchronized void replace(InstalledProgram program, ProgramVersion version) {
        program.setVersion(version);
        edition.versions.replace(program.name(), version);
    }

    /** A program that has not changed keeps its classes, which are warm, and what terminals have stored into it. */
    synchronized void swap(Application next, Changes changes) {
        Edition old = edition;
        Map<String, ProgramVersion> versions = new HashMap<>();
        for (String name : next.programNames()) {
            ProgramVersion version = old.versions.get(name);
            if (version == null || !next.hasSameProgram(name, version.source)) {
                version = new ProgramVersion(next.onlyProgram(name), name, interpret);
            }
            versions.put(name, version);
        }
        Application maps = next.onlyResources(Mapset.RESOURCES, FieldName.RESOURCES);
        changes.compare("program", old.versions, versions);
        changes.compareMapsets(old.maps, maps);
        // In this order, so that each task finds every program of its edition that has not been removed.
        install(versions);
        edition = new Edition(versions, maps);
        installed.keySet().retainAll(versions.keySet());
    }

    private void install(Map<String, ProgramVersion> versions) {
        versions.forEach((name, version) -> {
            InstalledProgram program = installed.get(name);
            if (program != null) {
                program.setVersion(version);
            } else {
                ProgramDefinition definition = definitions.getOrDefault(name, new ProgramDefinition(name, true, true));
                installed.put(name, new InstalledProgram(definition, version));
            }
        });
    }
}
