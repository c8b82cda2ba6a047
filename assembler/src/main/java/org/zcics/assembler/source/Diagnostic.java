package org.zcics.assembler.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** One finding about a source. The message says what is wrong and, where it can, how to mend it. */
public record Diagnostic(Code code, Position position, String message) {
    /** How many macro calls are shown at each end of a long chain. */
    private static final int CALLS_SHOWN = 4;

    private static final int WIDEST_LINE = 160;
    private static final int LONGEST_MESSAGE = 600;

    public boolean isError() {
        return code.severity() == Code.Severity.ERROR;
    }

    /** The first line of {@link #render}: {@code file:line:column: error: message [code]}. */
    @Override
    public String toString() {
        return position.outermost() + ": " + code.severity().name().toLowerCase(Locale.ROOT) + ": "
                + printable(message, LONGEST_MESSAGE) + " [" + code.id() + "]";
    }

    /** The message at the user's statement, that line with a caret, and then the macro calls that led on from it. */
    public String render() {
        StringBuilder text = new StringBuilder(toString()).append('\n');
        quote(position.outermost(), text);
        Deque<String> chain = new ArrayDeque<>();
        for (Position inner = position;
                inner.call() != null;
                inner = inner.call().position()) {
            chain.push("  in macro " + inner.call().macro() + ", at " + inner + "\n");
        }
        int index = 0;
        for (String link : chain) {
            if (index < CALLS_SHOWN || index >= chain.size() - CALLS_SHOWN) {
                text.append(link);
            } else if (index == CALLS_SHOWN) {
                text.append("  ... ").append(chain.size() - 2 * CALLS_SHOWN).append(" more calls\n");
            }
            index++;
        }
        if (!chain.isEmpty()) {
            quote(position, text);
        }
        return text.toString();
    }

    private static void quote(Position position, StringBuilder text) {
        String line = printable(position.text().stripTrailing(), WIDEST_LINE);
        if (!line.isEmpty()) {
            int indent = Math.max(0, Math.min(position.column() - 1, line.length()));
            text.append("    ")
                    .append(line)
                    .append("\n    ")
                    .append(" ".repeat(indent))
                    .append("^\n");
        }
    }

    /** A source's control characters must not reach the user's terminal. */
    private static String printable(String text, int width) {
        return StringUtils.abbreviate(text, width).replaceAll("\\p{Cc}", "?");
    }
}
