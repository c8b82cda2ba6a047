package org.zcics.cobol.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.cics.Findings;
import org.zcics.cobol.source.Token;

/**
 * One word of a command.
 *
 * @param argument the tokens between its parentheses, at least one; null if it has none
 */
record Clause(Token name, @Nullable List<Token> argument) {
    /** The tokens from {@code start} to END-EXEC, or to what shows that END-EXEC is missing. */
    static List<Token> body(IntFunction<Token> tokens, int start) {
        List<Token> body = new ArrayList<>();
        for (int index = start; ; index++) {
            Token token = tokens.apply(index);
            if (token.is("END-EXEC") || token.is("EXEC") || token.is(".") || token.kind() == Token.Kind.END) {
                return body;
            }
            body.add(token);
        }
    }

    /** Splits what stands between EXEC CICS and END-EXEC. Gives nothing after an error. */
    static List<Clause> split(List<Token> tokens, Findings findings) {
        List<Clause> clauses = new ArrayList<>();
        int index = 0;
        while (index < tokens.size()) {
            Token name = tokens.get(index++);
            if (name.kind() != Token.Kind.WORD) {
                findings.syntax(name.position(), "an option cannot start with " + name);
                return List.of();
            }
            if (index == tokens.size() || !tokens.get(index).is("(")) {
                clauses.add(new Clause(name, null));
                continue;
            }
            int close = partner(tokens, index);
            if (close <= index + 1) {
                findings.syntax(
                        tokens.get(index).position(),
                        close < 0
                                ? "the parenthesis after " + name + " is not closed"
                                : "the parentheses of " + name + " are empty");
                return List.of();
            }
            clauses.add(new Clause(name, tokens.subList(index + 1, close)));
            index = close + 1;
        }
        return clauses;
    }

    private static int partner(List<Token> tokens, int open) {
        int depth = 0;
        for (int index = open; index < tokens.size(); index++) {
            depth += tokens.get(index).is("(") ? 1 : tokens.get(index).is(")") ? -1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        return -1;
    }
}
