package org.zcics.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.zcics.runtime.module.FileFailures;
import org.zcics.services.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** What zcics and zcicsc share: {@code --debug}, exit statuses, and how a failure reaches the user. */
@Command(versionProvider = Launcher.Version.class)
abstract class Launcher {
    static final int GOOD = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_USAGE = 2;

    static {
        // No option has such a type, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            scope = ScopeType.INHERIT,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    /** Nothing has logged yet, so the logger has still to read its settings. */
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the Java stack trace of a failure.")
    final void setDebug(boolean wanted) {
        debug = wanted;
        if (wanted) {
            System.setProperty("org.slf4j.simpleLogger.log.org.zcics", "debug");
        }
    }

    /** UTF-8 whatever the locale, since Java 17 would turn a program's accented letters into question marks. */
    static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, UTF_8);
    }

    /** Has only the subcommand that is named, if one is: picocli reads its annotations, which start-up time shows. */
    final CommandLine commandLine(List<Class<?>> subcommands, String... arguments) {
        CommandLine commandLine = new CommandLine(this);
        List<Class<?>> named = subcommands.stream()
                .filter(type -> arguments.length > 0 && nameOf(type).equals(arguments[0]))
                .toList();
        (named.isEmpty() ? subcommands : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    static String nameOf(Class<?> subcommand) {
        return Objects.requireNonNull(subcommand.getAnnotation(Command.class)).name();
    }

    final int launch(CommandLine commandLine, PrintWriter out, PrintWriter err, String[] arguments) {
        commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((exception, ignored) -> wrongUsage(exception))
                .setExecutionExceptionHandler((exception, failed, ignored) -> failure(exception, commandLine));
        try {
            return commandLine.execute(arguments);
        } catch (Error error) {
            return failure(error, commandLine);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wrongUsage(ParameterException exception) {
        CommandLine command = exception.getCommandLine();
        PrintWriter err = command.getErr();
        String name = command.getCommandSpec().qualifiedName();
        err.println(name + ": " + exception.getMessage() + " (see '" + name + " --help')");
        UnmatchedArgumentException.printSuggestions(exception, err);
        return WRONG_USAGE;
    }

    private int failure(Throwable failure, CommandLine command) {
        command.getErr().println(command.getCommandName() + ": " + describe(failure));
        if (debug) {
            failure.printStackTrace(command.getErr());
        }
        return BAD_INPUT;
    }

    /** For the user. */
    static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked) {
            return describe(Objects.requireNonNull(unchecked.getCause()));
        } else if (failure instanceof IOException ofFile) {
            return FileFailures.describe(ofFile);
        } else if (failure instanceof InputException || failure instanceof StoreException) {
            return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g";
        }
        return "internal error: " + failure + " (--debug shows where)";
    }

    static final class Version implements IVersionProvider {
        @Spec
        @SuppressWarnings("NullAway.Init") // Picocli sets it.
        private CommandSpec command;

        @Override
        public String[] getVersion() throws IOException {
            try (InputStream stream = Objects.requireNonNull(Launcher.class.getResourceAsStream("version.txt"))) {
                return new String[] {command.name() + " " + new String(stream.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
