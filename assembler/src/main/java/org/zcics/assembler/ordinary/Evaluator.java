package org.zcics.assembler.ordinary;

import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;

/** Gives expressions their values, from the symbols as they stand. */
final class Evaluator {
    final Characters characters;

    /** False under NOALIGN. */
    boolean aligns = true;

    /** The value of {@code *}. */
    Value here = Value.of(0);

    /** L'*. */
    int hereLength = 1;

    /** The current layout pass. A symbol that an earlier one defined may still move. */
    int pass = 1;

    /** The latest symbol that was used before this pass had defined it. */
    @Nullable
    Symbol awaited;

    /** The statement to enter in the cross-reference, or null. */
    @Nullable
    Item user;

    private final SymbolTable symbols;

    Evaluator(SymbolTable symbols, Characters characters) {
        this.symbols = symbols;
        this.characters = characters;
    }

    Value value(Expression expression) {
        if (expression instanceof Expression.SelfDefining number) {
            return Value.of(number.value());
        }
        if (expression instanceof Expression.Reference reference) {
            return use(reference);
        }
        if (expression instanceof Expression.Operation operation) {
            try {
                return value(operation.left()).combine(operation.operator(), value(operation.right()));
            } catch (FaultException e) {
                throw e.orAt(operation.offset());
            }
        }
        if (expression instanceof Expression.Negation negation) {
            return Value.of(0).combine('-', value(negation.operand()));
        }
        if (expression instanceof Expression.Attribute attribute) {
            Facts facts = facts(attribute.operand());
            return Value.of(
                    switch (attribute.letter()) {
                        case 'L' -> facts.length();
                        case 'S' -> facts.scale();
                        case 'I' -> facts.integer();
                        default -> characters.encode(String.valueOf(facts.type()))[0] & 0xFF;
                    });
        }
        if (expression instanceof Expression.Literal literal) {
            if (literal.entry == null || literal.entry.address == null) {
                throw Fault.LITERAL.because(literal.offset(), "this literal has no place in a literal pool");
            }
            return literal.entry.address;
        }
        return here;
    }

    private Value use(Expression.Reference reference) {
        Symbol symbol = reference.symbol();
        if (symbol.pass != pass) {
            awaited = symbol;
        }
        if (symbol.value == null) {
            throw symbols.undefined(symbol, reference.offset());
        }
        if (user != null) {
            symbol.references.add(user);
        }
        return symbol.value;
    }

    /** The attributes of the leftmost term. */
    Facts facts(Expression expression) {
        Expression term = expression.leftmost();
        if (term instanceof Expression.Reference reference) {
            use(reference);
            return reference.symbol().facts;
        }
        if (term instanceof Expression.Literal literal) {
            return literal.constant.facts(this);
        }
        return term instanceof Expression.Here ? new Facts('I', hereLength) : new Facts('N', 1);
    }

    int absolute(Expression expression, String what) {
        Value value = value(expression);
        if (!value.isAbsolute()) {
            throw Fault.RELOCATABILITY.because(
                    expression.offset(), what + " must be an absolute value, not an address");
        }
        return value.number();
    }

    int absolute(Expression expression, String what, long lowest, long highest) {
        int value = absolute(expression, what);
        if (value < lowest || value > highest) {
            throw Fault.RANGE.because(
                    expression.offset(),
                    what + " must be " + (lowest == highest ? "" : lowest + " to ") + highest + ", not " + value);
        }
        return value;
    }

    int register(Expression expression) {
        return absolute(expression, "a register", 0, 15);
    }
}
