package org.zcics.runtime.datastream;

import java.util.Arrays;
import java.util.List;

/** What a 24 by 80 display holds, and what a write does to it. {@link Keyboard} is the operator's side. */
public final class Screen {
    public static final int ROWS = 24;
    public static final int COLUMNS = 80;
    public static final int SIZE = ROWS * COLUMNS;

    /** For a position on a screen without fields. */
    public static final int NO_FIELD = -1;

    static final int SPACE = 0x40;
    static final int DOT = 0x4B;

    /**
     * One position. Where it starts a field, {@code code} is the attribute's bits and the colour and highlighting are
     * the field's; elsewhere they are the character's own, and {@link Attribute#DEFAULT} leaves them to the field.
     */
    public record Cell(int code, boolean startsField, boolean escaped, int colour, int highlighting) {
        static final Cell EMPTY = character(0);
        static final Cell FIELD = new Cell(0, true, false, Attribute.DEFAULT, Attribute.DEFAULT);

        static Cell character(int code) {
            return new Cell(code, false, false, Attribute.DEFAULT, Attribute.DEFAULT);
        }

        Cell withCode(int newCode) {
            return new Cell(newCode, startsField, escaped, colour, highlighting);
        }

        Cell with(Order.Pair pair) {
            return switch (pair.type()) {
                case Attribute.TYPE_BASIC -> withCode(pair.value() & 0x3F);
                case Attribute.TYPE_COLOUR -> new Cell(code, startsField, escaped, pair.value(), highlighting);
                case Attribute.TYPE_HIGHLIGHTING -> new Cell(code, startsField, escaped, colour, pair.value());
                case Attribute.TYPE_ALL -> new Cell(code, startsField, escaped, Attribute.DEFAULT, Attribute.DEFAULT);
                default -> this;
            };
        }
    }

    private final Cell[] cells = new Cell[SIZE];
    private int cursor;

    public Screen() {
        erase();
    }

    public Cell cell(int position) {
        return cells[position];
    }

    public int cursor() {
        return cursor;
    }

    /** The position of the attribute that governs {@code position}, or {@link #NO_FIELD}. */
    public int fieldAt(int position) {
        for (int back = 0, at = Math.floorMod(position, SIZE); back < SIZE; back++, at = at == 0 ? SIZE - 1 : at - 1) {
            if (cells[at].startsField()) {
                return at;
            }
        }
        return NO_FIELD;
    }

    /** The bits of the attribute that governs {@code position}. A screen without fields is one unprotected field. */
    public int attributeAt(int position) {
        int field = fieldAt(position);
        return field == NO_FIELD ? Attribute.UNPROTECTED : cells[field].code();
    }

    /** Whether the operator may type there. */
    public boolean isInput(int position) {
        return !cells[position].startsField() && (attributeAt(position) & Attribute.PROTECTED) == 0;
    }

    /** What the operator sees, in the host's code page: attributes, nulls and dark fields are spaces. */
    public byte[] visible() {
        byte[] visible = new byte[SIZE];
        int attribute = attributeAt(0);
        for (int at = 0; at < SIZE; at++) {
            Cell cell = cells[at];
            attribute = cell.startsField() ? cell.code() : attribute;
            boolean blank = cell.startsField() || cell.code() < SPACE || (attribute & Attribute.DARK) == Attribute.DARK;
            visible[at] = (byte) (blank ? SPACE : cell.code());
        }
        return visible;
    }

    public void write(Outbound outbound) {
        if (outbound.command().erases()) {
            erase();
        } else if (outbound.command() == WriteCommand.ERASE_ALL_UNPROTECTED) {
            eraseInput();
        }
        if ((outbound.wcc() & Wcc.RESET_MODIFIED) != 0) {
            resetModified(true);
        }
        Write write = new Write();
        for (Order order : outbound.orders()) {
            if (!write.obey(order)) {
                return;
            }
        }
    }

    /** Takes note of what the operator of a real display typed, as far as its input tells. */
    public void read(Inbound inbound) {
        if (inbound.aid() == Aid.CLEAR) {
            erase();
        } else if (!inbound.aid().isShortRead()) {
            cursor = inbound.cursor() % SIZE;
            for (Inbound.Field field : inbound.fields()) {
                replaceField(field.position() % SIZE, inbound.bytes(field));
            }
        }
    }

    private void replaceField(int start, byte[] text) {
        for (int index = 0; index < SIZE && !cells[(start + index) % SIZE].startsField(); index++) {
            cells[(start + index) % SIZE] = Cell.character(index < text.length ? text[index] & 0xFF : 0);
        }
        markModified(start);
    }

    /** The write that makes a display show this screen again. */
    public Outbound repaint() {
        OutboundBuilder builder = new OutboundBuilder(WriteCommand.ERASE_WRITE, 0, SIZE);
        Cell style = Cell.EMPTY;
        boolean skipped = false;
        for (int at = 0; at < SIZE; at++) {
            Cell cell = cells[at];
            if (cell.equals(Cell.EMPTY)) {
                skipped = true;
                continue;
            }
            if (skipped) {
                builder.at(at);
                skipped = false;
            }
            if (cell.startsField()) {
                builder.field(cell.code(), cell.colour(), cell.highlighting());
                continue;
            }
            if (cell.colour() != style.colour()) {
                builder.characterAttribute(Attribute.TYPE_COLOUR, cell.colour());
            }
            if (cell.highlighting() != style.highlighting()) {
                builder.characterAttribute(Attribute.TYPE_HIGHLIGHTING, cell.highlighting());
            }
            style = cell;
            if (cell.escaped()) {
                builder.put(Order.GE);
            }
            builder.put(cell.code());
        }
        return builder.at(cursor).cursor().build();
    }

    void erase() {
        Arrays.fill(cells, Cell.EMPTY);
        cursor = 0;
    }

    void eraseInput() {
        eraseUnprotected(0, 0);
        resetModified(false);
        cursor = nextInput(SIZE - 1);
    }

    void set(int position, Cell cell) {
        cells[position] = cell;
    }

    void moveCursor(int position) {
        cursor = position;
    }

    void markModified(int position) {
        int field = fieldAt(position);
        if (field != NO_FIELD) {
            cells[field] = cells[field].withCode(cells[field].code() | Attribute.MODIFIED);
        }
    }

    /** Whether the first character of an unprotected field is there. */
    boolean startsInput(int position) {
        return cells[Math.floorMod(position - 1, SIZE)].startsField() && isInput(position);
    }

    /** The start of the first unprotected field after {@code position}, going round the screen; 0 if there is none. */
    int nextInput(int position) {
        for (int step = 1; step <= SIZE; step++) {
            if (startsInput((position + step) % SIZE)) {
                return (position + step) % SIZE;
            }
        }
        return 0;
    }

    void eraseToEndOfField(int position) {
        int end = fieldAt(position) == NO_FIELD ? SIZE : position + SIZE;
        for (int at = position; at < end && !cells[at % SIZE].startsField(); at++) {
            cells[at % SIZE] = Cell.EMPTY;
        }
    }

    private void resetModified(boolean protectedToo) {
        for (int at = 0; at < SIZE; at++) {
            Cell cell = cells[at];
            if (cell.startsField() && (protectedToo || (cell.code() & Attribute.PROTECTED) == 0)) {
                cells[at] = cell.withCode(cell.code() & ~Attribute.MODIFIED);
            }
        }
    }

    /** Equal positions mean the whole screen. */
    private void eraseUnprotected(int start, int stop) {
        int attribute = attributeAt(start);
        int at = start;
        do {
            if (cells[at].startsField()) {
                attribute = cells[at].code();
            } else if ((attribute & Attribute.PROTECTED) == 0) {
                cells[at] = Cell.EMPTY;
            }
            at = (at + 1) % SIZE;
        } while (at != stop);
    }

    /** The state that lasts for one write. */
    private final class Write {
        private int position = cursor;
        private Cell style = Cell.EMPTY;
        private boolean afterData;

        /** False for an address beyond the screen, at which a display abandons the write. */
        boolean obey(Order order) {
            if (order instanceof Order.Data data) {
                put(data);
            } else if (order instanceof Order.SetBufferAddress address) {
                position = address.position();
            } else if (order instanceof Order.StartField field) {
                setAttributes(Cell.FIELD, field.attributes());
            } else if (order instanceof Order.ModifyField field && cells[position].startsField()) {
                setAttributes(cells[position], field.attributes());
            } else if (order instanceof Order.SetAttribute set) {
                style = style.with(set.attribute());
            } else if (order instanceof Order.InsertCursor) {
                cursor = position;
            } else if (order instanceof Order.ProgramTab) {
                tab();
            } else if (order instanceof Order.RepeatToAddress repeat) {
                repeat(repeat);
            } else if (order instanceof Order.EraseUnprotectedToAddress erase) {
                if (erase.stop() < SIZE) {
                    eraseUnprotected(position, erase.stop());
                }
                position = erase.stop();
            }
            afterData = order instanceof Order.Data;
            return position < SIZE;
        }

        private void put(Order.Data data) {
            advance(new Cell(data.code(), false, data.escaped(), style.colour(), style.highlighting()));
        }

        private void setAttributes(Cell old, List<Order.Pair> attributes) {
            Cell cell = old;
            for (Order.Pair pair : attributes) {
                cell = cell.with(pair);
            }
            advance(cell);
        }

        private void advance(Cell cell) {
            cells[position] = cell;
            position = (position + 1) % SIZE;
        }

        private void repeat(Order.RepeatToAddress repeat) {
            if (repeat.stop() < SIZE) {
                do {
                    put(repeat.data());
                } while (position != repeat.stop());
            }
            position = repeat.stop();
        }

        /** Unlike the tab key, it stops at the end of the screen. */
        private void tab() {
            if (afterData) {
                eraseToEndOfField(position);
            }
            int next = nextInput(position);
            position = next > position ? next : 0;
        }
    }
}
