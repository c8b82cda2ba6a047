package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Operands;

/** Parses conditional assembly expressions, and text with variable symbols in it. A method is a grammar rule. */
final class TermParser {
    /** The word operators that take two operands, loosest first. NOT binds between AND and the comparisons. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("SLA", "SLL", "SRA", "SRL"),
            Set.of("XOR"),
            Set.of("OR"),
            Set.of("AND"),
            Set.of("EQ", "NE", "LT", "LE", "GT", "GE", "INDEX", "FIND"));

    private static final int COMPARISONS = 4;
    private static final Set<String> PREFIX_FUNCTIONS = Set.of("UPPER", "LOWER", "DOUBLE", "BYTE", "SIGNED");

    private final Cursor cursor;
    private int terms;

    TermParser(Cursor cursor) {
        this.cursor = cursor;
    }

    /** One field of a model statement. In {@code freeText}, what is not a declared variable stays as it is. */
    static Term template(String text, boolean freeText) {
        return text.indexOf('&') < 0
                ? new Term.Plain(text)
                : new TermParser(new Cursor(text)).template(text.length(), freeText);
    }

    /** The text from the cursor up to {@code end}. */
    Term template(int end, boolean freeText) {
        List<Term> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (cursor.offset() < end) {
            terms = 0;
            piece(parts, plain, freeText);
        }
        return joined(parts, plain);
    }

    /** Takes one character, one pair of ampersands, or one variable symbol. */
    private void piece(List<Term> parts, StringBuilder plain, boolean freeText) {
        if (cursor.peek() == '&' && (Operands.isSymbolStart(cursor.peek(1)) || cursor.peek(1) == '(')) {
            flush(parts, plain);
            parts.add(substitution(freeText));
        } else {
            char c = cursor.next();
            plain.append(c == '&' && cursor.take('&') ? "&&" : c);
        }
    }

    private static void flush(List<Term> parts, StringBuilder plain) {
        if (!plain.isEmpty()) {
            parts.add(new Term.Plain(plain.toString()));
            plain.setLength(0);
        }
    }

    private static Term joined(List<Term> parts, StringBuilder plain) {
        if (parts.isEmpty()) {
            return new Term.Plain(plain.toString());
        }
        flush(parts, plain);
        return new Term.Concatenation(List.copyOf(parts));
    }

    /** z390 takes a parenthesis after a symbol that is not an array for text, where HLASM would want a period first. */
    private Term substitution(boolean freeText) {
        int start = cursor.offset();
        Term.Variable bare = bareVariable();
        Term result = bare;
        int open = cursor.offset();
        if (cursor.peek() == '(') {
            try {
                Term subscripted = new Term.Variable(bare.spelling(), arguments(), start);
                result = new Term.Either(bare, subscripted, followedByText(bare, open));
            } catch (FaultException notSubscripts) {
                if (notSubscripts.fault() == Fault.LIMIT) {
                    throw notSubscripts;
                }
                cursor.moveTo(open);
            }
        }
        cursor.take('.');
        return freeText ? new Term.IfDeclared(bare, result, cursor.text().substring(start, cursor.offset())) : result;
    }

    private Term followedByText(Term.Variable bare, int open) {
        return new Term.Concatenation(
                List.of(bare, new Term.Deferred(cursor.text().substring(open, cursor.offset()))));
    }

    Term.Variable variable() {
        Term.Variable bare = bareVariable();
        return cursor.peek() == '(' ? new Term.Variable(bare.spelling(), arguments(), bare.offset()) : bare;
    }

    private Term.Variable bareVariable() {
        int start = cursor.offset();
        cursor.expect('&');
        if (cursor.peek() != '(') {
            return new Term.Variable(new Term.Plain(cursor.symbol().intern()), List.of(), start);
        }
        cursor.open();
        List<Term> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (!cursor.atEnd() && cursor.peek() != ')') {
            piece(parts, plain, false);
        }
        cursor.close();
        flush(parts, plain);
        return new Term.Variable(new Term.Concatenation(List.copyOf(parts)), List.of(), start);
    }

    private List<Term> arguments() {
        List<Term> arguments = new ArrayList<>();
        cursor.open();
        do {
            arguments.add(expression());
        } while (cursor.take(','));
        cursor.close();
        return List.copyOf(arguments);
    }

    /** One operand of a statement; each has its own allowance of terms. */
    Term operand() {
        terms = 0;
        return expression();
    }

    Term parenthesized() {
        cursor.open();
        Term inner = expression();
        cursor.close();
        return inner;
    }

    private Term expression() {
        return operation(0);
    }

    /** Precedence climbing over the word operators from {@code level} up. */
    private Term operation(int level) {
        Term left = level <= COMPARISONS && takeNot() ? new Term.Not(operation(COMPARISONS)) : sum();
        while (true) {
            int start = cursor.offset();
            String operator = cursor.word();
            int found = level;
            while (found < LEVELS.size() && !LEVELS.get(found).contains(operator)) {
                found++;
            }
            if (found == LEVELS.size()) {
                cursor.moveTo(start);
                return left;
            }
            Term right = operation(found + 1);
            if (found == 0 || operator.equals("INDEX") || operator.equals("FIND")) {
                left = new Term.NumberFunction(operator, List.of(left, right));
            } else {
                left = found == COMPARISONS
                        ? new Term.Comparison(operator, left, right)
                        : new Term.Logic(operator, left, right);
            }
        }
    }

    private boolean takeNot() {
        cursor.skipBlanks();
        int start = cursor.offset();
        if (cursor.word().equals("NOT")) {
            Limit.TERMS.check(++terms);
            return true;
        }
        cursor.moveTo(start);
        return false;
    }

    private Term sum() {
        Term left = product();
        while (cursor.peek() == '+' || cursor.peek() == '-') {
            left = new Term.Calculation(cursor.next(), left, product());
        }
        return left;
    }

    private Term product() {
        Term left = signed();
        while (cursor.peek() == '*' || cursor.peek() == '/') {
            left = new Term.Calculation(cursor.next(), left, signed());
        }
        return left;
    }

    private Term signed() {
        Limit.TERMS.check(++terms);
        cursor.skipBlanks();
        if (cursor.take('+')) {
            return signed();
        }
        if (cursor.take('-')) {
            Term operand = signed();
            return operand instanceof Term.Constant constant
                    ? new Term.Constant(-constant.value())
                    : new Term.Calculation('-', new Term.Constant(0), operand);
        }
        Term term = concatenation();
        cursor.skipBlanks();
        return term;
    }

    private Term concatenation() {
        Term first = primary();
        List<Term> parts = new ArrayList<>(List.of(first));
        while (cursor.take('.') || (cursor.peek() == '\'' && first.isCharacter())) {
            Limit.TERMS.check(++terms);
            parts.add(primary());
        }
        return parts.size() == 1 ? first : new Term.Concatenation(List.copyOf(parts));
    }

    private Term primary() {
        char c = cursor.peek();
        if (Operands.isDigit(c)) {
            return new Term.Constant(cursor.number());
        }
        if (c == '&') {
            return variable();
        }
        if (c == '\'') {
            return substring(string());
        }
        if (c == '(') {
            Term inner = parenthesized();
            boolean duplicates = cursor.peek() == '\'' || startsTextFunction();
            return duplicates ? new Term.Duplication(inner, primary()) : inner;
        }
        if (!Operands.isSymbolStart(c)) {
            throw cursor.expected("a term");
        }
        return cursor.peek(1) == '\'' ? quotedTerm() : namedTerm();
    }

    private boolean startsTextFunction() {
        int start = cursor.offset();
        boolean function = Functions.givesText(cursor.word()) && cursor.peek() == '(';
        cursor.moveTo(start);
        return function;
    }

    private Term namedTerm() {
        int start = cursor.offset();
        String name = cursor.symbol();
        if (PREFIX_FUNCTIONS.contains(name) && (cursor.peek() == ' ' || cursor.peek() == '\'')) {
            return new Term.TextFunction(name, signed());
        }
        if (name.equals("C") && (cursor.peek() == '"' || cursor.peek() == '!')) {
            String type = cursor.peek() == '"' ? "CA" : "CE";
            return new Term.Named(new Term.Plain(type + "'" + cursor.quoted(cursor.peek()) + "'"));
        }
        if (cursor.peek() != '(') {
            return cursor.peek() == '\'' && (name.equals("CA") || name.equals("CE") || name.equals("CU"))
                    ? selfDefining(name)
                    : new Term.Named(new Term.Plain(name));
        }
        List<Term> arguments = arguments();
        Functions.check(name, arguments.size(), start);
        return Functions.givesText(name)
                ? substring(new Term.TextFunction(name, arguments.get(0)))
                : new Term.NumberFunction(name, arguments);
    }

    private Term quotedTerm() {
        int start = cursor.offset();
        char letter = Character.toUpperCase(cursor.next());
        if ("BCX".indexOf(letter) >= 0) {
            return selfDefining(String.valueOf(letter));
        }
        cursor.expect('\'');
        if ("TOKNDLSI".indexOf(letter) < 0) {
            throw Fault.SYNTAX.because(start, letter + "' is neither an attribute nor a self-defining term");
        }
        Term operand = attributeOperand();
        if ((letter == 'K' || letter == 'N') && !(operand instanceof Term.Variable)) {
            throw Fault.SYNTAX.because(start, letter + "' applies only to a variable symbol");
        }
        return letter == 'T' || letter == 'O'
                ? new Term.LetterAttribute(letter, operand)
                : new Term.NumberAttribute(letter, operand);
    }

    private Term attributeOperand() {
        if (cursor.peek() == '&') {
            return variable();
        }
        int start = cursor.offset();
        if (cursor.take('=')) {
            cursor.word();
            if (cursor.peek() == '(') {
                cursor.moveTo(Operands.find(cursor.text(), cursor.offset() + 1, ')'));
                cursor.expect(')');
            } else {
                cursor.quoted();
            }
            return template(cursor.text().substring(start, cursor.offset()), false);
        }
        return new Term.Plain(cursor.symbol());
    }

    private Term selfDefining(String type) {
        return new Term.Named(
                new Term.Concatenation(List.of(new Term.Plain(type + "'"), string("''"), new Term.Plain("'"))));
    }

    /** A quoted string, in which two quotes stand for one and two ampersands stay two. */
    Term string() {
        return string("'");
    }

    private Term string(String pairedQuotes) {
        int start = cursor.offset();
        List<Term> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        cursor.expect('\'');
        while (true) {
            if (cursor.atEnd()) {
                throw Fault.SYNTAX.because(start, "the closing quote is missing; a statement ends at column 71");
            }
            if (!cursor.take('\'')) {
                piece(parts, plain, false);
            } else if (cursor.take('\'')) {
                plain.append(pairedQuotes);
            } else {
                return joined(parts, plain);
            }
        }
    }

    private Term substring(Term whole) {
        if (cursor.peek() != '(') {
            return whole;
        }
        cursor.open();
        Term start = expression();
        cursor.expect(',');
        cursor.skipBlanks();
        Term length = cursor.take('*') ? null : expression();
        cursor.close();
        return new Term.Substring(whole, start, length);
    }
}
