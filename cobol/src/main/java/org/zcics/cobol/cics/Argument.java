package org.zcics.cobol.cics;

import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.command.Word;

/** How the value of one option reaches its command. */
sealed interface Argument {
    /** What the command table is to judge. */
    Word.Argument shape();

    /** Nothing, or a constant that the descriptor holds. */
    record Immediate(Word.Argument shape) implements Argument {}

    /** A paragraph or section. */
    record Label(ProcedureName name) implements Argument {
        @Override
        public Word.Argument shape() {
            return new Word.Field(Integer.BYTES, false);
        }
    }

    /**
     * Storage. With a {@code carrier}, the command gets a temporary of that type in the operand's place.
     *
     * @param settable whether the command may store into it
     */
    record Stored(Operand operand, @Nullable FieldType carrier, boolean settable) implements Argument {
        int length() {
            return (carrier == null ? operand.type() : carrier).size();
        }

        @Override
        public Word.Argument shape() {
            return settable ? new Word.Field(length(), false) : new Word.Literal(length());
        }
    }
}
