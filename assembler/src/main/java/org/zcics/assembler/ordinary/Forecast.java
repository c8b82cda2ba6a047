package org.zcics.assembler.ordinary;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.ordinary.OrdinaryAssembly.Description;
import org.zcics.assembler.source.Fault;

/** Describes an expression for an extension, standing in for each symbol that is defined further down. */
record Forecast(Evaluator evaluator, Value here, Function<String, Optional<Facts>> ahead) {
    Optional<Description> describe(Expression expression) {
        evaluator.here = here;
        Expression known = known(expression);
        Value value = evaluator.value(known);
        return Optional.of(new Description(
                evaluator.facts(known), value.isAbsolute() ? OptionalInt.of(value.number()) : OptionalInt.empty()));
    }

    /** Lookahead gives no values, so an EQU further down cannot be told from an address, and is refused. */
    private Expression known(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return new Expression.Operation(operation.operator(), known(operation.left()), known(operation.right()), 0);
        }
        if (expression instanceof Expression.Negation negation) {
            return new Expression.Negation(known(negation.operand()), 0);
        }
        if (expression instanceof Expression.Attribute attribute) {
            return new Expression.Attribute(attribute.letter(), known(attribute.operand()), 0);
        }
        if (expression instanceof Expression.Reference reference && reference.symbol().value == null) {
            Symbol standIn = new Symbol(reference.symbol().name);
            standIn.facts = ahead.apply(standIn.name)
                    .filter(facts -> facts.type() != 'U')
                    .orElseThrow(() -> Fault.UNDEFINED_SYMBOL.because(standIn.name));
            standIn.value = here;
            return new Expression.Reference(standIn, "", 0);
        }
        return expression;
    }
}
