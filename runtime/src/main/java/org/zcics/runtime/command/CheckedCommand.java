package org.zcics.runtime.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Problem.Cause;

/** A command as a program wrote it, held against its row of the table. */
public final class CheckedCommand {
    /** An option, and the index of the word that gave it. */
    public record Given(Parameter parameter, int word) {}

    /** The area that a command implies for {@code parameter}: the name of its map with the letter I or O. */
    public record SymbolicMap(Parameter parameter, String map, char suffix) {}

    private final List<Word> words;
    private final Dialect dialect;
    private final @Nullable Command command;
    private final Map<Keyword, Given> given = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    /** Checks the words after EXEC CICS, of which there is at least one. */
    public CheckedCommand(List<Word> words, Dialect dialect) {
        this.words = words;
        this.dialect = dialect;
        List<String> names = words.stream().map(Word::name).toList();
        command = CommandChoice.of(names, dialect);
        if (command == null) {
            problems.add(CommandChoice.unknown(names));
            return;
        }
        requireAlone(0);
        boolean understood = true;
        for (int index = 1; index < words.size(); index++) {
            understood &= bind(command, index);
        }
        if (understood && command.needsAnOption() && given.keySet().stream().allMatch(CheckedCommand::isCommon)) {
            error(Cause.MISSING_OPTION, 0, command + " needs at least one option");
        }
        for (Rule rule : command.rules()) {
            // A misspelt option is probably the one that a rule would miss.
            if (understood && (rule.dialect() == null || rule.dialect() == dialect)) {
                apply(command, rule);
            }
        }
    }

    /** The command, unless it has errors. */
    public Optional<Command> command() {
        return problems.stream().allMatch(Problem::isWarning) ? Optional.ofNullable(command) : Optional.empty();
    }

    /** In the order in which they were written. */
    public List<Given> options() {
        return List.copyOf(given.values());
    }

    /** What the compiler must add to a SEND MAP or RECEIVE MAP that names no area. */
    public Optional<SymbolicMap> symbolicMap() {
        Given map = given.get(Option.MAP);
        boolean sends = command == BmsCommands.SEND_MAP;
        Option area = sends ? Option.FROM : Option.INTO;
        if (command == null
                || map == null
                || !(words.get(map.word()).argument() instanceof Word.Text name)
                || given.containsKey(area)
                || given.containsKey(sends ? Option.MAPONLY : Option.SET)) {
            return Optional.empty();
        }
        return Optional.ofNullable(command.parameter(area.name()))
                .map(parameter -> new SymbolicMap(parameter, name.characters().strip(), sends ? 'O' : 'I'));
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private static boolean isCommon(Keyword keyword) {
        return Command.COMMON.stream().anyMatch(parameter -> parameter.keyword() == keyword);
    }

    private boolean bind(Command row, int index) {
        Word word = words.get(index);
        Parameter parameter = row.parameter(word.name());
        if (parameter == null && CommandChoice.isQualifier(row, word.name())) {
            requireAlone(index);
            return true;
        }
        if (parameter == null) {
            List<String> names = Stream.concat(row.parameters().stream(), Command.COMMON.stream())
                    .map(Parameter::name)
                    .toList();
            problems.add(new Problem(
                    Cause.UNKNOWN_OPTION, false, index, "zcics has no option " + word.name() + " for " + row, names));
            return false;
        }
        Given earlier = given.putIfAbsent(parameter.keyword(), new Given(parameter, index));
        if (earlier != null) {
            String first = words.get(earlier.word()).name();
            String how = first.equals(word.name()) ? " is given twice" : " is another name for " + first;
            error(Cause.REPEATED_OPTION, index, word.name() + how + "; leave one out");
        }
        if (index > 1
                && CommandChoice.isQualifier(row, word.name())
                && parameter.kind().optional()
                && isAlone(index)) {
            error(Cause.WRONG_ARGUMENT, index, word.name() + " must come straight after " + CommandChoice.verb(row));
        }
        ArgumentCheck.of(parameter.kind(), word, index, dialect).ifPresent(problems::add);
        return true;
    }

    private boolean isAlone(int index) {
        return words.get(index).argument() instanceof Word.Alone;
    }

    private void requireAlone(int index) {
        ArgumentCheck.of(Kind.FLAG, words.get(index), index, dialect).ifPresent(problems::add);
    }

    private void apply(Command row, Rule rule) {
        List<Integer> subjects = indexes(rule.subjects());
        List<Integer> others = indexes(rule.others());
        if (rule.type() == Rule.Type.REQUIRED && subjects.isEmpty()) {
            broken(rule, Cause.MISSING_OPTION, 0, row + " needs " + anyOf(rule.subjects()));
        } else if (rule.type() == Rule.Type.EXCLUSIVE && subjects.size() > 1) {
            conflict(rule, subjects.get(0), subjects.get(1));
        } else {
            subjects.forEach(subject -> apply(rule, subject, others));
        }
    }

    private void apply(Rule rule, int subject, List<Integer> others) {
        String name = words.get(subject).name();
        Word.Argument argument = words.get(subject).argument();
        String needs = name + " needs " + anyOf(rule.others());
        boolean constant = !(argument instanceof Word.Field || argument instanceof Word.Alone);
        switch (rule.type()) {
            case REQUIRED, EXCLUSIVE -> {}
            case NEEDS -> {
                if (others.isEmpty()) {
                    broken(
                            rule,
                            Cause.MISSING_OPTION,
                            subject,
                            rule.isWarning()
                                    ? name + " is given without " + anyOf(rule.others())
                                            + ", so only its address counts"
                                    : needs);
                }
            }
            case EXCLUDES -> others.stream().findFirst().ifPresent(other -> conflict(rule, subject, other));
            case SIZED -> {
                if (others.isEmpty() && argument instanceof Word.Field field && field.length() < 0) {
                    broken(rule, Cause.MISSING_OPTION, subject, needs + ", since this operand implies no length");
                }
            }
            case UNLESS_CONSTANT -> {
                if (others.isEmpty() && argument instanceof Word.Field) {
                    broken(rule, Cause.MISSING_OPTION, subject, needs + " unless it is a quoted string");
                }
            }
            case SET_WITH, SET_WITHOUT -> {
                if (constant && others.isEmpty() == (rule.type() == Rule.Type.SET_WITHOUT)) {
                    String when = others.isEmpty()
                            ? "without " + anyOf(rule.others())
                            : "with " + words.get(others.get(0)).name();
                    broken(
                            rule,
                            Cause.WRONG_ARGUMENT,
                            subject,
                            when + " the command sets " + name + ", so it must be a field");
                }
            }
            case VALUED_WITHOUT -> {
                if (others.isEmpty() && isAlone(subject)) {
                    broken(
                            rule,
                            Cause.WRONG_ARGUMENT,
                            subject,
                            name + " needs a name in parentheses, or " + anyOf(rule.others()));
                }
            }
            case USER_CODE -> {
                if (argument instanceof Word.Text text && text.characters().startsWith("A")) {
                    broken(
                            rule,
                            Cause.VALUE_OUT_OF_RANGE,
                            subject,
                            name + " must not start with A, as CICS's own codes do");
                }
            }
        }
    }

    private List<Integer> indexes(List<Option> options) {
        return given.values().stream()
                .filter(option -> options.contains(option.parameter().keyword()))
                .map(Given::word)
                .toList();
    }

    private static String anyOf(List<Option> options) {
        return options.stream().map(Option::name).collect(Collectors.joining(" or "));
    }

    private void conflict(Rule rule, int one, int other) {
        String pair = words.get(one).name() + " and " + words.get(other).name();
        String message = pair + (rule.isWarning() ? " together are refused by IBM's CICS" : " exclude each other");
        broken(rule, Cause.CONFLICTING_OPTIONS, Math.max(one, other), message);
    }

    private void broken(Rule rule, Cause cause, int word, String message) {
        problems.add(new Problem(cause, rule.isWarning(), word, message, List.of()));
    }

    private void error(Cause cause, int word, String message) {
        problems.add(new Problem(cause, false, word, message, List.of()));
    }
}
