package org.zcics.cobol.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that is true or false. Condition names and sign conditions have become relations. */
public sealed interface Condition {
    Condition TRUE = new All(List.of());
    Condition FALSE = new Any(List.of());

    /** A relational operator, with the mask that branches on it after a comparison. */
    enum Relator {
        EQUAL(8),
        LESS(4),
        GREATER(2),
        NOT_EQUAL(6),
        NOT_LESS(10),
        NOT_GREATER(12);

        private final int mask;

        Relator(int mask) {
            this.mask = mask;
        }

        public int mask() {
            return mask;
        }

        public Relator negated() {
            return values()[(ordinal() + 3) % 6];
        }

        /** What holds when the operands change sides. */
        public Relator mirrored() {
            return switch (this) {
                case EQUAL, NOT_EQUAL -> this;
                case LESS -> GREATER;
                case GREATER -> LESS;
                case NOT_LESS -> NOT_GREATER;
                case NOT_GREATER -> NOT_LESS;
            };
        }
    }

    /** A comparison. */
    record Relation(Operand left, Relator relator, Operand right) implements Condition {}

    /** {@code members} has a 1 for each byte of the class; NUMERIC has none, as it depends on the field. */
    record ClassTest(Operand field, @Nullable Bytes members) implements Condition {}

    /** NOT. */
    record Not(Condition condition) implements Condition {}

    /** AND. */
    record All(List<Condition> conditions) implements Condition {}

    /** OR. */
    record Any(List<Condition> conditions) implements Condition {}
}
