package org.zcics.services.terminal.local;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Keyboard;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.terminal.local.Script.Run;

/** Reads one line of a script into what it does. */
final class ScriptParser {
    private static final Pattern BLANKS = Pattern.compile("\\h*");
    private static final Pattern WORD = Pattern.compile("[^\\h\"#]+");
    private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
    private static final int MAXIMUM_TERMINALS = 1000;
    private static final int MAXIMUM_SECONDS = 86_400;

    private final String line;
    private int at;

    /** Where the token that is being read starts, for errors. */
    private int start;

    ScriptParser(String line) {
        this.line = line;
    }

    int column() {
        return start + 1;
    }

    boolean atEnd() {
        take(BLANKS);
        start = at;
        return at == line.length() || line.charAt(at) == '#';
    }

    Consumer<Run> statement() {
        String verb = word("a statement");
        Consumer<Run> action = switch (verb) {
            case "type" -> type();
            case "fill" -> fill();
            case "press" -> press();
            case "move" -> move();
            case "expect" -> expect();
            case "await" -> await();
            case "show" -> Run::show;
            case "terminal" -> terminal();
            case "timeout" -> timeout();
            default ->
                throw new OperatorException("'" + verb + "' is not a statement; there are type, fill, press, move,"
                        + " expect, await, show, terminal and timeout");
        };
        if (!atEnd()) {
            throw new OperatorException("nothing more belongs in this " + verb + " statement");
        }
        return action;
    }

    private Consumer<Run> type() {
        String text = text();
        return run -> run.operator().type(text);
    }

    private Consumer<Run> fill() {
        String label = text();
        String text = text();
        return run -> run.operator().fill(label, text);
    }

    private Consumer<Run> press() {
        Consumer<Operator> first = key();
        Consumer<Run> action = run -> first.accept(run.operator());
        return atEnd() ? action : action.andThen(press());
    }

    private Consumer<Operator> key() {
        String name = word("a key");
        return switch (name) {
            case "tab" -> operator -> operator.use(Keyboard::tab);
            case "backtab" -> operator -> operator.use(Keyboard::backTab);
            case "home" -> operator -> operator.use(Keyboard::home);
            case "erase-eof" -> Operator::eraseEndOfField;
            case "erase-input" -> operator -> operator.use(Keyboard::eraseInput);
            default -> {
                Aid aid = EnumUtils.getEnumIgnoreCase(Aid.class, name.replaceFirst("^f", "pf"), Aid.NONE);
                if (aid == Aid.NONE || aid == Aid.SELECT) {
                    throw new OperatorException("'" + name + "' is not a key; there are enter, clear, pf1 to pf24,"
                            + " pa1 to pa3, tab, backtab, home, erase-eof and erase-input");
                }
                yield operator -> operator.press(aid);
            }
        };
    }

    private Consumer<Run> move() {
        int row = number("a row", Screen.ROWS);
        int column = number("a column", Screen.COLUMNS);
        return run -> run.operator().moveTo(row, column);
    }

    private Consumer<Run> expect() {
        if (skip("cursor")) {
            int wanted = BufferAddress.of(number("a row", Screen.ROWS), number("a column", Screen.COLUMNS));
            return run -> {
                int cursor = run.operator().cursor();
                check(cursor == wanted, "the cursor is at " + Operator.place(cursor));
            };
        }
        boolean present = !skip("no");
        String text = text();
        int row = skip("row") ? number("a row", Screen.ROWS) : 0;
        String fault =
                "\"" + text + (present ? "\" is not on " : "\" is on ") + (row == 0 ? "the screen" : "row " + row);
        return run -> {
            List<String> rows = run.operator().rows();
            check((row == 0 ? String.join("", rows) : rows.get(row - 1)).contains(text) == present, fault);
        };
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new OperatorException(otherwise);
        }
    }

    private Consumer<Run> await() {
        String text = text();
        return run -> run.operator().await(text);
    }

    private Consumer<Run> terminal() {
        int number = number("a terminal's number", MAXIMUM_TERMINALS);
        return run -> run.turnTo(number);
    }

    private Consumer<Run> timeout() {
        Duration limit = Duration.ofSeconds(number("a count of seconds", MAXIMUM_SECONDS));
        return run -> run.patience(limit);
    }

    private boolean skip(String keyword) {
        if (!atEnd() && take(WORD).equalsIgnoreCase(keyword)) {
            return true;
        }
        at = start;
        return false;
    }

    private String word(String what) {
        String word = atEnd() ? "" : take(WORD);
        check(!word.isEmpty(), "expected " + what);
        return word.toLowerCase(Locale.ROOT);
    }

    private int number(String what, int maximum) {
        String expected = what + ", from 1 to " + maximum;
        int number = NumberUtils.toInt(word(expected));
        check(number >= 1 && number <= maximum, "expected " + expected);
        return number;
    }

    private String text() {
        check(!atEnd() && line.charAt(at) == '"', "expected text in straight double quotes");
        String quoted = take(TEXT);
        check(!quoted.isEmpty(), "the text has no closing quote");
        return quoted.substring(1, quoted.length() - 1).replace("\"\"", "\"");
    }

    /** What matches here; empty if nothing does. */
    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(line).region(at, line.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }
}
