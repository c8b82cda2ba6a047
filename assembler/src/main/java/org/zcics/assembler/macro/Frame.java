package org.zcics.assembler.macro;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;

/** A body that is being run, and how far it has come. */
final class Frame {
    /** Where the statements come from. */
    enum Origin {
        /** The program's own file. */
        SOURCE,
        /** The statements that a compiler hands over; nothing is substituted in them. */
        COMPILER,
        COPY,
        MACRO,
        AINSERT,
        /** The statements that an extension emitted; nothing is substituted in them, and it does not see them again. */
        EXTENSION
    }

    final Origin origin;
    final Body body;
    final Scope scope;
    final Position.@Nullable Call call;

    /** Where each active ACALL returns to. */
    final Deque<Integer> returns = new ArrayDeque<>(0);

    /** The index of the step to run next. */
    int next;

    /** How many lines of that step AREAD has taken. */
    int linesRead;

    Frame(Origin origin, Body body, Scope scope, Position.@Nullable Call call) {
        this.origin = origin;
        this.body = body;
        this.scope = scope;
        this.call = call;
    }

    boolean isFinished() {
        return next >= body.steps().size();
    }

    boolean substitutes() {
        return origin != Origin.COMPILER && origin != Origin.EXTENSION;
    }

    /** The statement, with this frame's chain of calls in its position. */
    Statement locate(Statement statement) {
        return call == null
                ? statement
                : locate(statement, statement.name(), statement.operation(), statement.operands());
    }

    Statement locate(Statement statement, String name, String operation, String operands) {
        return statement.with(
                call == null ? statement.position() : statement.position().within(call), name, operation, operands);
    }
}
