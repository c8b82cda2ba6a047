package org.zcics.assembler.source;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One assembler statement, with its continuation lines joined and its remarks left out. */
public final class Statement {
    private static final String COMMENT = "*";

    private final Position position;
    private final String name;
    private final String operation;
    private final String operands;
    private final int lineCount;

    /** Per line that holds operands: offset in {@link #operands}, line, column. Null once the text has been changed. */
    private final int @Nullable [] segments;

    Statement(
            Position position,
            String name,
            String operation,
            String operands,
            int lineCount,
            int @Nullable [] segments) {
        this.position = position;
        this.name = name;
        this.operation = operation;
        this.operands = operands;
        this.lineCount = lineCount;
        this.segments = segments;
    }

    /**
     * A statement made by a program, blamed on {@code position}. It has no length limit, and no variable symbols are
     * substituted in it; quotes and ampersands inside strings are doubled as usual.
     */
    public static Statement of(Position position, String name, String operation, String operands) {
        return new Statement(position, name, operation.toUpperCase(Locale.ROOT), operands, 0, null);
    }

    static Statement comment(Position position, String text, int lineCount) {
        return new Statement(position, "", COMMENT, text, lineCount, null);
    }

    /** Where the operation stands. */
    public Position position() {
        return position;
    }

    /** The name field as written; empty when there is none. */
    public String name() {
        return name;
    }

    /** In upper case; {@code *} for a comment or a blank line. */
    public String operation() {
        return operation;
    }

    /**
     * The operand field as written. For a comment it is the line up to column 71. For {@code EXEC}, which has a syntax
     * of its own, it is everything after the operation, remarks included, with {@code \n} after column 71 of each
     * continued line; the next line follows from column 16, or from its first character if that stands further left.
     */
    public String operands() {
        return operands;
    }

    /** The operands, split at the commas outside quotes and parentheses. */
    public List<String> operandList() {
        return Operands.split(operands);
    }

    public boolean isComment() {
        return operation.equals(COMMENT);
    }

    /** How many lines of its file this statement fills; 0 when it was generated. */
    public int lineCount() {
        return lineCount;
    }

    /** Where the character at {@code offset} of the operands stands, or the statement's position if it was generated. */
    public Position positionOf(int offset) {
        if (segments == null || segments.length == 0 || offset < 0) {
            return position;
        }
        int at = segments.length - 3;
        while (at > 0 && segments[at] > offset) {
            at -= 3;
        }
        return new Position(
                position.file(), segments[at + 1], segments[at + 2] + offset - segments[at], position.call());
    }

    /** Where the name stands. */
    public Position namePosition() {
        return lineCount == 0 ? position : new Position(position.file(), position.line(), 1, position.call());
    }

    /** This statement with other fields, in the same place. */
    public Statement with(String newName, String newOperation, String newOperands) {
        return with(position, newName, newOperation, newOperands);
    }

    /** This statement as a macro call generates it. */
    public Statement with(Position newPosition, String newName, String newOperation, String newOperands) {
        int[] kept = newOperands.equals(operands) ? segments : null;
        return new Statement(newPosition, newName, newOperation.toUpperCase(Locale.ROOT), newOperands, lineCount, kept);
    }

    /** The three fields in their usual columns. */
    @Override
    public String toString() {
        return isComment()
                ? operands
                : "%-8s %-5s %s".formatted(name, operation, operands).stripTrailing();
    }
}
