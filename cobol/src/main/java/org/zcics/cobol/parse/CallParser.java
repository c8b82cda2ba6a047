package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;

/** Reads the statements that reach outside a program: CALL, CANCEL, DISPLAY, ACCEPT and STOP. */
final class CallParser {
    /** What can be passed BY VALUE or with RETURNING. */
    static final String WORD = "a pointer, or a binary integer of up to 9 digits";

    private final Tokens tokens;
    private final OperandParser operands;
    private final StatementParser statements;

    CallParser(OperandParser operands, StatementParser statements) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.statements = statements;
    }

    static boolean fitsWord(FieldType type) {
        return type.isBinary() && type.size() <= Integer.BYTES && type.scale() == 0;
    }

    Statement call() {
        Operand name = programName();
        List<Statement.Argument> arguments = new ArrayList<>();
        if (tokens.accept("USING")) {
            Statement.Passing passing = Statement.Passing.REFERENCE;
            do {
                if (tokens.accept("BY") || tokens.at("REFERENCE", "CONTENT", "VALUE")) {
                    passing = Statement.Passing.valueOf(
                            tokens.expect("REFERENCE", "CONTENT", "VALUE").text());
                }
                arguments.add(argument(passing));
            } while (operands.atOperand() || tokens.at("BY", "REFERENCE", "CONTENT", "VALUE", "OMITTED"));
        }
        Operand returning = tokens.accept("RETURNING") ? operands.identifier(CallParser::fitsWord, WORD) : null;
        return new Statement.Call(name, arguments, returning, statements.outcomes("END-CALL", "EXCEPTION", "OVERFLOW"));
    }

    private Statement.Argument argument(Statement.Passing passing) {
        if (tokens.accept("OMITTED")) {
            return new Statement.Argument(new Operand.Null(), Statement.Passing.VALUE);
        }
        if (passing == Statement.Passing.VALUE) {
            return new Statement.Argument(
                    operands.operand(
                            value -> fitsWord(value.type())
                                    || (!value.isVariable() && value.type().isInteger()),
                            WORD),
                    passing);
        }
        Operand operand = operands.operand();
        return new Statement.Argument(operand, operand.isVariable() ? passing : Statement.Passing.CONTENT);
    }

    List<Statement> cancel() {
        List<Statement> cancels = new ArrayList<>();
        do {
            cancels.add(new Statement.Cancel(programName()));
        } while (operands.atOperand());
        return cancels;
    }

    private Operand programName() {
        return operands.operand(name -> name.type().isDisplay() && !(name instanceof Numeral), "the name of a program");
    }

    Statement display() {
        List<Operand> shown = new ArrayList<>();
        do {
            shown.add(shown());
        } while (operands.atOperand());
        if (tokens.accept("UPON")) {
            if (!operands.names().devices.contains(tokens.peek().text())) {
                throw tokens.expected("SYSOUT, CONSOLE or a mnemonic name");
            }
            tokens.take();
        }
        tokens.skip("WITH");
        boolean advancing = !tokens.acceptAll("NO", "ADVANCING");
        tokens.skip("END-DISPLAY");
        return new Statement.Display(shown, advancing);
    }

    /** A numeric literal is shown as it is written. */
    private Operand shown() {
        if (!tokens.at(Token.Kind.NUMBER)) {
            return operands.operand();
        }
        String written = tokens.take().text().replace('.', operands.decimalComma() ? ',' : '.');
        return new Text(new Bytes(operands.settings().codePage().encode(written)));
    }

    Statement accept() {
        Token name = tokens.peek();
        Operand target = operands.identifier();
        if (!tokens.accept("FROM") || !tokens.at("DATE", "DAY", "DAY-OF-WEEK", "TIME")) {
            throw Tokens.unsupported(name.position(), "ACCEPT from anything but DATE, DAY, DAY-OF-WEEK or TIME");
        }
        Token source = tokens.take();
        boolean longYear =
                (source.is("DATE") && tokens.accept("YYYYMMDD")) || (source.is("DAY") && tokens.accept("YYYYDDD"));
        Operand now = operands.extension().clock(source, longYear);
        MoveParser.check(now, target, name);
        tokens.skip("END-ACCEPT");
        return new Statement.Move(now, target);
    }

    Statement stop() {
        if (operands.atLiteral()) {
            throw Tokens.unsupported(tokens.position(), "STOP with a literal, which waits for an operator,");
        }
        tokens.expect("RUN");
        return Statement.Exit.RUN;
    }
}
