package org.zcics.assembler.resource;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.SourceFile;

/** Text gathered from lines, that remembers where each character stood, and splits into keywords and their values. */
final class CardText {
    private static final int LAST_COLUMN = 72;
    private static final Pattern SEQUENCE_NUMBER = Pattern.compile("[A-Za-z0-9 ]{4}[0-9]{4} *");

    private final SourceFile file;
    private final StringBuilder text = new StringBuilder();

    /** By offset in the text, where each piece of a line starts. */
    private final NavigableMap<Integer, Position> pieces = new TreeMap<>();

    CardText(SourceFile file) {
        this.file = file;
    }

    /** A line without its trailing blanks, and without a sequence number in columns 73 to 80. */
    static String card(SourceFile file, int number) {
        String line = file.line(number);
        boolean numbered = line.length() > LAST_COLUMN
                && SEQUENCE_NUMBER.matcher(line.substring(LAST_COLUMN)).matches();
        return (numbered ? line.substring(0, LAST_COLUMN) : line).stripTrailing();
    }

    void append(String piece, int line, int column) {
        pieces.put(text.length(), file.at(line, column));
        text.append(piece);
    }

    private Position position(int offset) {
        Map.Entry<Integer, Position> piece = Objects.requireNonNull(pieces.floorEntry(offset));
        return file.at(piece.getValue().line(), piece.getValue().column() + offset - piece.getKey());
    }

    /** A word as written and, if a parenthesis follows it, where the value within starts and ends; else -1. */
    record Clause(CardText source, String word, int offset, int start, int end) {
        String keyword() {
            return word.toUpperCase(Locale.ROOT);
        }

        Position position() {
            return source.position(offset);
        }

        boolean hasValue() {
            return start >= 0;
        }

        /** Whether the text ended before the value's closing parenthesis. */
        boolean isUnclosed() {
            return end == source.text.length();
        }

        Attribute attribute() {
            return new Attribute(keyword(), hasValue() ? source.text.substring(start, end) : "", position());
        }

        List<Clause> inner() {
            return hasValue() ? source.clauses(start, end) : List.of();
        }
    }

    List<Clause> clauses() {
        return clauses(0, text.length());
    }

    /** A stray parenthesis makes a clause too: a closing one is its word, and an opening one has an empty word. */
    private List<Clause> clauses(int from, int to) {
        List<Clause> clauses = new ArrayList<>();
        for (int at = skip(from, to, " ,"); at < to; at = skip(at, to, " ,")) {
            int offset = at;
            while (at < to && " ,()".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            if (at == offset && text.charAt(at) == ')') {
                at++;
            }
            String word = text.substring(offset, at);
            int open = skip(at, to, " ");
            if (open < to && text.charAt(open) == '(') {
                int close = closing(open, to);
                clauses.add(new Clause(this, word, offset, open + 1, close));
                at = close + 1;
            } else {
                clauses.add(new Clause(this, word, offset, -1, -1));
            }
        }
        return clauses;
    }

    private int skip(int from, int to, String separators) {
        int at = from;
        while (at < to && separators.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private int closing(int open, int to) {
        int depth = 0;
        for (int at = open; at < to; at++) {
            if (text.charAt(at) == '(') {
                depth++;
            } else if (text.charAt(at) == ')' && --depth == 0) {
                return at;
            }
        }
        return to;
    }
}
