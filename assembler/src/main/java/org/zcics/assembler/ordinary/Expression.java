package org.zcics.assembler.ordinary;

import org.jspecify.annotations.Nullable;

/** An expression of ordinary assembly. {@code offset} is where it starts in the operands. */
sealed interface Expression {
    int offset();

    /** The term that gives the expression its attributes. */
    default Expression leftmost() {
        return this;
    }

    record SelfDefining(int value, int offset) implements Expression {}

    /** {@code qualifier} is the label of a USING, or empty. */
    record Reference(Symbol symbol, String qualifier, int offset) implements Expression {}

    /** The location counter. */
    record Here(int offset) implements Expression {}

    /** L', S', I' or T' of a symbol, a literal or the location counter. */
    record Attribute(char letter, Expression operand, int offset) implements Expression {}

    record Negation(Expression operand, int offset) implements Expression {
        @Override
        public Expression leftmost() {
            return operand.leftmost();
        }
    }

    record Operation(char operator, Expression left, Expression right, int offset) implements Expression {
        @Override
        public Expression leftmost() {
            return left.leftmost();
        }
    }

    /** One use of a literal. */
    final class Literal implements Expression {
        final Constant constant;
        final String text;

        /** One that refers to the location counter is not shared with other statements. */
        final boolean usesLocation;

        /** Whether an operand before it uses a symbol that is defined further down. */
        final boolean followsForwardReference;

        private final int offset;

        /** Its place in a pool, once layout has given it one. */
        LiteralPool.@Nullable Entry entry;

        Literal(Constant constant, String text, boolean usesLocation, boolean followsForwardReference, int offset) {
            this.followsForwardReference = followsForwardReference;
            this.constant = constant;
            this.text = text;
            this.usesLocation = usesLocation;
            this.offset = offset;
        }

        @Override
        public int offset() {
            return offset;
        }
    }

    /** An expression with what may follow it in parentheses: {@code D}, {@code D(A)}, {@code D(,B)} or {@code D(A,B)}. */
    record Operand(
            Expression value,
            @Nullable Expression first,
            @Nullable Expression second) {
        boolean isPlain() {
            return first == null && second == null;
        }
    }
}
