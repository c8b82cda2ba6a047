package org.zcics.services.region;

import java.util.Optional;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.services.cobol.Host;
import org.zcics.services.cobol.RunUnit;

/** A task, as its COBOL programs see it. */
record CobolHost(Task task) implements Host {
    @Override
    public RunUnit runUnit() {
        Level level = task.levels().current();
        if (level.runUnit == null) {
            level.runUnit = new RunUnit(task.cpu.space());
        }
        return level.runUnit;
    }

    @Override
    public Optional<LoadedProgram> load(String name) {
        InstalledProgram program = task.region().programs().find(name);
        return program == null || !program.isEnabled() || program.javaProgram() != null
                ? Optional.empty()
                : Optional.of(task.storage().image(program));
    }

    @Override
    public boolean hasOtherCaller() {
        return !task.levels().current().frames.isEmpty();
    }

    /** A called program starts without its caller's handlers, whose labels it could not go to. */
    @Override
    public Runnable entered(boolean isCalled) {
        Level level = task.levels().current();
        Handlers callers = level.handlers;
        if (isCalled) {
            level.handlers = new Handlers();
        }
        Dialect dialect = task.eib().dialect();
        return () -> {
            level.handlers = callers;
            task.eib().use(dialect);
        };
    }

    @Override
    public void started() {
        Level level = task.levels().current();
        TaskMonitor monitor = task.attach.monitor;
        if (monitor != null && level.running.program().isWatched()) {
            monitor.programStarted(task);
        }
    }
}
