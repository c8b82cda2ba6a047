package org.zcics.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;

/** The compiler's command. */
@Command(name = "zcicsc", description = "Compiles CICS applications.")
public final class Zcicsc extends Launcher {
    static final List<Class<?>> SUBCOMMANDS =
            List.of(CompileCommand.class, AssembleCommand.class, DisassembleCommand.class);

    Zcicsc() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(System.out), writer(System.err), arguments));
    }

    /** Runs the command in this process, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Zcicsc command = new Zcicsc();
        return command.launch(command.commandLine(SUBCOMMANDS, arguments), out, err, arguments);
    }
}
