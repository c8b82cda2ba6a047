package org.zcics.services.region;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.resource.ProgramDefinition;

/** A program of the region. */
public final class InstalledProgram {
    /** One reading of the program. Tasks that have it go on with it after a NEWCOPY. */
    public record Copy(Program program, Dialect dialect) {}

    private static final int ENTERED = 0;
    private static final int LEFT = 1;

    private final String name;
    private final boolean watched;
    private final @Nullable JavaProgram javaProgram;
    private final Counts counts = new Counts();
    private volatile @Nullable ProgramVersion version;
    private volatile boolean enabled;

    InstalledProgram(ProgramDefinition definition, ProgramVersion version) {
        this.name = definition.name();
        this.watched = definition.cedf();
        this.enabled = definition.enabled();
        this.javaProgram = null;
        this.version = version;
    }

    InstalledProgram(String name, JavaProgram javaProgram) {
        this.name = name;
        this.watched = false;
        this.enabled = true;
        this.javaProgram = javaProgram;
    }

    public String name() {
        return name;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean value) {
        enabled = value;
    }

    /** How often it has been entered. */
    public long useCount() {
        return counts.sum(ENTERED);
    }

    /** How many link levels of all tasks are running it now. */
    public int userCount() {
        long left = counts.sum(LEFT);
        return (int) (counts.sum(ENTERED) - left);
    }

    void setVersion(ProgramVersion latest) {
        version = latest;
    }

    /** The latest; a task asks its {@link Edition}. Throws {@link java.io.UncheckedIOException} if it is damaged. */
    public Copy copy() {
        return Objects.requireNonNull(version, "a Java program has no image").copy();
    }

    @Nullable
    JavaProgram javaProgram() {
        return javaProgram;
    }

    boolean isWatched() {
        return watched;
    }

    void entered() {
        counts.add(ENTERED, 1);
    }

    void left() {
        counts.add(LEFT, 1);
    }
}
