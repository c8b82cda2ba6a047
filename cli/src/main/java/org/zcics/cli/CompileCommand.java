package org.zcics.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.zcics.compiler.SourceKind;
import org.zcics.compiler.SourceTree;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.ApplicationBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compile", description = "Compile sources and load modules into an application jar.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CompileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "An application jar, a source, or a folder to search for: " + SourceKind.EXTENSIONS)
    private List<Path> paths;

    @Option(names = "-o", required = true, paramLabel = "APP.jar", description = "The jar to write.")
    private Path jar;

    @Option(names = "--standalone", description = "Add the runtime, so that 'java -jar APP.jar' runs it.")
    private boolean standalone;

    @Mixin
    private ApplicationOptions options;

    @Override
    public Integer call() throws IOException {
        // Also keeps a slip such as "-o *.mlc" from overwriting a source.
        if (!Application.isJar(jar)) {
            throw new ParameterException(command.commandLine(), "-o must name a file that ends in .jar, not " + jar);
        }
        ApplicationBuilder application;
        try (Application compiled = options.open(paths, false)) {
            application = compiled.toBuilder();
        }
        if (standalone) {
            StandaloneRuntime.addTo(application);
        }
        try {
            Path folder = SourceTree.folderOf(jar.toAbsolutePath());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            application.write(jar);
        } catch (IOException e) {
            throw new InputException("cannot write " + jar + ": " + Launcher.describe(e), e);
        }
        return Launcher.GOOD;
    }
}
