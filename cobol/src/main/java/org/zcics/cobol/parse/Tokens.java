package org.zcics.cobol.parse;

import java.util.List;
import java.util.function.Supplier;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.source.Token;

/** A place in the tokens. It never moves past the last, which is END. */
public final class Tokens {
    /** Of statements and parentheses together; it keeps the compiler's recursion within a thread's stack. */
    static final int DEEPEST = 255;

    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int next;
    private int depth;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    public Position position() {
        return peek().position();
    }

    public Token take() {
        Token token = peek();
        next = Math.min(next + 1, tokens.size() - 1);
        return token;
    }

    public boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    /** Whether the next token is one of these. */
    public boolean at(String... choices) {
        for (String choice : choices) {
            if (peek().is(choice)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the next token if it is one of these. */
    public boolean accept(String... choices) {
        boolean found = at(choices);
        if (found) {
            take();
        }
        return found;
    }

    /** Takes the next token, which must be one of these. */
    public Token expect(String... choices) {
        if (!at(choices)) {
            throw expected(choices[0].equals(".") ? "a period" : String.join(" or ", choices));
        }
        return take();
    }

    /** An error at the next token. */
    public SyntaxError expected(String what) {
        return new SyntaxError(Codes.SYNTAX, position(), "expected " + what + ", but found " + peek());
    }

    /** Takes the next tokens if they are these words in this order. */
    boolean acceptAll(String... words) {
        for (int index = 0; index < words.length; index++) {
            if (!peek(index).is(words[index])) {
                return false;
            }
        }
        next += words.length;
        return true;
    }

    /** Passes over words that mean nothing: each that is there, in this order. */
    void skip(String... words) {
        for (String word : words) {
            accept(word);
        }
    }

    boolean atEnd() {
        return at(Token.Kind.END);
    }

    /** Whether the next token is a word that the programmer made up. */
    boolean atName() {
        return at(Token.Kind.WORD) && !ReservedWords.contains(peek().text());
    }

    Token name(String what) {
        if (at(Token.Kind.WORD) && !atName()) {
            throw new SyntaxError(
                    Codes.SYNTAX, position(), "expected " + what + ", but found the reserved word " + peek().text());
        }
        if (!atName()) {
            throw expected(what);
        }
        return take();
    }

    boolean atInteger() {
        return at(Token.Kind.NUMBER) && peek().text().matches("\\+?0*[0-9]{1,9}");
    }

    int integer(String what) {
        if (!atInteger()) {
            throw expected(what);
        }
        return Integer.parseInt(take().text());
    }

    void skipPastPeriod() {
        while (!atEnd() && !take().is(".")) {
            // The rest of the entry cannot be understood.
        }
    }

    /** Stops short at a period, in case END-EXEC is missing. */
    void skipPastEndExec() {
        while (!atEnd() && !at(".") && !take().is("END-EXEC")) {
            // The rest of the command cannot be understood.
        }
    }

    /** For {@link #rewind}. */
    int mark() {
        return next;
    }

    void rewind(int mark) {
        next = mark;
    }

    <T> T nested(Supplier<T> rule) {
        if (depth == DEEPEST) {
            throw new SyntaxError(
                    Codes.LIMIT, position(), "the limit is " + DEEPEST + " nested statements and parentheses");
        }
        depth++;
        try {
            return rule.get();
        } finally {
            depth--;
        }
    }

    void report(Code code, Position position, String message) {
        diagnostics.report(code, position, message);
    }

    void report(SyntaxError error) {
        diagnostics.add(error.diagnostic());
    }

    static SyntaxError unsupported(Position position, String feature) {
        return new SyntaxError(Codes.UNSUPPORTED, position, feature + " is not supported");
    }
}
