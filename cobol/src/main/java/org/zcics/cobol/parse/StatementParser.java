package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.zcics.assembler.source.NearMiss;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;

/** Reads sentences. It hands each statement to the parser of its family, and recovers from that one's errors. */
final class StatementParser {
    private final Tokens tokens;
    private final OperandParser operands;
    private final ArithmeticParser arithmetic;
    private final MoveParser moves;
    private final FlowParser flow;
    private final SearchParser searches;
    private final TextParser text;
    private final CallParser calls;

    /** After an error, what is left of a statement's phrases is not reported again. */
    private boolean sentenceHasError;

    StatementParser(OperandParser operands) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.arithmetic = new ArithmeticParser(operands, this);
        this.moves = new MoveParser(operands);
        this.flow = new FlowParser(operands, this);
        this.searches = new SearchParser(operands, this);
        this.text = new TextParser(operands, this);
        this.calls = new CallParser(operands, this);
    }

    boolean atProgramEnd() {
        return tokens.atEnd() || (tokens.at("END") && tokens.peek(1).is("PROGRAM")) || ProgramParser.atProgram(tokens);
    }

    List<Statement> sentence() {
        sentenceHasError = false;
        List<Statement> statements = block();
        while (!tokens.accept(".")) {
            if (atProgramEnd() || operands.procedures().atHeaderInAreaA()) {
                if (!sentenceHasError) {
                    tokens.report(Codes.DOUBTFUL, tokens.position(), "a period is missing before " + tokens.peek());
                }
                break;
            }
            if (!sentenceHasError) {
                tokens.report(stray(tokens.peek()));
                sentenceHasError = true;
            }
            tokens.take();
            statements.addAll(block());
        }
        return statements;
    }

    private SyntaxError stray(Token token) {
        if (token.is("ELSE") || token.is("WHEN") || (token.text().startsWith("END-") && !tokens.atName())) {
            return new SyntaxError(
                    Codes.SYNTAX,
                    token.position(),
                    token + " belongs to no statement; a period before it may have ended that one");
        }
        String hint = tokens.atName() ? NearMiss.suggest(token.text(), ReservedWords.verbs()) : "";
        return new SyntaxError(Codes.SYNTAX, token.position(), "expected a statement, but found " + token + hint);
    }

    /** The statements up to the next word that starts none. */
    List<Statement> block() {
        List<Statement> statements = new ArrayList<>();
        while (atVerb()) {
            Token verb = tokens.peek();
            int start = tokens.mark();
            try {
                statements.add(new Statement.At(verb.position(), tokens.nested(this::statement)));
            } catch (SyntaxError error) {
                tokens.report(error);
                sentenceHasError = true;
                recover(verb, start);
            }
        }
        return statements;
    }

    /** As {@link #block}, where the grammar needs at least one statement. */
    List<Statement> requiredBlock() {
        if (!atVerb()) {
            throw tokens.atName() ? stray(tokens.peek()) : tokens.expected("a statement");
        }
        return block();
    }

    /** A scope terminator that must be there. An error before it may have carried the parser past it. */
    void terminator(String word) {
        if (!tokens.accept(word) && !sentenceHasError) {
            throw tokens.atName() ? stray(tokens.peek()) : tokens.expected(word);
        }
    }

    /** The phrases ON and NOT ON with these words, and the scope terminator. */
    Statement.Outcomes outcomes(String terminator, String... words) {
        List<Statement> failure = List.of();
        List<Statement> success = List.of();
        if (acceptPhrase(false, words)) {
            failure = requiredBlock();
        }
        if (acceptPhrase(true, words)) {
            success = requiredBlock();
        }
        tokens.skip(terminator);
        return new Statement.Outcomes(failure, success);
    }

    private boolean acceptPhrase(boolean negated, String... words) {
        int mark = tokens.mark();
        if (tokens.accept("NOT") == negated) {
            tokens.skip("ON");
            if (tokens.accept(words)) {
                if (tokens.peek(-1).is("SIZE")) {
                    tokens.expect("ERROR");
                }
                return true;
            }
        }
        tokens.rewind(mark);
        return false;
    }

    private boolean atVerb() {
        String word = tokens.peek().text();
        return tokens.at(Token.Kind.WORD)
                && ReservedWords.verbs().contains(word)
                && !(tokens.atName() && tokens.peek(1).is("."));
    }

    private void recover(Token verb, int start) {
        if (verb.is("EXEC")) {
            tokens.rewind(start);
            tokens.skipPastEndExec();
            return;
        }
        if (tokens.mark() == start) {
            tokens.take();
        }
        while (!atProgramEnd() && !tokens.at(".") && !(atVerb() && !tokens.at("NEXT"))) {
            tokens.take();
        }
    }

    private List<Statement> statement() {
        if (tokens.at("EXEC")) {
            return List.of(embedded());
        }
        Token verb = tokens.take();
        return switch (verb.text()) {
            case "ACCEPT" -> List.of(calls.accept());
            case "ADD" -> List.of(arithmetic.add());
            case "ALTER" -> flow.alter();
            case "CALL" -> List.of(calls.call());
            case "CANCEL" -> calls.cancel();
            case "COMPUTE" -> List.of(arithmetic.compute());
            case "CONTINUE" -> List.of();
            case "DISPLAY" -> List.of(calls.display());
            case "DIVIDE" -> List.of(arithmetic.divide());
            case "EVALUATE" -> List.of(flow.evaluate());
            case "EXIT" -> flow.exit();
            case "GO" -> List.of(flow.goTo());
            case "GOBACK" -> List.of(Statement.Exit.GOBACK);
            case "IF" -> List.of(flow.conditional());
            case "INITIALIZE" -> moves.initialize();
            case "INSPECT" -> text.inspect();
            case "MOVE" -> moves.move();
            case "MULTIPLY" -> List.of(arithmetic.multiply());
            case "NEXT" -> List.of(flow.nextSentence());
            case "PERFORM" -> List.of(flow.perform());
            case "SEARCH" -> List.of(searches.search());
            case "SET" -> moves.set();
            case "STOP" -> List.of(calls.stop());
            case "STRING" -> List.of(text.string());
            case "SUBTRACT" -> List.of(arithmetic.subtract());
            case "UNSTRING" -> List.of(text.unstring());
            case "OPEN", "CLOSE", "READ", "WRITE", "REWRITE", "DELETE", "START" ->
                throw Tokens.unsupported(verb.position(), verb + " (COBOL's own file I/O)");
            default -> throw Tokens.unsupported(verb.position(), "the " + verb + " statement");
        };
    }

    private Statement embedded() {
        if (!tokens.peek(1).is("CICS")) {
            throw Tokens.unsupported(tokens.position(), "EXEC " + tokens.peek(1));
        }
        return operands.extension().command(operands);
    }
}
