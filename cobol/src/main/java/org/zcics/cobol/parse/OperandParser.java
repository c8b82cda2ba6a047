package org.zcics.cobol.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.AddressOf;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Slice;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Operator;

/** Reads operands, and resolves the names in them. */
final class OperandParser implements Syntax {
    /** Stands for the subscript ALL until it is spelled out. */
    static final Operand ALL = new Operand.Null();

    /** A condition name, and the field that it tests. */
    record NamedCondition(Reference variable, Scope.ConditionName name) {}

    private final Tokens tokens;
    private final Scope scope;
    private final SpecialNames names;
    private final Settings settings;
    private final Extension extension;
    private final Procedures procedures;
    private final ExpressionParser expressions;

    OperandParser(Tokens tokens, Scope scope, SpecialNames names, Settings settings, Extension extension) {
        this.tokens = tokens;
        this.scope = scope;
        this.names = names;
        this.settings = settings;
        this.extension = extension;
        this.procedures = new Procedures(tokens);
        this.expressions = new ExpressionParser(tokens, this);
    }

    @Override
    public Tokens tokens() {
        return tokens;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public boolean decimalComma() {
        return names.decimalComma;
    }

    @Override
    public ProcedureName procedureName() {
        return procedures.use();
    }

    @Override
    public Optional<Operand> find(String name) {
        List<Scope.Definition> found = scope.candidates(name, List.of());
        return found.size() == 1
                        && found.get(0).condition() == null
                        && found.get(0).item().dimensions().isEmpty()
                ? Optional.of(new Reference(found.get(0).item()))
                : Optional.empty();
    }

    Scope scope() {
        return scope;
    }

    SpecialNames names() {
        return names;
    }

    Extension extension() {
        return extension;
    }

    Procedures procedures() {
        return procedures;
    }

    boolean atLiteral() {
        return Literals.isAt(tokens, names);
    }

    Operand literal() {
        return new Literals(tokens, names, settings).read();
    }

    /** A paragraph's name after a sentence that lacks its period is no operand. */
    boolean atIdentifier() {
        return tokens.atName()
                && (scope.defines(tokens.peek().text()) || !procedures.atHeaderInAreaA())
                && !names.characters.containsKey(tokens.peek().text());
    }

    boolean atOperand() {
        return atIdentifier()
                || (atLiteral() && !procedures.atHeaderInAreaA())
                || tokens.at("FUNCTION", "LENGTH", "ADDRESS");
    }

    /** Anything but arithmetic. */
    Operand operand() {
        if (atLiteral()) {
            return literal();
        }
        if (tokens.accept("FUNCTION")) {
            return tokens.nested(expressions::function);
        }
        if (tokens.accept("LENGTH")) {
            tokens.skip("OF");
            return Operand.lengthOf(tokens.atName() ? identifier(true, false) : tokens.nested(this::operand));
        }
        if (tokens.accept("ADDRESS")) {
            tokens.skip("OF");
            return new AddressOf(identifier());
        }
        return identifier();
    }

    Operand identifier() {
        return identifier(false, false);
    }

    /** Reads an operand that must pass a test. {@code needed} says in words what passes. */
    Operand operand(Predicate<Operand> test, String needed) {
        return checked(this::operand, test, needed);
    }

    Operand identifier(Predicate<FieldType> test, String needed) {
        return checked(this::identifier, operand -> test.test(operand.type()), needed);
    }

    Operand number() {
        return operand(operand -> operand.type().isNumeric(), "a number");
    }

    Operand integer() {
        return checked(this::expression, OperandParser::isInteger, "an integer");
    }

    Operand checked(Supplier<Operand> rule, Predicate<Operand> test, String needed) {
        Token first = tokens.peek();
        Operand operand = rule.get();
        if (!test.test(operand)) {
            throw unsuitable(first, needed);
        }
        return operand;
    }

    static SyntaxError unsuitable(Token first, String needed) {
        String what = first.is("FUNCTION") ? "this function" : first.is("(") ? "this expression" : first.toString();
        return new SyntaxError(
                Codes.OPERAND, first.position(), "expected " + needed + ", and " + what + " is not that");
    }

    /** The result of arithmetic or of a floating-point function counts, with its fraction dropped. */
    private static boolean isInteger(Operand operand) {
        return operand.type().isInteger() || (operand.type().kind() == Kind.DECIMAL && !(operand instanceof Numeral));
    }

    Entry.Name qualifiedName() {
        Token name = tokens.name("a data name");
        List<String> qualifiers = new ArrayList<>();
        while (tokens.accept("OF", "IN")) {
            qualifiers.add(tokens.name("the name of a group").text());
        }
        return new Entry.Name(name, qualifiers);
    }

    /** Whether the name that lies {@code ahead} is a condition name. */
    boolean isConditionName(int ahead) {
        if (tokens.peek(ahead).kind() != Token.Kind.WORD) {
            return false;
        }
        List<String> qualifiers = new ArrayList<>();
        for (int at = ahead + 1; tokens.peek(at).is("OF") || tokens.peek(at).is("IN"); at += 2) {
            qualifiers.add(tokens.peek(at + 1).text());
        }
        List<Scope.Definition> found = scope.candidates(tokens.peek(ahead).text(), qualifiers);
        return !found.isEmpty() && found.get(0).condition() != null;
    }

    NamedCondition conditionName() {
        Entry.Name name = qualifiedName();
        Scope.Definition definition = scope.resolve(name.token(), name.qualifiers());
        if (definition.condition() == null) {
            throw unsuitable(name.token(), "a condition name");
        }
        return new NamedCondition(subscripted(name.token(), definition.item(), false, false), definition.condition());
    }

    DataItem dataItem() {
        Entry.Name name = qualifiedName();
        Scope.Definition definition = scope.resolve(name.token(), name.qualifiers());
        if (definition.condition() != null) {
            throw new SyntaxError(
                    Codes.OPERAND, name.token().position(), name.token() + " is a condition name, not a data item");
        }
        return definition.item();
    }

    Operand identifier(boolean anyOccurrence, boolean inFunction) {
        Token name = tokens.peek();
        DataItem item = dataItem();
        return modified(name, subscripted(name, item, anyOccurrence, inFunction));
    }

    private Reference subscripted(Token name, DataItem item, boolean anyOccurrence, boolean allowsAll) {
        List<DataItem> dimensions = item.dimensions();
        List<Operand> subscripts = new ArrayList<>();
        if (tokens.at("(") && !atModifier() && !(dimensions.isEmpty() && isSpacedArithmetic(allowsAll))) {
            tokens.take();
            do {
                subscripts.add(allowsAll && tokens.accept("ALL") ? ALL : tokens.nested(this::integer));
            } while (!tokens.at(")") && (atOperand() || tokens.at("(")));
            tokens.expect(")");
        } else if (anyOccurrence) {
            subscripts.addAll(Collections.nCopies(dimensions.size(), Numeral.of(1)));
        }
        if (subscripts.size() != dimensions.size()) {
            throw new SyntaxError(
                    Codes.SUBSCRIPT,
                    name.position(),
                    dimensions.isEmpty()
                            ? name + " is not in a table, and takes no subscript"
                            : name + " needs " + dimensions.size()
                                    + (dimensions.size() == 1 ? " subscript" : " subscripts") + ", not "
                                    + subscripts.size());
        }
        for (int at = 0; at < subscripts.size(); at++) {
            int most = Objects.requireNonNull(dimensions.get(at).table()).most();
            if (subscripts.get(at).equals(Figurative.ZERO) || isOutside(subscripts.get(at), most)) {
                throw new SyntaxError(
                        Codes.SUBSCRIPT, name.position(), "a subscript of " + name + " is outside 1 to " + most);
            }
        }
        return new Reference(item, subscripts);
    }

    /** Whether a parenthesis after a name starts a function's next argument, or the rest of a condition. */
    private boolean isSpacedArithmetic(boolean inFunction) {
        return tokens.peek().spaced() && (inFunction || ConditionParser.isRelator(tokens, 1));
    }

    private static boolean isOutside(Operand operand, long most) {
        return operand instanceof Numeral numeral
                && (numeral.value().signum() <= 0 || numeral.value().compareTo(BigDecimal.valueOf(most)) > 0);
    }

    boolean atModifier() {
        int depth = 0;
        for (int at = 0; tokens.at("(") && (at == 0 || depth > 0); at++) {
            Token token = tokens.peek(at);
            if (token.is(".") || token.kind() == Token.Kind.END || depth > Tokens.DEEPEST) {
                return false;
            }
            if (token.is(":") && depth == 1) {
                return true;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return false;
    }

    Operand modified(Token name, Operand whole) {
        if (!atModifier()) {
            return whole;
        }
        tokens.take();
        Operand start = tokens.nested(this::integer);
        tokens.expect(":");
        Operand length = tokens.at(")") ? null : tokens.nested(this::integer);
        tokens.expect(")");
        int size = whole.type().size();
        if (!whole.type().isDisplay()) {
            throw unsuitable(name, "a field of USAGE DISPLAY to take characters from");
        }
        int skipped = start instanceof Numeral first ? first.value().intValue() - 1 : 0;
        // LENGTH OF is no literal: programs use it to reach past a LINKAGE item that is declared too short.
        long room = length != null && length.type().isBinary() ? Allocation.LARGEST : size - (long) skipped;
        if (isOutside(start, size) || (length != null && isOutside(length, room))) {
            throw new SyntaxError(
                    Codes.SUBSCRIPT,
                    name.position(),
                    "the reference modifier reaches outside the " + size + " bytes of " + name);
        }
        return new Slice(whole, start, length);
    }

    @Override
    public Operand expression() {
        return expressions.expression();
    }

    Operand combine(Operand left, Token place, Operator operator, Operand right) {
        return expressions.combine(left, place, operator, right);
    }
}
