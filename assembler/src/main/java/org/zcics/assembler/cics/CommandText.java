package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.CommandChoice;

/** Splits the text of an EXEC statement into words, in any of its four syntaxes, and leaves the remarks out. */
final class CommandText {
    /**
     * @param name in upper case
     * @param argument what stood in parentheses, without blanks outside strings; null without parentheses
     */
    record Token(String name, @Nullable String argument, Position position) {}

    private static final char LINE_END = '\n';
    private static final Pattern NEXT_WORD = Pattern.compile("\\G[ ,]*+([A-Za-z][A-Za-z0-9]*+)( *+\\()?");

    private final Statement statement;
    private final String text;
    private final Dialect dialect;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean upperCase = true;

    private CommandText(Statement statement, Dialect dialect, Diagnostics diagnostics) {
        this.statement = statement;
        this.text = statement.operands();
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    /** The words from CICS on; empty after an error. */
    static List<Token> read(Statement statement, Dialect dialect, Diagnostics diagnostics) {
        CommandText reader = new CommandText(statement, dialect, diagnostics);
        return reader.readAll() ? reader.tokens : List.of();
    }

    private boolean readAll() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == ' ' || next == LINE_END) {
                at++;
            } else if (next == ',') {
                comma();
            } else if (next == '.' || next == ';' || startsUnmarkedRemark()) {
                at = lineEnd();
            } else if (!word()) {
                return false;
            }
        }
        return true;
    }

    private int lineEnd() {
        int end = text.indexOf(LINE_END, at);
        return end < 0 ? text.length() : end;
    }

    /** A comma with a blank beside it ends the line's options, unless more of them plainly follow. */
    private void comma() {
        boolean blankBefore = at > 0 && text.charAt(at - 1) == ' ';
        at++;
        if ((blankBefore || text.startsWith(" ", at)) && tokens.size() > 1 && !optionsFollow()) {
            at = lineEnd();
        }
    }

    /** On a continued line a bare word is more likely a remark, so there the first must have an argument. */
    private boolean optionsFollow() {
        int end = lineEnd();
        Matcher word = NEXT_WORD.matcher(text).region(at, end);
        while (word.find()) {
            if (!CommandChoice.isKeyword(word.group(1).toUpperCase(Locale.ROOT))) {
                return false;
            }
            if (word.group(2) != null) {
                return true;
            }
            if (end == text.length() && text.substring(word.end()).isBlank()) {
                return !isProse(word.group(1));
            }
        }
        return false;
    }

    private boolean isProse(String word) {
        return upperCase && !word.equals(word.toUpperCase(Locale.ROOT));
    }

    /** In IBM's dialect, what stands two blanks after an option and cannot be one is a remark. */
    private boolean startsUnmarkedRemark() {
        if (dialect != Dialect.IBM || tokens.size() < 2 || !text.startsWith("  ", at - 2)) {
            return false;
        }
        if (text.substring(text.lastIndexOf(LINE_END, at) + 1, at).isBlank()) {
            return false;
        }
        int end = Operands.symbolEnd(text, at);
        String word = text.substring(at, end);
        if (word.isEmpty()) {
            return true;
        }
        if (text.startsWith("(", skipBlanks(end))
                && (text.startsWith("(", end) || CommandChoice.isKeyword(word.toUpperCase(Locale.ROOT)))) {
            return false;
        }
        if (isProse(word)) {
            return true;
        }
        if (CommandChoice.isKeyword(word.toUpperCase(Locale.ROOT))) {
            return false;
        }
        if (skipBlanks(end) >= lineEnd()) {
            diagnostics.report(
                    Codes.DOUBTFUL_REMARK,
                    statement.positionOf(at),
                    word + " is no option that zcics knows, and is taken as a remark");
        }
        return true;
    }

    private int skipBlanks(int from) {
        int index = from;
        while (index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == LINE_END)) {
            index++;
        }
        return index;
    }

    private boolean word() {
        Position position = statement.positionOf(at);
        StringBuilder name = new StringBuilder();
        // A word that reaches column 71 goes on in the next line.
        for (; at < text.length() && (Operands.isSymbolPart(text.charAt(at)) || text.charAt(at) == LINE_END); at++) {
            if (text.charAt(at) != LINE_END) {
                name.append(text.charAt(at));
            } else if (CommandChoice.isKeyword(name.toString().toUpperCase(Locale.ROOT)) && !continuesKeyword(name)) {
                break;
            }
        }
        if (name.isEmpty()) {
            failed(
                    at,
                    "an option cannot start with " + text.charAt(at) + "; put a full stop or a comma before a remark");
            return false;
        }
        String written = name.toString();
        upperCase &= written.equals(written.toUpperCase(Locale.ROOT));
        String argument = null;
        if (text.startsWith("(", skipBlanks(at))) {
            at = skipBlanks(at);
            argument = argument(written);
            if (argument == null) {
                return false;
            }
        }
        tokens.add(new Token(written.toUpperCase(Locale.ROOT), argument, position));
        return true;
    }

    private boolean continuesKeyword(CharSequence start) {
        String joined = start + text.substring(at + 1, Operands.symbolEnd(text, at + 1));
        return CommandChoice.isKeyword(joined.toUpperCase(Locale.ROOT));
    }

    /** Reads from an opening parenthesis to its partner. Gives null after an error. */
    private @Nullable String argument(String option) {
        int open = at++;
        StringBuilder argument = new StringBuilder();
        boolean quoted = false;
        for (int depth = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '\'') {
                quoted = !quoted && !Operands.isAttributeQuote(text, at);
            } else if (!quoted && next == ')' && depth-- == 0) {
                at++;
                return argument.isEmpty()
                        ? failed(open, "the parentheses of " + option + " are empty")
                        : argument.toString();
            } else if (!quoted && next == '(') {
                depth++;
            }
            if (next != LINE_END && (quoted || next != ' ')) {
                argument.append(next);
            }
        }
        return failed(
                open,
                quoted
                        ? "a quote in " + option + " is not closed"
                        : "the parenthesis after " + option + " is not closed");
    }

    private @Nullable String failed(int offset, String message) {
        diagnostics.report(Codes.SYNTAX, statement.positionOf(offset), message);
        return null;
    }
}
