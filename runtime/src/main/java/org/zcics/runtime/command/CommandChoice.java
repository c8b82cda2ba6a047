package org.zcics.runtime.command;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;

/** Finds the row that a command's words name. */
public final class CommandChoice {
    private static final Map<String, List<Command>> BY_VERB =
            CommandTable.all().stream().collect(Collectors.groupingBy(CommandChoice::verb));
    private static final Set<String> KEYWORDS = keywords();

    private CommandChoice() {}

    private static Set<String> keywords() {
        Set<String> keywords = new HashSet<>();
        Command.COMMON.forEach(parameter -> keywords.add(parameter.name()));
        for (Command row : CommandTable.all()) {
            keywords.add(qualifier(row));
            keywords.addAll(row.synonyms().keySet());
            row.parameters().forEach(parameter -> keywords.add(parameter.name()));
        }
        return keywords;
    }

    /** Whether any command has this word after its first. */
    public static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    static String verb(Command command) {
        return command.name().split(" ", -1)[0];
    }

    /** The second word of the command's name, or nothing. */
    static String qualifier(Command command) {
        int blank = command.name().indexOf(' ');
        return blank < 0 ? "" : command.name().substring(blank + 1);
    }

    /** The row for the words after EXEC CICS, in upper case and without their arguments. */
    public static @Nullable Command of(List<String> words, Dialect dialect) {
        List<Command> rows = rowsOf(words.get(0));
        for (String word : words.subList(1, words.size())) {
            for (Command row : rows) {
                if (isQualifier(row, word) && takes(row, words.get(1))) {
                    return row;
                }
            }
        }
        for (Command row : rows) {
            boolean implied = dialect == Dialect.IBM && row.isDefaultOfVerb();
            if (qualifier(row).isEmpty() || (implied && (words.size() == 1 || takes(row, words.get(1))))) {
                return row;
            }
        }
        return null;
    }

    private static List<Command> rowsOf(String verb) {
        return BY_VERB.getOrDefault(verb, List.of());
    }

    static boolean isQualifier(Command row, String word) {
        Keyword synonym = row.synonyms().get(word);
        return qualifier(row).equals(synonym == null ? word : synonym.name());
    }

    /** A second word that is neither makes it another command: WRITEQ TD is not WRITEQ TS with a bad option. */
    private static boolean takes(Command row, String second) {
        return isQualifier(row, second) || row.parameter(second) != null;
    }

    /** Why {@link #of} found nothing. */
    static Problem unknown(List<String> words) {
        String verb = words.get(0);
        List<Command> rows = rowsOf(verb);
        boolean second = words.size() > 1
                && Command.COMMON.stream().noneMatch(common -> common.name().equals(words.get(1)));
        String message = "zcics does not offer the command EXEC CICS " + verb + (second ? " " + words.get(1) : "");
        if (rows.isEmpty()) {
            List<String> verbs =
                    CommandTable.all().stream().map(CommandChoice::verb).toList();
            return new Problem(Problem.Cause.UNKNOWN_COMMAND, false, 0, message, verbs);
        }
        String offered = String.join(", ", rows.stream().map(Command::name).toList());
        return new Problem(Problem.Cause.UNKNOWN_COMMAND, false, 0, message + "; it has " + offered, List.of());
    }
}
