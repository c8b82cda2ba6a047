package org.zcics.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What {@code java -jar APP.jar} starts: {@code zcics}, with that jar as APP, and {@code run} unless told otherwise. */
@Command(name = "zcics", description = "Runs the CICS application in this jar.")
public final class Standalone extends Launcher {
    private static final String RUN = "run";
    private static final String APPLICATION = "APP";
    private static final Set<String> FOR_SOURCES = Set.of("-I", "--dialect", "--codepage", "--watch");

    private Standalone() {}

    public static void main(String[] arguments) {
        Zcics.prepareProcess();
        Path jar = Path.of(System.getProperty("java.class.path"));
        System.exit(new Standalone().run(jar, writer(System.out), writer(System.err), List.of(arguments)));
    }

    private int run(Path jar, PrintWriter out, PrintWriter err, List<String> arguments) {
        List<String> names = Zcics.SUBCOMMANDS.stream().map(Launcher::nameOf).toList();
        List<String> words = new ArrayList<>(arguments);
        if (words.remove("--debug")) {
            setDebug(true);
        }
        if (words.isEmpty() || !(names.contains(words.get(0)) || words.get(0).equals("--version"))) {
            words.add(0, RUN);
        }
        CommandLine root = commandLine(Zcics.SUBCOMMANDS, words.get(0));
        CommandSpec named = root.getCommandSpec();
        int depth = 0;
        while (depth < words.size() && named.subcommands().containsKey(words.get(depth))) {
            named = Objects.requireNonNull(named.subcommands().get(words.get(depth++)))
                    .getCommandSpec();
        }
        if (hideApplication(named)) {
            words.add(depth, jar.toString());
        }
        if (named.name().equals(RUN)) {
            named.usageMessage().footer("%nThe commands are " + String.join(", ", names) + "; each takes --help.");
        }
        if (depth > 0) {
            root.setCommandName("java -jar " + jar.getFileName());
        }
        return launch(root, out, err, words.toArray(String[]::new));
    }

    /** Takes what is no longer the user's to give out of the help, and tells whether the command has an APP. */
    private static boolean hideApplication(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (FOR_SOURCES.contains(option.longestName())) {
                command.remove(option);
            }
        }
        for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
            if (parameter.paramLabel().equals(APPLICATION)) {
                command.remove(parameter);
                command.addPositional(parameter.toBuilder().hidden(true).build());
                return true;
            }
        }
        return false;
    }
}
