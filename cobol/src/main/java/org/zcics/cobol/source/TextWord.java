package org.zcics.cobol.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;

/**
 * The unit that COPY and REPLACE match: a literal with its quotes, a separator, or any other run of characters. Words
 * that are not {@code spaced} join again afterwards, which is how {@code :TAG:-NAME} becomes one name.
 */
record TextWord(String text, Position position, boolean areaA, boolean spaced) {
    static final String PSEUDO_TEXT = "==";

    private static final Set<String> LITERAL_PREFIXES = Set.of("X", "Z", "N", "NX", "G", "U", "UX");

    boolean isLiteral() {
        return Line.isQuote(text.charAt(text.length() - 1));
    }

    boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }

    boolean matches(TextWord other) {
        return (isLiteral() && other.isLiteral())
                ? (prefix().equals(other.prefix()) && value().equals(other.value()))
                : is(other.text);
    }

    /** Of a literal: the letters before its quote, in upper case. */
    String prefix() {
        return text.substring(0, text.indexOf(quote())).toUpperCase(Locale.ROOT);
    }

    /** Of a literal: its characters. */
    String value() {
        return text.substring(text.indexOf(quote()) + 1, text.length() - 1).replace(quote() + quote(), quote());
    }

    private String quote() {
        return text.substring(text.length() - 1);
    }

    /** Adds the words of a line to {@code words}. */
    static void split(Line line, List<TextWord> words, Diagnostics diagnostics) {
        String text = line.text();
        boolean spaced = true;
        int start = 0;
        while (start < text.length()) {
            char first = text.charAt(start);
            if (first == ' ' || (first != '.' && isPunctuation(text, start))) {
                spaced = true;
                start++;
                continue;
            }
            int end = endOfWord(text, start);
            String word;
            if (end < text.length() && Line.isQuote(text.charAt(end)) && startsLiteral(text.substring(start, end))) {
                char quote = text.charAt(end);
                end = endOfLiteral(text, end);
                if (end < 0) {
                    diagnostics.report(
                            Codes.LITERAL,
                            line.positionOf(start),
                            "this literal has no closing quote; in fixed form, text ends at column 72");
                    end = text.length();
                    word = text.substring(start).stripTrailing() + quote;
                } else {
                    word = text.substring(start, end);
                }
            } else {
                word = text.substring(start, end);
            }
            words.add(new TextWord(word, line.positionOf(start), line.isInAreaA(start, start == 0), spaced));
            spaced = false;
            start = end;
        }
    }

    private static boolean startsLiteral(String prefix) {
        return prefix.isEmpty() || LITERAL_PREFIXES.contains(prefix.toUpperCase(Locale.ROOT));
    }

    /** A period, comma or semicolon is a separator only where no other text follows it at once. */
    private static boolean isPunctuation(String text, int index) {
        return ".,;".indexOf(text.charAt(index)) >= 0
                && (index + 1 == text.length() || text.charAt(index + 1) == ' ' || isDelimiter(text, index + 1));
    }

    /** In {@code ==A===}, the last two signs are the delimiter. */
    private static boolean isDelimiter(String text, int index) {
        return text.startsWith(PSEUDO_TEXT, index)
                && (index == 0
                        || text.charAt(index - 1) == ' '
                        || !text.startsWith("=", index + 2)
                        || text.startsWith("====", index));
    }

    private static int endOfWord(String text, int start) {
        if (isDelimiter(text, start)) {
            return start + PSEUDO_TEXT.length();
        }
        if (isSeparator(text, start)) {
            return start + 1;
        }
        int end = start;
        while (end < text.length()
                && text.charAt(end) != ' '
                && !Line.isQuote(text.charAt(end))
                && !isSeparator(text, end)
                && !isDelimiter(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isSeparator(String text, int index) {
        return "():".indexOf(text.charAt(index)) >= 0 || isPunctuation(text, index);
    }

    /** The offset after the closing quote, or -1. */
    private static int endOfLiteral(String text, int open) {
        char quote = text.charAt(open);
        int close = text.indexOf(quote, open + 1);
        while (close >= 0 && close + 1 < text.length() && text.charAt(close + 1) == quote) {
            close = text.indexOf(quote, close + 2);
        }
        return close < 0 ? -1 : close + 1;
    }
}
