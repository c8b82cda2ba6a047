package org.zcics.services.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;

/** A screen as the browser draws it: for each row, runs of text with their CSS classes. Dark fields are blanks. */
final class ScreenJson {
    /** By code, from X'F0'. */
    private static final List<String> COLOURS = List.of(
            "black",
            "blue",
            "red",
            "pink",
            "green",
            "turquoise",
            "yellow",
            "white",
            "black",
            "blue",
            "orange",
            "purple",
            "green",
            "turquoise",
            "grey",
            "white");

    private static final int FIRST_COLOUR = 0xF0;
    private static final int INTENSIFY = 0xF8;
    private static final char SOFT_HYPHEN = '\u00AD';

    /** The line-drawing characters that a graphic escape gives, in the order of their codes. */
    private static final String ESCAPED_CODES = "\u0085\u00A2\u00C4\u00C5\u00C6\u00C7\u00D3\u00D4\u00D5\u00D6\u00D7";

    private static final String ESCAPED = "│─└┌├┴┼┘┐┤┬";

    private ScreenJson() {}

    static void writeRows(JsonGenerator json, Screen screen, CodePage codePage) throws IOException {
        byte[] visible = screen.visible();
        int first = screen.fieldAt(0);
        Screen.Cell field = first == Screen.NO_FIELD ? null : screen.cell(first);
        StringBuilder text = new StringBuilder();
        json.writeArrayFieldStart("rows");
        for (int row = 0; row < Screen.ROWS; row++) {
            json.writeStartArray();
            String style = "";
            for (int at = row * Screen.COLUMNS; at < (row + 1) * Screen.COLUMNS; at++) {
                Screen.Cell cell = screen.cell(at);
                field = cell.startsField() ? cell : field;
                String own = cell.startsField() ? "" : style(cell, field);
                if (!own.equals(style)) {
                    writeRun(json, text, style);
                    style = own;
                }
                text.append(glyph(visible[at], cell.escaped(), codePage));
            }
            writeRun(json, text, style);
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writeRun(JsonGenerator json, StringBuilder text, String style) throws IOException {
        if (!text.isEmpty()) {
            json.writeArray(new String[] {text.toString(), style}, 0, 2);
            text.setLength(0);
        }
    }

    private static char glyph(byte code, boolean escaped, CodePage codePage) {
        if (escaped && code != CodePage.SPACE) {
            int index = ESCAPED_CODES.indexOf(code & 0xFF);
            return index < 0 ? '·' : ESCAPED.charAt(index);
        }
        char character = codePage.decode(code);
        if (character == SOFT_HYPHEN) {
            return '-';
        }
        return Character.isISOControl(character) ? ' ' : character;
    }

    /** {@code field} is null on a screen that has none. */
    private static String style(Screen.Cell cell, Screen.@Nullable Cell field) {
        int attribute = field == null ? Attribute.UNPROTECTED : field.code();
        boolean isProtected = (attribute & Attribute.PROTECTED) != 0;
        boolean isInput = field != null && !isProtected;
        if ((attribute & Attribute.DARK) == Attribute.DARK) {
            return isInput ? "dark input" : "";
        }
        int colour = cell.colour() == Attribute.DEFAULT && field != null ? field.colour() : cell.colour();
        int highlighting =
                cell.highlighting() == Attribute.DEFAULT && field != null ? field.highlighting() : cell.highlighting();
        boolean bright = (attribute & Attribute.BRIGHT) != 0;
        StringBuilder style = new StringBuilder(
                colour >= FIRST_COLOUR ? COLOURS.get(colour - FIRST_COLOUR) : baseColour(isProtected, bright));
        style.append(bright || highlighting == INTENSIFY ? " bright" : "").append(isInput ? " input" : "");
        return style.append(
                        switch (highlighting) {
                            case Attribute.BLINK -> " blink";
                            case Attribute.REVERSE -> " reverse";
                            case Attribute.UNDERSCORE -> " underscore";
                            default -> "";
                        })
                .toString();
    }

    /** The four that a 3279 gives to fields without a colour. */
    private static String baseColour(boolean isProtected, boolean bright) {
        if (isProtected) {
            return bright ? "white" : "blue";
        }
        return bright ? "red" : "green";
    }
}
