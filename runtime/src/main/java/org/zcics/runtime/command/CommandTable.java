package org.zcics.runtime.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every command, gathered from the files that hold each domain's rows. */
public final class CommandTable {
    private static final List<Command> ALL = gather(List.of(
            GeneralCommands.ALL,
            ProgramCommands.ALL,
            StorageCommands.ALL,
            ChannelCommands.ALL,
            TerminalCommands.ALL,
            BmsCommands.ALL,
            FileCommands.ALL,
            QueueCommands.ALL,
            TransientDataCommands.ALL,
            RecoveryCommands.ALL,
            CounterCommands.ALL,
            IntervalCommands.ALL,
            SecurityCommands.ALL));

    private static final Map<Integer, Command> BY_FUNCTION = new HashMap<>();

    static {
        for (Command command : gather(List.of(ALL, LinkageCommands.ALL))) {
            if (BY_FUNCTION.put(command.function(), command) != null) {
                throw new IllegalStateException(command + " has the function code of another command");
            }
        }
    }

    private CommandTable() {}

    private static List<Command> gather(List<List<Command>> domains) {
        List<Command> commands = new ArrayList<>();
        for (List<Command> domain : domains) {
            commands.addAll(domain);
        }
        return List.copyOf(commands);
    }

    /** The commands that a program can write after EXEC CICS. */
    public static List<Command> all() {
        return ALL;
    }

    static @Nullable Command byFunction(int function) {
        return BY_FUNCTION.get(function);
    }
}
