package org.zcics.services.region;

import java.util.Map;
import java.util.function.Consumer;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.machine.CommandHandler;

/** What a {@link Domain} adds to its region. */
public final class Installation {
    private final Region region;
    private final Map<Command, CommandHandler> handlers;

    Installation(Region region, Map<Command, CommandHandler> handlers) {
        this.region = region;
        this.handlers = handlers;
    }

    public Region region() {
        return region;
    }

    public void command(Command command, CommandMethod method) {
        if (handlers.put(command, new TaskSupervisor.Served(method)) != null) {
            throw new IllegalStateException(command + " has two methods");
        }
    }

    /** {@code action} is called on each task's thread, before its first program. */
    public void atTaskStart(Consumer<Task> action) {
        region.atTaskStart.add(action);
    }

    /** Supplies a transaction, whose program has the same name. One that the application defines wins over it. */
    public void transaction(String id, JavaProgram program) {
        region.transactions().supply(id, new InstalledProgram(id, program));
    }
}
