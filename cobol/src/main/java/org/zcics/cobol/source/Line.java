package org.zcics.cobol.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.zcics.assembler.source.Position;

/** The program text of a line with that of its continuation lines, and where each character came from. */
final class Line {
    static final char NO_BREAK_SPACE = 0xA0;

    private final Form form;
    private final StringBuilder text = new StringBuilder();

    /** By offset in the text: where the piece that starts there lies. */
    private final NavigableMap<Integer, Position> pieces = new TreeMap<>();

    /** The quote of the literal that is open at the end of the text, or 0. */
    private char openQuote;

    Line(Form form) {
        this.form = form;
    }

    /** Adds a piece, up to a floating comment indicator. */
    void append(String piece, Position position) {
        pieces.put(text.length(), position);
        for (int index = 0; index < piece.length(); index++) {
            char character = piece.charAt(index);
            if (openQuote == 0 && piece.startsWith("*>", index)) {
                return;
            }
            if (character == openQuote) {
                openQuote = 0;
            } else if (openQuote == 0 && isQuote(character)) {
                openQuote = character;
            }
            text.append(openQuote == 0 && character == NO_BREAK_SPACE ? ' ' : character);
        }
    }

    static boolean isQuote(char character) {
        return character == '\'' || character == '"';
    }

    char openQuote() {
        return openQuote;
    }

    /** The last character; a blank if there is none. */
    char last() {
        return text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    }

    void stripTrailing() {
        while (!text.isEmpty() && last() == ' ') {
            text.setLength(text.length() - 1);
        }
        pieces.tailMap(text.length(), false).clear();
    }

    /** If the text ends with free form's {@code "-}, takes that off, so that the literal is open again. */
    boolean reopenLiteral() {
        if (openQuote != 0) {
            return false;
        }
        stripTrailing();
        if (last() != '-' || text.length() < 2 || !isQuote(text.charAt(text.length() - 2))) {
            return false;
        }
        openQuote = text.charAt(text.length() - 2);
        text.setLength(text.length() - 2);
        return true;
    }

    String text() {
        return text.toString();
    }

    Position positionOf(int offset) {
        Map.Entry<Integer, Position> piece = Objects.requireNonNull(pieces.floorEntry(offset));
        Position start = piece.getValue();
        return start.file().at(start.line(), start.column() + offset - piece.getKey());
    }

    boolean isInAreaA(int offset, boolean first) {
        return form == Form.FREE ? first : positionOf(offset).column() <= Form.AREA_B;
    }
}
