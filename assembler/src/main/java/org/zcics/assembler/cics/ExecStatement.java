package org.zcics.assembler.cics;

import java.util.ArrayList;
import java.util.List;
import org.zcics.assembler.Extension;
import org.zcics.assembler.cics.CommandText.Token;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.BmsCommands;
import org.zcics.runtime.command.CheckedCommand;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.CommandChoice;
import org.zcics.runtime.command.Option;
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
            Argument argument = arguments.get(given.word());
            call.add(given.parameter(), argument);
            if (given.parameter().keyword() == Option.MAP && argument.shape() instanceof Word.Text map) {
                addSymbolicMap(call, command, map.characters().strip(), symbols);
            }
        }
        return call.statements();
    }

    private void addSymbolicMap(CallSequence call, Command command, String map, Extension.Symbols symbols) {
        if (command == BmsCommands.SEND_MAP && lacks(Option.FROM) && lacks(Option.MAPONLY)) {
            call.add(call.parameter(Option.FROM), Argument.symbolicMap(map, 'O', symbols));
        } else if (command == BmsCommands.RECEIVE_MAP && lacks(Option.INTO) && lacks(Option.SET)) {
            call.add(call.parameter(Option.INTO), Argument.symbolicMap(map, 'I', symbols));
        }
    }

    private boolean lacks(Option option) {
        return !names().contains(option.name());
    }

    private void report(Problem problem) {
        Token token = tokens.get(problem.word());
        String id = problem.cause().code();
        diagnostics.report(
                problem.isWarning() ? Code.warning(id) : Code.error(id),
                token.position(),
                problem.message() + NearMiss.suggest(token.name(), problem.alternatives()));
    }
}
