package org.zcics.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;

/** The command that runs applications. Given a jar, it loads nothing of the assembler or the translator. */
@Command(name = "zcics", description = "Runs CICS applications.")
public final class Zcics extends Launcher {
    static final List<Class<?>> SUBCOMMANDS =
            List.of(RunCommand.class, ExecCommand.class, FileCommand.class, UserCommand.class);

    Zcics() {}

    public static void main(String[] arguments) {
        prepareProcess();
        System.exit(run(writer(System.out), writer(System.err), arguments));
    }

    static void prepareProcess() {
        // Netty would take a stack trace for a sample of all buffers.
        System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
    }

    /** Runs the command in this process, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Zcics command = new Zcics();
        return command.launch(command.commandLine(SUBCOMMANDS, arguments), out, err, arguments);
    }
}
