package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.List;
import org.zcics.assembler.Extension;
import org.zcics.assembler.cics.CommandText.Token;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.CheckedCommand;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.CommandChoice;
import org.zcics.runtime.command.Parameter;
import org.zcics.runtime.command.Problem;
import org.zcics.runtime.command.Word;

/** One EXEC CICS. It is expanded after END, when each operand is known to be a number, a field or an address. */
record ExecStatement(Position position, List<Token> tokens, Dialect dialect, Diagnostics diagnostics) {
    /** No call of it has more words in its list. One is for a symbolic map that it does not name. */
    int mostSlots() {
        return 1
                + (int) tokens.stream()
                        .filter(token -> token.argument() != null)
                        .count();
    }

    List<String> names() {
        return tokens.stream().map(Token::name).toList();
    }

    List<Statement> expand(Extension.Symbols symbols) {
        Command row = CommandChoice.of(names(), dialect);
        List<Argument> arguments = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (Token token : tokens) {
            Parameter parameter = row == null ? null : row.parameter(token.name());
            Argument argument =
                    Argument.of(token.argument(), parameter == null ? null : parameter.kind(), dialect, symbols);
            arguments.add(argument);
            words.add(new Word(token.name(), argument.shape()));
        }
        CheckedCommand checked = new CheckedCommand(words, dialect);
        checked.problems().forEach(this::report);
        Command command = checked.command().orElse(null);
        if (command == null) {
            return List.of();
        }
        CallSequence call = new CallSequence(position, command, dialect);
        for (CheckedCommand.Given given : checked.options()) {
            call.add(given.parameter(), arguments.get(given.word()));
        }
        checked.symbolicMap()
                .ifPresent(map -> call.add(map.parameter(), Argument.symbolicMap(map.map(), map.suffix(), symbols)));
        return call.statements();
    }

    private void report(Problem problem) {
        Token token = tokens.get(problem.word());
        new Findings(diagnostics).problem(problem, token.name(), token.position());
    }
}
