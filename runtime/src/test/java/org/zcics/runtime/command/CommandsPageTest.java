package org.zcics.runtime.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.application.Dialect;

/** Keeps the table in {@code docs/commands.md} in step with the command table. */
class CommandsPageTest {
    private static final Pattern ROW = Pattern.compile("\\| [A-Z ]+ \\| [0-9A-F]{4}\\b.*");

    @Test
    void thePageShowsEveryCommandAndOption() throws IOException {
        List<String> expected =
                CommandTable.all().stream().map(CommandsPageTest::row).toList();
        Path wanted = Files.write(Path.of("target", "commands-table.md"), expected);
        List<String> shown = Files.readAllLines(Path.of("..", "docs", "commands.md")).stream()
                .filter(ROW.asMatchPredicate())
                .toList();
        assertThat(shown)
                .as("the rows should be those of %s", wanted.toAbsolutePath())
                .containsExactlyElementsOf(expected);
    }

    private static String row(Command command) {
        String function = Stream.of(Dialect.values())
                .map(dialect -> "%04X".formatted(command.function(dialect)))
                .distinct()
                .collect(Collectors.joining(", ibm "));
        String options = command.parameters().stream()
                .map(parameter -> option(command, parameter))
                .distinct()
                .collect(Collectors.joining(" "));
        return "| " + command.name() + " | " + function + " | " + options + " |";
    }

    private static String option(Command command, Parameter parameter) {
        String name = parameter.keyword() instanceof Condition
                ? "condition"
                : parameter.keyword() instanceof Key
                        ? "key"
                        : Stream.concat(
                                        Stream.of(parameter.name()),
                                        command.synonyms().entrySet().stream()
                                                .filter(synonym -> synonym.getValue() == parameter.keyword())
                                                .map(Map.Entry::getKey)
                                                .sorted())
                                .collect(Collectors.joining("/"));
        Kind kind = parameter.kind();
        String mark = switch (kind.use()) {
            case SENT -> "";
            case RECEIVED -> ">";
            case UPDATED -> "<>";
        };
        String argument = "(" + mark + type(kind) + ")";
        return "`" + name + (kind.type() == Kind.Type.FLAG ? "" : kind.optional() ? "[" + argument + "]" : argument)
                + "`";
    }

    private static String type(Kind kind) {
        return switch (kind.type()) {
            case CHARACTERS -> "c" + kind.size();
            case NUMBER -> kind.size() == 2 ? "half" : kind.size() == 4 ? "full" : "double";
            case TIME -> "hhmmss";
            default -> kind.type().name().toLowerCase(Locale.ROOT);
        };
    }
}
