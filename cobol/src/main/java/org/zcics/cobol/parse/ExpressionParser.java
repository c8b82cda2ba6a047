package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Slice;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.Operator;

/** Reads arithmetic expressions and function calls. */
record ExpressionParser(Tokens tokens, OperandParser operands) {
    /** An expression is a tree that leans left, and is walked by recursion. */
    private static final int MOST_TERMS = 500;

    private static final int MOST_ARGUMENTS = 10_000;

    Operand function() {
        if (!tokens.at(Token.Kind.WORD)) {
            throw tokens.expected("the name of a function");
        }
        Token name = tokens.take();
        List<Operand> arguments = new ArrayList<>();
        if (!operands.atModifier() && tokens.accept("(")) {
            while (!tokens.accept(")")) {
                if (name.is("TRIM") && tokens.at("LEADING", "TRAILING")) {
                    arguments.add(new Text(new Bytes(
                            operands.settings().codePage().encode(tokens.take().text()))));
                } else {
                    spellOut(operands.atIdentifier() ? sum(operands.identifier(false, true)) : expression(), arguments);
                }
            }
        }
        return operands.modified(name, operands.extension().function(name, arguments, operands));
    }

    /** Adds an argument, or for the subscript ALL each element. */
    private void spellOut(Operand argument, List<Operand> arguments) {
        Operand whole = argument instanceof Slice slice ? slice.whole() : argument;
        if (arguments.size() == MOST_ARGUMENTS) {
            throw new SyntaxError(Codes.LIMIT, tokens.position(), "the limit is 10,000 arguments of a function");
        }
        if (!(whole instanceof Reference reference) || !reference.subscripts().contains(OperandParser.ALL)) {
            arguments.add(argument);
            return;
        }
        int dimension = reference.subscripts().indexOf(OperandParser.ALL);
        DataItem.Table table = Objects.requireNonNull(
                reference.item().dimensions().get(dimension).table());
        if (table.dependingOn() != null) {
            throw Tokens.unsupported(tokens.peek(-1).position(), "the subscript ALL for a table with DEPENDING ON");
        }
        for (int occurrence = 1; occurrence <= table.most(); occurrence++) {
            List<Operand> subscripts = new ArrayList<>(reference.subscripts());
            subscripts.set(dimension, Numeral.of(occurrence));
            Operand element = new Reference(reference.item(), subscripts);
            spellOut(
                    argument instanceof Slice slice ? new Slice(element, slice.start(), slice.length()) : element,
                    arguments);
        }
    }

    Operand expression() {
        return sum(signed());
    }

    /** The rest of an expression whose first operand has been read. */
    private Operand sum(Operand first) {
        Operand sum = product(first);
        while (tokens.at("+", "-") || atJoinedSign()) {
            Token operator = atJoinedSign() ? tokens.peek() : tokens.take();
            sum = combine(sum, operator, operator.is("-") ? Operator.SUBTRACT : Operator.ADD, product(signed()));
        }
        return sum;
    }

    /** As in {@code (I)+1}, where the operator has become the number's sign. */
    private boolean atJoinedSign() {
        return tokens.at(Token.Kind.NUMBER)
                && !tokens.peek().spaced()
                && tokens.peek().text().matches("[-+].*");
    }

    private Operand product(Operand first) {
        Operand product = power(first);
        while (tokens.at("*", "/")) {
            Token operator = tokens.take();
            product =
                    combine(product, operator, operator.is("*") ? Operator.MULTIPLY : Operator.DIVIDE, power(signed()));
        }
        return product;
    }

    private Operand power(Operand first) {
        Operand power = first;
        while (tokens.at("**")) {
            power = combine(power, tokens.take(), Operator.POWER, signed());
        }
        return power;
    }

    private Operand signed() {
        if (tokens.at("+", "-")) {
            Token sign = tokens.take();
            return combine(
                    Numeral.of(0), sign, sign.is("-") ? Operator.SUBTRACT : Operator.ADD, tokens.nested(this::signed));
        }
        if (tokens.accept("(")) {
            Operand inner = tokens.nested(this::expression);
            tokens.expect(")");
            return inner;
        }
        if (!operands.atOperand() && !tokens.at(Token.Kind.WORD)) {
            throw tokens.expected("an operand");
        }
        return operands.operand();
    }

    Operand combine(Operand left, Token place, Operator operator, Operand right) {
        for (Operand side : List.of(left, right)) {
            if (!side.type().isNumeric()
                    || (side instanceof Reference reference
                            && reference.subscripts().contains(OperandParser.ALL))) {
                String what =
                        side instanceof Reference reference ? reference.item().name() : "an operand of " + place;
                throw new SyntaxError(
                        Codes.OPERAND, place.position(), "arithmetic needs numbers, and " + what + " is not one");
            }
        }
        Operand result = new Arithmetic(left, operator, right);
        if (terms(result) > MOST_TERMS) {
            throw new SyntaxError(
                    Codes.LIMIT, place.position(), "the limit is " + MOST_TERMS + " operands in an expression");
        }
        return result;
    }

    private static int terms(Operand operand) {
        return operand instanceof Arithmetic arithmetic ? terms(arithmetic.left()) + terms(arithmetic.right()) : 1;
    }
}
