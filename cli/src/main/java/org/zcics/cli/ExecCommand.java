package org.zcics.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.compiler.SourceKind;
import org.zcics.compiler.SourceTree;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.batch.BatchJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "exec", description = "Run a batch program. Its return code is the exit status.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ExecCommand implements Callable<Integer> {
    private static final int HIGHEST_STATUS = 255;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "APP", description = "A jar, or a source or folder to compile first.")
    private Path path;

    @Parameters(index = "1", arity = "0..1", paramLabel = "PROGRAM", description = "Needed if there are several.")
    private @Nullable String program;

    @Option(names = "--parm", paramLabel = "TEXT", description = "What the program finds through register 1.")
    private String parameter = "";

    @Mixin
    private ApplicationOptions sources;

    @Mixin
    private EngineOptions engine;

    @Override
    public Integer call() throws IOException {
        if (parameter.length() > BatchJob.LONGEST_PARAMETER) {
            throw usage("--parm takes at most " + BatchJob.LONGEST_PARAMETER + " characters");
        }
        PrintWriter err = command.commandLine().getErr();
        try (Application application = sources.open(List.of(path), engine.interpret())) {
            BatchJob job = new BatchJob(
                    name -> find(application, name).or(() -> findBeside(name)),
                    CodePage.named(application.codePage()),
                    Clock.system(ZoneId.systemDefault()),
                    command.commandLine().getOut()::println);
            BatchJob.Ending ending = job.run(first(application), parameter, engine.tracer(err));
            engine.report(job.statistics(), err);
            return status(ending, err);
        }
    }

    private String first(Application application) {
        List<String> names = application.programNames();
        if (names.isEmpty()) {
            throw new InputException(path + " holds no program");
        } else if (program == null && names.size() > 1) {
            throw usage("say which program to run: " + String.join(", ", names));
        }
        String name = program == null ? names.get(0) : program.toUpperCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw new InputException(path + " has no program " + name + "; it has " + String.join(", ", names));
        }
        return name;
    }

    private Optional<Program> find(Application application, String name) {
        return application.program(name).map(packed -> packed.load(engine.interpret()));
    }

    /** As under z390, a program that is run from its own file can call the programs beside it. */
    private Optional<Program> findBeside(String name) {
        if (Files.isDirectory(path) || Application.isJar(path)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(SourceTree.folderOf(path))) {
            Optional<Path> file = files.filter(other -> (SourceKind.of(path).isProgramSource()
                                    ? SourceKind.of(other).isProgramSource()
                                    : SourceKind.of(other) == SourceKind.of(path))
                            && SourceKind.memberName(other).equals(name))
                    .findFirst();
            return file.isEmpty()
                    ? Optional.empty()
                    : find(sources.open(List.of(file.get()), engine.interpret()), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An exit status has eight bits, and a return code of 256 must not pass for success. */
    private static int status(BatchJob.Ending ending, PrintWriter err) {
        if (ending instanceof BatchJob.Abended abended) {
            err.println("zcics: " + abended.report());
            return Launcher.BAD_INPUT;
        }
        int code = ((BatchJob.Returned) ending).code();
        if (code < 0 || code > HIGHEST_STATUS) {
            err.println("zcics: the return code is " + code + ", so the exit status is " + HIGHEST_STATUS);
            return HIGHEST_STATUS;
        }
        return code;
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
