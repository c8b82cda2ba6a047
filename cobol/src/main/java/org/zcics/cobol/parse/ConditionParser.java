package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;

/** Reads one condition. */
final class ConditionParser {
    private static final Set<String> RELATORS = Set.of("=", "<", ">", "<=", ">=", "<>", "EQUAL", "GREATER", "LESS");
    private static final Set<String> CONDITION_WORDS = Set.of(
            "AND",
            "OR",
            "NOT",
            "IS",
            "NUMERIC",
            "ALPHABETIC",
            "ALPHABETIC-LOWER",
            "ALPHABETIC-UPPER",
            "POSITIVE",
            "NEGATIVE");
    private static final String UPPER_CASE = " ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private final Tokens tokens;
    private final OperandParser operands;

    /** What an abbreviated relation leaves out. */
    private @Nullable Operand subject;

    private @Nullable Relator relator;

    private ConditionParser(OperandParser operands, @Nullable Operand subject) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.subject = subject;
    }

    static Condition read(OperandParser operands) {
        return new ConditionParser(operands, null).disjunction();
    }

    /** A condition that starts with its operator, as a WHEN of EVALUATE may. */
    static Condition readAbout(Operand subject, OperandParser operands) {
        return new ConditionParser(operands, subject).disjunction();
    }

    static boolean isRelator(Tokens tokens, int ahead) {
        int at = ahead + (tokens.peek(ahead).is("IS") ? 1 : 0);
        Token token = tokens.peek(at + (tokens.peek(at).is("NOT") ? 1 : 0));
        return RELATORS.contains(token.text()) && token.is(token.text());
    }

    /** Whether what lies {@code ahead}, up to a closing parenthesis or the next phrase, is more than an expression. */
    static boolean isCondition(OperandParser operands, int ahead) {
        Tokens tokens = operands.tokens();
        for (int at = ahead, depth = 0; depth >= 0 && depth <= Tokens.DEEPEST; at++) {
            Token token = tokens.peek(at);
            String word = token.kind() == Token.Kind.WORD ? token.text() : "";
            if (token.kind() == Token.Kind.END || token.is(".") || token.is("WHEN") || token.is("ALSO")) {
                break;
            }
            Token before = tokens.peek(at - 1);
            boolean afterOperand = at > ahead && depth == 0 && (before.kind() != Token.Kind.SYMBOL || before.is(")"));
            if (isRelator(tokens, at)
                    || CONDITION_WORDS.contains(word)
                    || operands.names().classes.containsKey(word)
                    || (!before.is("OF") && !before.is("IN") && operands.isConditionName(at))
                    || (word.matches("ZERO(E?S)?") && afterOperand)) {
                return true;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return false;
    }

    static Condition relation(Operand left, Relator relator, Operand right, Position position) {
        FieldType one = left.type();
        FieldType other = right.type();
        if (one.kind() == Kind.POINTER || other.kind() == Kind.POINTER) {
            if (one.kind() != other.kind() || (relator != Relator.EQUAL && relator != Relator.NOT_EQUAL)) {
                throw new SyntaxError(
                        Codes.OPERAND, position, "a pointer can only be equal or not equal to a pointer or NULL");
            }
        } else if (one.isNumeric() != other.isNumeric() && (one.isFloating() || other.isFloating())) {
            throw new SyntaxError(
                    Codes.OPERAND, position, "an expression or a floating-point number cannot be compared with text");
        }
        return new Relation(left, relator, right);
    }

    static Condition range(Operand subject, Operand first, @Nullable Operand last, Position position) {
        return last == null
                ? relation(subject, Relator.EQUAL, first, position)
                : new Condition.All(List.of(
                        relation(subject, Relator.NOT_LESS, first, position),
                        relation(subject, Relator.NOT_GREATER, last, position)));
    }

    private Condition disjunction() {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(conjunction());
        } while (tokens.accept("OR"));
        return parts.size() == 1 ? parts.get(0) : new Condition.Any(parts);
    }

    private Condition conjunction() {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(simple());
        } while (tokens.accept("AND"));
        return parts.size() == 1 ? parts.get(0) : new Condition.All(parts);
    }

    private Condition simple() {
        Position position = tokens.position();
        if (subject != null && isRelator(tokens, 0)) {
            return comparison(subject);
        }
        if (tokens.accept("NOT")) {
            return new Condition.Not(tokens.nested(this::simple));
        }
        if (atParenthesis()) {
            return parenthesized();
        }
        if (operands.isConditionName(0)) {
            OperandParser.NamedCondition named = operands.conditionName();
            return new Condition.Any(named.name().values().stream()
                    .map(value -> range(named.variable(), value.first(), value.last(), position))
                    .toList());
        }
        Token first = tokens.peek();
        Operand operand = operands.expression();
        if (isRelator(tokens, 0) || (tokens.at("(") && isRelator(tokens, 1))) {
            subject = operand;
            return tokens.at("(") ? parenthesized() : comparison(operand);
        }
        int mark = tokens.mark();
        tokens.skip("IS");
        boolean negated = tokens.accept("NOT");
        Condition test = classOrSign(first, operand);
        if (test != null) {
            return negated ? new Condition.Not(test) : test;
        }
        if (subject == null || relator == null) {
            throw tokens.expected("a comparison or a class after " + first);
        }
        tokens.rewind(mark);
        return relation(subject, relator, operand, position);
    }

    private boolean atParenthesis() {
        return tokens.at("(") && isCondition(operands, 1);
    }

    private Condition parenthesized() {
        tokens.take();
        Condition inner = tokens.nested(this::disjunction);
        tokens.expect(")");
        return inner;
    }

    private Condition comparison(Operand left) {
        Position position = tokens.position();
        tokens.skip("IS");
        Relator read = tokens.accept("NOT") ? operator().negated() : operator();
        relator = read;
        return atParenthesis() ? parenthesized() : relation(left, read, operands.expression(), position);
    }

    private Relator operator() {
        String word = tokens.take().text();
        tokens.accept("TO", "THAN");
        boolean orEqual = word.length() > 2 && tokens.acceptAll("OR", "EQUAL");
        tokens.skip("TO");
        return switch (word) {
            case "=", "EQUAL" -> Relator.EQUAL;
            case "<>" -> Relator.NOT_EQUAL;
            case "<=" -> Relator.NOT_GREATER;
            case ">=" -> Relator.NOT_LESS;
            case "<", "LESS" -> orEqual ? Relator.NOT_GREATER : Relator.LESS;
            default -> orEqual ? Relator.NOT_LESS : Relator.GREATER;
        };
    }

    private @Nullable Condition classOrSign(Token first, Operand operand) {
        FieldType type = operand.type();
        if (tokens.at("POSITIVE", "NEGATIVE", "ZERO", "ZEROS", "ZEROES")) {
            Token word = tokens.take();
            Relator sign = word.is("POSITIVE") ? Relator.GREATER : word.is("NEGATIVE") ? Relator.LESS : Relator.EQUAL;
            if (!type.isNumeric() && sign != Relator.EQUAL) {
                throw OperandParser.unsuitable(first, "a number");
            }
            return relation(operand, sign, Figurative.ZERO, word.position());
        }
        if (tokens.accept("NUMERIC")) {
            if (!type.isDisplay() && type.kind() != Kind.PACKED) {
                throw OperandParser.unsuitable(first, "a field of USAGE DISPLAY or PACKED-DECIMAL");
            }
            return new Condition.ClassTest(operand, null);
        }
        Bytes members = tokens.at(Token.Kind.WORD) ? members(tokens.peek().text()) : null;
        if (members == null) {
            return null;
        }
        if (!type.isDisplay()) {
            throw OperandParser.unsuitable(first, "a field of USAGE DISPLAY");
        }
        tokens.take();
        return new Condition.ClassTest(operand, members);
    }

    private @Nullable Bytes members(String name) {
        String lowerCase = UPPER_CASE.toLowerCase(Locale.ROOT);
        String letters = switch (name) {
            case "ALPHABETIC" -> UPPER_CASE + lowerCase;
            case "ALPHABETIC-UPPER" -> UPPER_CASE;
            case "ALPHABETIC-LOWER" -> lowerCase;
            default -> null;
        };
        if (letters == null) {
            return operands.names().classes.get(name);
        }
        byte[] members = new byte[SpecialNames.CODES];
        for (byte letter : operands.settings().codePage().encode(letters)) {
            members[letter & 0xFF] = 1;
        }
        return new Bytes(members);
    }
}
