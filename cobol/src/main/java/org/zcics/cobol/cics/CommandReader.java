package org.zcics.cobol.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.zcics.assembler.cics.Findings;
import org.zcics.assembler.source.Code;
import org.zcics.cobol.model.Emitter;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.parse.Codes;
import org.zcics.cobol.parse.Syntax;
import org.zcics.cobol.parse.SyntaxError;
import org.zcics.cobol.parse.Tokens;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.command.CheckedCommand;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.CommandChoice;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.LinkageCommands;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.Parameter;
import org.zcics.runtime.command.Problem;
import org.zcics.runtime.command.Rule;
import org.zcics.runtime.command.Word;

/** Reads one EXEC CICS statement, and holds it against the command table. */
public final class CommandReader {
    private static final Code NO_SYMBOLIC_MAP = Code.error(Problem.Cause.MISSING_OPTION.code());
    private static final Statement FAULTY = new Statement.Embedded(emitter -> {});
    private static final Argument ALONE = new Argument.Immediate(new Word.Alone());

    private final CicsProgram program;
    private final Syntax syntax;
    private final Tokens tokens;
    private final Findings findings;

    public CommandReader(CicsProgram program, Syntax syntax) {
        this.program = program;
        this.syntax = syntax;
        this.tokens = syntax.tokens();
        this.findings = new Findings(tokens.diagnostics());
    }

    /** The next token is EXEC. */
    public Statement read() {
        Token exec = tokens.take();
        tokens.expect("CICS");
        if (tokens.accept(InterfaceBlocks.LOCATE_EIB)) {
            tokens.take();
            return syntax.find(InterfaceBlocks.EIB).map(this::locateEib).orElse(FAULTY);
        }
        List<Token> body = Clause.body(tokens::peek, 0);
        List<Clause> clauses = List.of();
        if (!tokens.peek(body.size()).is("END-EXEC")) {
            findings.syntax(exec.position(), "this command has no END-EXEC");
        } else if (body.isEmpty()) {
            findings.syntax(exec.position(), "EXEC CICS needs a command");
        } else {
            clauses = Clause.split(body, findings);
        }
        Statement statement = FAULTY;
        if (clauses.isEmpty()) {
            skip(body);
        } else {
            statement = command(clauses);
        }
        tokens.accept("END-EXEC");
        return statement;
    }

    private Statement locateEib(Operand block) {
        Command command = LinkageCommands.LOCATE_EIB;
        CommandCall call = newCall(command);
        call.add(parameter(command, Option.EIB), new Argument.Stored(new Operand.AddressOf(block), null, true));
        return new Statement.Embedded(call::write);
    }

    private CommandCall newCall(Command command) {
        return new CommandCall(command, program.dialect(), syntax.settings().codePage());
    }

    private void skip(List<Token> passed) {
        passed.forEach(unused -> tokens.take());
    }

    private Statement command(List<Clause> clauses) {
        Command row = CommandChoice.of(
                clauses.stream().map(clause -> clause.name().text()).toList(), program.dialect());
        List<Argument> arguments = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (Clause clause : clauses) {
            String name = tokens.take().text();
            Parameter parameter = row == null ? null : row.parameter(name);
            List<Token> inside = clause.argument();
            Argument argument = ALONE;
            if (inside != null) {
                tokens.take();
                if (parameter == null || parameter.kind().type() == Kind.Type.FLAG) {
                    skip(inside);
                    argument = new Argument.Immediate(new Word.Constant(0));
                } else {
                    argument = new ArgumentReader(syntax, clause.name(), parameter.kind()).read(inside);
                }
                tokens.expect(")");
            }
            arguments.add(argument);
            words.add(new Word(name, argument.shape()));
        }
        CheckedCommand checked = new CheckedCommand(words, program.dialect());
        for (Problem problem : checked.problems()) {
            Token name = clauses.get(problem.word()).name();
            findings.problem(problem, name.text(), name.position());
        }
        return checked.command()
                .map(command -> call(command, checked, arguments, clauses.get(0).name()))
                .orElse(FAULTY);
    }

    private Statement call(Command command, CheckedCommand checked, List<Argument> arguments, Token verb) {
        CommandCall call = newCall(command);
        checked.options().forEach(given -> call.add(given.parameter(), arguments.get(given.word())));
        checked.symbolicMap().ifPresent(map -> call.add(map.parameter(), symbolicMap(map, verb)));
        for (Rule rule : command.rules()) {
            if (rule.type() == Rule.Type.SIZED && rule.others().stream().noneMatch(call::has)) {
                addPresentLength(call, command, rule);
            }
        }
        if (!program.isWatched() && !call.has(Option.NOEDF)) {
            call.add(parameter(command, Option.NOEDF), ALONE);
        }
        if (call.size() > Emitter.LIST_WORDS) {
            throw new SyntaxError(
                    Codes.LIMIT, verb.position(), "the limit is " + Emitter.LIST_WORDS + " arguments in one command");
        }
        return new Statement.Embedded(call::write);
    }

    private Argument symbolicMap(CheckedCommand.SymbolicMap map, Token verb) {
        String name = map.map() + map.suffix();
        Operand area = syntax.find(name)
                .orElseThrow(() -> new SyntaxError(
                        NO_SYMBOLIC_MAP,
                        verb.position(),
                        "without " + map.parameter().name() + " this command needs the symbolic map " + name
                                + "; COPY the mapset"));
        return new Argument.Stored(area, null, true);
    }

    /** A descriptor holds only a constant length, so one that varies is passed as if the program had written it. */
    private static void addPresentLength(CommandCall call, Command command, Rule rule) {
        for (Option area : rule.subjects()) {
            if (call.argument(area) instanceof Argument.Stored stored
                    && stored.operand().varies()
                    && parameter(command, area).kind().use() == Kind.Use.SENT) {
                Parameter length =
                        parameter(command, rule.others().get(rule.others().size() - 1));
                call.add(
                        length,
                        new Argument.Stored(
                                Operand.lengthOf(stored.operand()), ArgumentReader.binary(length.kind()), false));
                return;
            }
        }
    }

    private static Parameter parameter(Command command, Option option) {
        return Objects.requireNonNull(command.parameter(option.name()));
    }
}
