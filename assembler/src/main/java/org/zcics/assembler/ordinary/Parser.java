package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.constant.ConstantType;
import org.zcics.assembler.constant.NominalValue;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Operands;

/** Parses the expressions, addresses and constants of one operand field. A method is a grammar rule. */
final class Parser {
    /** What parsers need to know of their assembly. */
    record Context(SymbolTable symbols, Characters characters, TermFunctions functions) {
        Parser parser(String operands) {
            return new Parser(new Cursor(operands), this);
        }
    }

    final Cursor cursor;

    /** The literals that were met and need a place in a pool. */
    final List<Expression.Literal> literals = new ArrayList<>(0);

    private final Context context;

    /** True in the storage operand of a machine instruction. */
    private boolean literalsAllowed;

    private boolean usedLocation;
    private boolean referredForward;
    private int terms;
    private int depth;

    private Parser(Cursor cursor, Context context) {
        this.cursor = cursor;
        this.context = context;
    }

    /** Expressions up to the end of the operands, with null for each that is left out. */
    List<@Nullable Expression> optionalExpressions(int most) {
        List<@Nullable Expression> expressions = new ArrayList<>();
        do {
            expressions.add(cursor.atEnd() || cursor.peek() == ',' ? null : expression());
        } while (expressions.size() < most && cursor.take(','));
        cursor.expectEnd();
        while (expressions.size() < most) {
            expressions.add(null);
        }
        return expressions;
    }

    Expression.Operand storageOperand() {
        literalsAllowed = true;
        Expression value = expression();
        literalsAllowed = false;
        return withRegisters(value);
    }

    private Expression.Operand withRegisters(Expression value) {
        if (cursor.peek() != '(') {
            return new Expression.Operand(value, null, null);
        }
        cursor.open();
        Expression first = cursor.peek() == ',' ? null : expression();
        Expression second = cursor.take(',') && (first == null || cursor.peek() != ')') ? expression() : null;
        cursor.close();
        return new Expression.Operand(value, first, second);
    }

    Expression expression() {
        if (depth++ == 0) {
            terms = 0;
        }
        Expression left = product();
        while (cursor.peek() == '+' || cursor.peek() == '-') {
            left = new Expression.Operation(cursor.next(), left, product(), left.offset());
        }
        depth--;
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (cursor.peek() == '*' || cursor.peek() == '/') {
            left = new Expression.Operation(cursor.next(), left, signed(), left.offset());
        }
        return left;
    }

    private Expression signed() {
        int start = cursor.offset();
        Limit.TERMS.check(++terms);
        if (cursor.take('+')) {
            return signed();
        }
        if (cursor.take('-')) {
            return Operands.isDigit(cursor.peek())
                    ? new Expression.SelfDefining(-cursor.number(), start)
                    : new Expression.Negation(signed(), start);
        }
        return term();
    }

    private Expression term() {
        int start = cursor.offset();
        char c = cursor.peek();
        if (Operands.isDigit(c)) {
            return new Expression.SelfDefining(cursor.number(), start);
        }
        if (c == '(') {
            return parenthesized();
        }
        if (cursor.take('*')) {
            usedLocation = true;
            return new Expression.Here(start);
        }
        if (c == '=') {
            if (!literalsAllowed) {
                throw Fault.LITERAL.because(
                        start, "a literal can stand only in the storage operand of a machine instruction");
            }
            return pooled(literal());
        }
        if (!Operands.isSymbolStart(c)) {
            throw cursor.expected("an expression");
        }
        String name = cursor.symbol();
        if (cursor.peek() == '\'') {
            return name.length() == 1 && "LSIT".contains(name) ? attribute(name.charAt(0), start) : selfDefining(start);
        }
        if (name.equals("C") && startsOtherQuote()) {
            String type = cursor.peek() == '"' ? "CA'" : "CE'";
            return selfDefining(type + otherQuoted().replace("'", "''") + "'", start);
        }
        if (cursor.peek() == '(' && context.functions().names().contains(name)) {
            return function(name, start);
        }
        return reference(name, start);
    }

    private Expression parenthesized() {
        cursor.open();
        Expression inner = expression();
        cursor.close();
        return inner;
    }

    private Expression reference(String name, int start) {
        boolean qualified = cursor.peek() == '.' && Operands.isSymbolStart(cursor.peek(1)) && cursor.take('.');
        Symbol symbol = context.symbols().get(qualified ? cursor.symbol() : name);
        referredForward |= symbol.value == null;
        return new Expression.Reference(symbol, qualified ? name : "", start);
    }

    private Expression attribute(char letter, int start) {
        cursor.expect('\'');
        int at = cursor.offset();
        Expression operand = cursor.peek() == '='
                ? literal()
                : cursor.take('*') ? new Expression.Here(at) : reference(cursor.symbol(), at);
        return new Expression.Attribute(letter, operand, start);
    }

    private Expression selfDefining(int start) {
        cursor.quoted();
        return selfDefining(cursor.text().substring(start, cursor.offset()), start);
    }

    private Expression selfDefining(String text, int start) {
        int value = context.characters()
                .selfDefiningTerm(text)
                .orElseThrow(
                        () -> Fault.SYNTAX.because(
                                start,
                                text
                                        + " is not a self-defining term, which is X'..', B'..' or C'..' of one to four bytes; a literal starts with ="));
        return new Expression.SelfDefining(value, start);
    }

    /** CICS's translator makes DFHRESP(x) a fullword literal; where no literal can stand, it is that number. */
    private Expression function(String name, int start) {
        cursor.open();
        String argument = cursor.word();
        cursor.close();
        int value = context.functions()
                .values()
                .apply(name, argument)
                .orElseThrow(() -> Fault.ARGUMENT.because(start, name + " has no value named " + argument));
        if (!literalsAllowed) {
            return new Expression.SelfDefining(value, start);
        }
        Parser fullword = context.parser("=F'" + value + "'");
        fullword.referredForward = referredForward;
        return pooled(fullword.literal());
    }

    private Expression pooled(Expression.Literal literal) {
        literals.add(literal);
        return literal;
    }

    Expression.Literal literal() {
        int start = cursor.offset();
        boolean allowed = literalsAllowed;
        boolean forward = referredForward;
        literalsAllowed = false;
        usedLocation = false;
        cursor.expect('=');
        Constant constant = constant();
        literalsAllowed = allowed;
        referredForward = forward;
        if (!constant.hasValues()) {
            throw Fault.LITERAL.because(start, "a literal needs a value");
        }
        return new Expression.Literal(
                constant, cursor.text().substring(start, cursor.offset()), usedLocation, forward, start);
    }

    /** The operands of DC, DS or DXD. */
    List<Constant> constants() {
        List<Constant> constants = new ArrayList<>();
        cursor.take(',');
        do {
            constants.add(constant());
        } while (cursor.take(','));
        cursor.expectEnd();
        return List.copyOf(constants);
    }

    Constant constant() {
        int start = cursor.offset();
        Expression duplication = Operands.isDigit(cursor.peek()) || cursor.peek() == '(' ? modifier(false) : null;
        ConstantType type = type();
        Expression programType = cursor.takeLetter('P') ? parenthesized() : null;
        boolean explicit = cursor.takeLetter('L');
        boolean inBits = explicit && cursor.take('.');
        Expression length = explicit ? modifier(false) : null;
        Expression scale = cursor.takeLetter('S') ? modifier(true) : null;
        Expression exponent = cursor.takeLetter('E') ? modifier(true) : null;
        List<NominalValue> values = List.of();
        List<Expression.Operand> addresses = List.of();
        if (cursor.peek() == (type.isAddress() ? '\'' : '(')) {
            throw Fault.CONSTANT.because(
                    cursor.offset(),
                    "the value of a type " + type + " constant stands in "
                            + (type.isAddress() ? "parentheses" : "quotes"));
        } else if (cursor.peek() == '(') {
            addresses = addresses(type);
        } else if (cursor.peek() == '\'') {
            values = values(type);
        } else if (type == ConstantType.C && startsOtherQuote()) {
            type = cursor.peek() == '"' ? ConstantType.CA : ConstantType.CE;
            values = List.of(new NominalValue(type, otherQuoted().replace("&&", "&")));
        }
        return new Constant(start, duplication, type, programType, length, inBits, scale, exponent, values, addresses);
    }

    /** z390 writes C"..." for ASCII and C!...! for EBCDIC. */
    private boolean startsOtherQuote() {
        return cursor.peek() == '"' || cursor.peek() == '!';
    }

    private String otherQuoted() {
        String quote = String.valueOf(cursor.peek());
        return cursor.quoted(cursor.peek()).replace(quote + quote, quote).replace("''", "'");
    }

    private ConstantType type() {
        String letter = String.valueOf(Character.toUpperCase(cursor.peek()));
        ConstantType type = ConstantType.named(letter + Character.toUpperCase(cursor.peek(1)));
        type = type != null ? type : ConstantType.named(letter);
        if (type == null) {
            throw letter.equals("G") || letter.equals("R")
                    ? Fault.UNSUPPORTED.because(cursor.offset(), "constants of type " + letter + " are not supported")
                    : cursor.expected("the type of a constant, such as C, X, F, H, P or A");
        }
        cursor.moveTo(cursor.offset() + type.name().length());
        return type;
    }

    private Expression modifier(boolean signed) {
        int start = cursor.offset();
        boolean negative = signed && !cursor.take('+') && cursor.take('-');
        if (!Operands.isDigit(cursor.peek()) && cursor.peek() != '(') {
            throw cursor.expected("a number, or an expression in parentheses");
        }
        Expression value = cursor.peek() == '(' ? parenthesized() : new Expression.SelfDefining(cursor.number(), start);
        return negative ? new Expression.Negation(value, start) : value;
    }

    private List<NominalValue> values(ConstantType type) {
        int start = cursor.offset();
        try {
            return List.copyOf(NominalValue.split(type, cursor.quoted()));
        } catch (FaultException e) {
            throw e.orAt(start);
        }
    }

    private List<Expression.Operand> addresses(ConstantType type) {
        List<Expression.Operand> addresses = new ArrayList<>();
        cursor.open();
        do {
            int start = cursor.offset();
            // The name in a V-type constant does not define or use an ordinary symbol.
            Expression value = type.letter() == 'V'
                    ? new Expression.Reference(new Symbol(cursor.symbol()), "", start)
                    : expression();
            addresses.add(type.letter() == 'S' ? withRegisters(value) : new Expression.Operand(value, null, null));
        } while (cursor.take(','));
        cursor.close();
        return List.copyOf(addresses);
    }
}
