package org.zcics.services.bms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Order;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;

/** The lines and pages of SEND TEXT. Each line is a field, and no word that fits a line is split. */
final class TextLayout {
    private static final int WIDTH = Screen.COLUMNS - 1;
    private static final int NEW_LINE = 0x15;
    private static final int SA_LENGTH = 3;

    private record Line(int start, int end) {}

    private final byte[] text;
    private final List<Line> lines = new ArrayList<>();

    TextLayout(byte[] text) {
        this.text = text;
        for (int start = 0; start < text.length; ) {
            start = addLine(start);
        }
    }

    /** Returns where the next line starts. */
    private int addLine(int start) {
        int afterBlank = start;
        int at = start;
        for (int width = 0; at < text.length && text[at] != NEW_LINE; ) {
            if (isSetAttribute(at)) {
                at += SA_LENGTH;
            } else if (width++ == WIDTH) {
                break;
            } else if (text[at++] == CodePage.SPACE) {
                afterBlank = at;
            }
        }
        boolean atBreak = at == text.length || text[at] == NEW_LINE || text[at] == CodePage.SPACE;
        int end = atBreak || afterBlank == start ? at : afterBlank;
        lines.add(new Line(start, end));
        return atBreak ? at + 1 : end;
    }

    private boolean isSetAttribute(int at) {
        return text[at] == Order.SA && at + SA_LENGTH <= text.length;
    }

    /** At least one. */
    int pages() {
        return Math.max(1, (lines.size() + Screen.ROWS - 1) / Screen.ROWS);
    }

    void writePage(int page, boolean extendedTerminal, OutboundBuilder out) {
        int first = page * Screen.ROWS;
        for (int row = 0; row < Screen.ROWS && first + row < lines.size(); row++) {
            Line line = lines.get(first + row);
            out.at(row * Screen.COLUMNS).field(Attribute.UNPROTECTED);
            int start = line.start();
            for (int at = start; at < line.end(); at++) {
                if (at >= start && isSetAttribute(at)) {
                    out.text(Arrays.copyOfRange(text, start, at)).put(text, at, extendedTerminal ? SA_LENGTH : 0);
                    start = at + SA_LENGTH;
                }
            }
            out.text(Arrays.copyOfRange(text, start, line.end()));
        }
    }
}
