package org.zcics.runtime.datastream;

import java.io.ByteArrayOutputStream;

/** The operator's side of a {@link Screen}: typing, the cursor keys, and the keys that send. */
public final class Keyboard {
    private final Screen screen;

    public Keyboard(Screen screen) {
        this.screen = screen;
    }

    public void moveTo(int position) {
        screen.moveCursor(position);
    }

    public void home() {
        moveTo(screen.nextInput(Screen.SIZE - 1));
    }

    public void tab() {
        moveTo(screen.nextInput(screen.cursor()));
    }

    public void backTab() {
        for (int back = 1; back <= Screen.SIZE; back++) {
            int at = Math.floorMod(screen.cursor() - back, Screen.SIZE);
            if (screen.startsInput(at)) {
                moveTo(at);
                return;
            }
        }
        moveTo(0);
    }

    /** To the first position that takes input, from the start of the next row on. */
    public void newLine() {
        int start = (screen.cursor() / Screen.COLUMNS + 1) % Screen.ROWS * Screen.COLUMNS;
        moveTo(screen.isInput(start) ? start : screen.nextInput(start));
    }

    /** Types one character of the host's code page, or returns false if the cursor is not in an input field. */
    public boolean type(int code) {
        int at = screen.cursor();
        if (!screen.isInput(at)) {
            return false;
        }
        screen.set(at, Screen.Cell.character(code & 0xFF));
        screen.markModified(at);
        int next = (at + 1) % Screen.SIZE;
        if (screen.cell(next).startsField() && (screen.cell(next).code() & Attribute.SKIP) == Attribute.SKIP) {
            next = screen.nextInput(next);
        }
        while (screen.cell(next).startsField()) {
            next = (next + 1) % Screen.SIZE;
        }
        moveTo(next);
        return true;
    }

    /** Types in insert mode. False also if the field has no null, nor a last blank, to make room. */
    public boolean insert(int code) {
        int at = screen.cursor();
        if (!screen.isInput(at)) {
            return false;
        }
        int last = lastOfField(at);
        int gap = at;
        while (gap < last && codeAt(gap) != 0) {
            gap++;
        }
        if (codeAt(gap) != 0 && codeAt(gap) != Screen.SPACE) {
            return false;
        }
        for (int to = gap; to > at; to--) {
            screen.set(to % Screen.SIZE, screen.cell((to - 1) % Screen.SIZE));
        }
        return type(code);
    }

    /** Closes up the field over the cursor's character, or returns false if that is not an input field. */
    public boolean delete() {
        int at = screen.cursor();
        if (!screen.isInput(at)) {
            return false;
        }
        int last = lastOfField(at);
        for (int to = at; to < last; to++) {
            screen.set(to % Screen.SIZE, screen.cell((to + 1) % Screen.SIZE));
        }
        screen.set(last % Screen.SIZE, Screen.Cell.EMPTY);
        screen.markModified(at);
        return true;
    }

    /** It counts on past the end of the screen if the field wraps. Without fields, it is the end of the row. */
    public int lastOfField(int position) {
        if (screen.fieldAt(position) == Screen.NO_FIELD) {
            return position - position % Screen.COLUMNS + Screen.COLUMNS - 1;
        }
        int last = position;
        while (!screen.cell((last + 1) % Screen.SIZE).startsField()) {
            last++;
        }
        return last;
    }

    private int codeAt(int position) {
        return screen.cell(position % Screen.SIZE).code();
    }

    /** Erases from the cursor to the end of its field, or returns false if that is not an input field. */
    public boolean eraseEndOfField() {
        if (!screen.isInput(screen.cursor())) {
            return false;
        }
        screen.eraseToEndOfField(screen.cursor());
        screen.markModified(screen.cursor());
        return true;
    }

    public void eraseInput() {
        screen.eraseInput();
    }

    /** What the display sends for that key. */
    public Inbound press(Aid aid) {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        record.write(aid.code());
        if (aid == Aid.CLEAR) {
            screen.erase();
        }
        if (!aid.isShortRead()) {
            address(record, screen.cursor());
            if (screen.fieldAt(0) == Screen.NO_FIELD) {
                characters(record, 0);
            }
            for (int at = 0; at < Screen.SIZE; at++) {
                if (screen.cell(at).startsField() && (screen.cell(at).code() & Attribute.MODIFIED) != 0) {
                    record.write(Order.SBA);
                    address(record, (at + 1) % Screen.SIZE);
                    characters(record, at + 1);
                }
            }
        }
        return new Inbound(record.toByteArray());
    }

    /** Up to the next field. Nulls are not sent. */
    private void characters(ByteArrayOutputStream record, int start) {
        for (int at = start; at < start + Screen.SIZE; at++) {
            Screen.Cell cell = screen.cell(at % Screen.SIZE);
            if (cell.startsField()) {
                return;
            }
            if (cell.escaped()) {
                record.write(Order.GE);
            }
            if (cell.code() != 0) {
                record.write(cell.code());
            }
        }
    }

    private static void address(ByteArrayOutputStream record, int position) {
        int encoded = BufferAddress.encode(position);
        record.write(encoded >> 8);
        record.write(encoded);
    }
}
