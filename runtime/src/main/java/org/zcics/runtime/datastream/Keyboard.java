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
