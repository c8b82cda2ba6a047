package org.zcics.runtime.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;

/** Finds the row that a command's words name. */
final class CommandChoice {
    private CommandChoice() {}

    static String verb(Command command) {
        return command.name().split(" ", -1)[0];
    }

    /** The second word of the command's name, or nothing. */
    static String qualifier(Command command) {
        int blank = command.name().indexOf(' ');
        return blank < 0 ? "" : command.name().substring(blank + 1);
    }

    static @Nullable Command of(List<Word> words, Dialect dialect) {
        List<Command> rows = rowsOf(words.get(0).name());
        for (Word word : words.subList(1, words.size())) {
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
        return CommandTable.all().stream().filter(row -> verb(row).equals(verb)).toList();
    }

    static boolean isQualifier(Command row, Word word) {
        Keyword synonym = row.synonyms().get(word.name());
        return qualifier(row).equals(synonym == null ? word.name() : synonym.name());
    }

    /** A second word that is neither makes it another command: WRITEQ TD is not WRITEQ TS with a bad option. */
    private static boolean takes(Command row, Word second) {
        return isQualifier(row, second) || row.parameter(second.name()) != null;
    }

    /** Why {@link #of} found nothing. */
    static Problem unknown(List<Word> words) {
        String verb = words.get(0).name();
        List<Command> rows = rowsOf(verb);
        boolean second = words.size() > 1
                && Command.COMMON.stream()
                        .noneMatch(common -> common.name().equals(words.get(1).name()));
        String message = "zcics does not offer the command EXEC CICS " + verb
                + (second ? " " + words.get(1).name() : "");
        if (rows.isEmpty()) {
            List<String> verbs =
                    CommandTable.all().stream().map(CommandChoice::verb).toList();
            return new Problem(Problem.Cause.UNKNOWN_COMMAND, false, 0, message, verbs);
        }
        String offered = String.join(", ", rows.stream().map(Command::name).toList());
        return new Problem(Problem.Cause.UNKNOWN_COMMAND, false, 0, message + "; it has " + offered, List.of());
    }
}
