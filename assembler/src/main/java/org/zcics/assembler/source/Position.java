package org.zcics.assembler.source;

import org.jspecify.annotations.Nullable;

/** A place in a file; lines and columns count from 1. Inside a macro, {@code call} tells how assembly came there. */
public record Position(
        SourceFile file, int line, int column, @Nullable Call call) {
    /** A call of the macro with this name. */
    public record Call(String macro, Position position) {}

    /** Where the chain of macro calls starts: the statement that the user wrote. */
    public Position outermost() {
        Position position = this;
        while (position.call != null) {
            position = position.call.position();
        }
        return position;
    }

    public Position within(@Nullable Call newCall) {
        return new Position(file, line, column, newCall);
    }

    /** The whole line. */
    public String text() {
        return file.line(line);
    }

    /** As {@code file:line:column}. */
    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
