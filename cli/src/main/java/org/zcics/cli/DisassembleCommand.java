package org.zcics.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.zcics.runtime.module.LoadModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "disassemble", description = "Print a load module as source that assembles to it again.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class DisassembleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE.390", description = "The load module.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": a folder, not a load module");
        }
        LoadModule module = LoadModule.parse(file.toString(), Files.readAllBytes(file));
        new Disassembly(module, command.commandLine().getOut()::println).write();
        return Launcher.GOOD;
    }
}
