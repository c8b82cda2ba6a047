package org.zcics.services.region;

import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.resource.ProgramDefinition;

/** A program of the region. Its code is read from the application when a task first needs it. */
public final class InstalledProgram {
    /** One reading of the program. Tasks that have it go on with it after a NEWCOPY. */
    public record Copy(Program program, Dialect dialect) {}

    private final String name;
    private final boolean watched;
    private final @Nullable JavaProgram javaProgram;
    private final @Nullable Supplier<Copy> reader;
    private final LongAdder uses = new LongAdder();
    private final LongAdder users = new LongAdder();
    private volatile @Nullable Copy copy;
    private volatile boolean enabled;

    InstalledProgram(ProgramDefinition definition, Supplier<Copy> reader) {
        this.name = definition.name();
        this.watched = definition.cedf();
        this.enabled = definition.enabled();
        this.javaProgram = null;
        this.reader = reader;
    }

    InstalledProgram(String name, JavaProgram javaProgram) {
        this.name = name;
        this.watched = false;
        this.enabled = true;
        this.javaProgram = javaProgram;
        this.reader = null;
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
        return uses.sum();
    }

    /** How many link levels of all tasks are running it now. */
    public int userCount() {
        return users.intValue();
    }

    /** Makes later tasks start from the image as it was compiled, whatever terminals have stored into it. */
    synchronized void newCopy(Copy current) {
        copy = current;
    }

    /** Throws {@link java.io.UncheckedIOException} if the application is damaged there. */
    public Copy copy() {
        Copy current = copy;
        return current != null ? current : read();
    }

    private synchronized Copy read() {
        Copy current = copy;
        if (current == null) {
            current = Objects.requireNonNull(reader, "a Java program has no image")
                    .get();
            copy = current;
        }
        return current;
    }

    @Nullable
    JavaProgram javaProgram() {
        return javaProgram;
    }

    boolean isWatched() {
        return watched;
    }

    void entered() {
        uses.increment();
        users.increment();
    }

    void left() {
        users.decrement();
    }
}
