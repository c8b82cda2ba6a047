package org.zcics.api;

import java.util.List;
import java.util.function.Function;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Keyboard;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.terminal.local.Operator;
import org.zcics.services.terminal.local.OperatorException;

/**
 * A 24 by 80 display, worked as a person would: it waits for the keyboard to unlock before it types or reads. Rows and
 * columns count from 1, and dark fields read as blank. One thread at a time may use it.
 *
 * <p>Whatever cannot be done, or is not as expected, throws an {@link AssertionError} that shows the screen.
 */
public final class Terminal implements AutoCloseable {
    private final Operator operator;

    Terminal(Operator operator) {
        this.operator = operator;
    }

    /** {@return the id that programs find in EIBTRMID} */
    public String id() {
        return operator.terminalId();
    }

    /** Types at the cursor. */
    public Terminal type(String text) {
        return act(it -> it.type(text));
    }

    /** Replaces what is in the first input field after {@code label}. */
    public Terminal fill(String label, String text) {
        return act(it -> it.fill(label, text));
    }

    /** Moves the cursor to the next input field. */
    public Terminal tab() {
        return act(it -> it.use(Keyboard::tab));
    }

    /** Moves the cursor. */
    public Terminal moveTo(int row, int column) {
        requireOnScreen(row, column);
        return act(it -> it.moveTo(row, column));
    }

    /** Presses a key, and waits until the task has ended or wants more input. */
    public Terminal press(Key key) {
        pressWithoutWaiting(key).rows();
        return this;
    }

    /** Presses a key and returns at once, so that another terminal can be worked while this one's task waits. */
    public Terminal pressWithoutWaiting(Key key) {
        return act(it -> it.press(Aid.valueOf(key.name())));
    }

    /**
     * {@return the field with this DFHMDF name, in the maps that are on the screen}
     *
     * @param name without the suffix of the symbolic map; with a subscript from 1 for OCCURS, as in {@code ROW(3)}
     */
    public Field field(String name) {
        return new Field(this, "field " + name, fields -> fields.named(name));
    }

    /** {@return the first field after {@code label} that takes input, has a name or shows text} */
    public Field fieldAfter(String label) {
        return new Field(this, "the field after \"" + label + "\"", fields -> fields.after(label));
    }

    /** {@return the field that covers this position} */
    public Field fieldAt(int row, int column) {
        requireOnScreen(row, column);
        return new Field(
                this,
                "the field at row " + row + ", column " + column,
                fields -> fields.at(BufferAddress.of(row, column)));
    }

    /** Checks that {@code text} is somewhere on the screen. */
    public Terminal expect(String text) {
        return check(String.join("", rows()).contains(text), "\"" + text + "\" is not on the screen");
    }

    /** Checks that {@code text} is nowhere on the screen. */
    public Terminal expectNo(String text) {
        return check(!String.join("", rows()).contains(text), "\"" + text + "\" is on the screen");
    }

    /** Checks that the cursor is at this position. */
    public Terminal expectCursor(int row, int column) {
        requireOnScreen(row, column);
        int cursor = ask(Operator::cursor);
        return check(
                cursor == BufferAddress.of(row, column),
                "the cursor is at " + Operator.place(cursor) + ", not at row " + row + ", column " + column);
    }

    /** Waits for {@code text} to appear, as from a started task or one that is still running. */
    public Terminal await(String text) {
        return act(it -> it.await(text));
    }

    /** {@return all 80 characters of a row} */
    public String row(int row) {
        requireOnScreen(row, 1);
        return rows().get(row - 1);
    }

    /** {@return the 24 rows, each of 80 characters} */
    public List<String> rows() {
        return ask(Operator::rows);
    }

    /** Disconnects. Closing the region does that too. */
    @Override
    public void close() {
        operator.close();
    }

    /** {@return the screen as it is now, in a frame} */
    @Override
    public String toString() {
        return operator.picture();
    }

    Terminal act(Function<Operator, Operator> action) {
        ask(action);
        return this;
    }

    <T> T ask(Function<Operator, T> question) {
        try {
            return question.apply(operator);
        } catch (OperatorException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    Terminal check(boolean holds, String otherwise) {
        if (!holds) {
            throw failure(otherwise);
        }
        return this;
    }

    private AssertionError failure(String message) {
        return new AssertionError(message + "\n" + this);
    }

    private static void requireOnScreen(int row, int column) {
        if (row < 1 || row > Screen.ROWS || column < 1 || column > Screen.COLUMNS) {
            throw new IllegalArgumentException("row " + row + ", column " + column + " is outside the 24 by 80 screen");
        }
    }
}
