package org.zcics.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion scripts for bash and zsh that the archive has, into the folder that it is given. */
final class Completions {
    private Completions() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (CommandLine command :
                List.of(new Zcics().commandLine(Zcics.SUBCOMMANDS), new Zcicsc().commandLine(Zcicsc.SUBCOMMANDS))) {
            String name = command.getCommandName();
            Files.writeString(folder.resolve(name), AutoComplete.bash(name, command));
        }
    }
}
