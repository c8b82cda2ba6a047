package org.zcics.assembler.macro;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.macro.Frame.Origin;
import org.zcics.assembler.source.Cursor;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** Runs one source up to its END, expanding macros and copy books, and hands each resulting statement to a target. */
public final class Expander {
    private static final int ERROR_SEVERITY = 8;

    private final Members members;
    private final Target target;
    private final Diagnostics diagnostics;
    private final Frames frames;
    private final Operations operations;
    private final ConditionalAssembly conditional;
    private final Environment environment;
    private final Scope openCode;

    /** What the interceptor has emitted for the statement that it is being offered. */
    private final List<Step> emitted = new ArrayList<>();

    private Predicate<Statement> interceptor = statement -> false;
    private Position latest;
    private int calls;
    private long generatedText;

    public Expander(
            SourceFile source,
            Members members,
            Target target,
            Characters characters,
            Clock clock,
            Diagnostics diagnostics) {
        this.members = members;
        this.target = target;
        this.diagnostics = diagnostics;
        frames = new Frames(members);
        operations = new Operations(members, target, diagnostics::add);
        conditional = new ConditionalAssembly(frames);
        environment =
                new Environment(source, target, operations, new Lookahead(members, target, frames), characters, clock);
        openCode = new Scope(environment, null);
        latest = source.at(1, 1);
    }

    /** Makes the source file the input, and returns its statements. */
    public List<Statement> open() {
        return open(Origin.SOURCE, Step.read(environment.source));
    }

    /** Makes a compiler's statements the input, and returns them. */
    public List<Statement> open(List<Statement> statements) {
        return open(
                Origin.COMPILER,
                statements.stream()
                        .map(statement -> new Step(statement, List.of()))
                        .toList());
    }

    private List<Statement> open(Origin origin, List<Step> steps) {
        Statement end = Statement.of(
                environment.source.at(Math.max(1, environment.source.lines().size()), 1), "", "END", "");
        frames.push(new Frame(Origin.COMPILER, new Body(List.of(new Step(end, List.of()))), openCode, null));
        Body body = new Body(steps);
        body.faults().forEach(diagnostics::add);
        frames.push(new Frame(origin, body, openCode, null));
        return steps.stream().map(step -> step.statement).toList();
    }

    /**
     * Expands the input. {@code replaces} is offered each statement, may {@link #emit}, and tells whether to drop it.
     *
     * @return false if a limit ended the assembly before END
     */
    public boolean run(Predicate<Statement> replaces) {
        interceptor = replaces;
        admitEmitted(openCode);
        while (!frames.isEmpty()) {
            Frame frame = frames.top();
            if (frame.isFinished()) {
                frames.pop();
            } else if (!step(frame)) {
                return false;
            }
        }
        return true;
    }

    public void emit(Statement statement) {
        emitted.add(new Step(statement, List.of()));
    }

    /** Emits an action, which runs when the statements emitted before it have been assembled. */
    public void emit(Position position, Runnable action) {
        Step step = new Step(Statement.of(position, "", "ANOP", ""), List.of());
        step.parsed(Runnable.class, statement -> action);
        emitted.add(step);
    }

    public void emitCopy(SourceFile member, Position position) {
        emit(position, () -> copy(member, frames.top(), position, true));
    }

    /** The attributes of a symbol that is defined, or that open code defines further down. */
    public Optional<Target.Facts> lookAhead(String symbol) {
        return environment.lookahead.facts(symbol);
    }

    private boolean step(Frame frame) {
        int index = frame.next++;
        frame.linesRead = 0;
        Step step = frame.body.steps().get(index);
        for (Diagnostic finding : step.findings) {
            diagnostics.add(new Diagnostic(finding.code(), finding.position().within(frame.call), finding.message()));
        }
        try {
            environment.charge(1 + step.statement.operands().length() / Environment.CHARACTERS_PER_STEP);
            if (frame.scope.invocation == null) {
                latest = frame.locate(step.statement).position();
            }
            execute(frame, step, index);
            if (!frames.isEmpty()) {
                frames.admitInserted(latest);
            }
            return true;
        } catch (FaultException e) {
            diagnostics.add(e.in(frame.locate(step.statement)));
            emitted.clear();

            environment.penalize();
            return e.fault() != Fault.LIMIT && e.fault() != Fault.BRANCH_COUNT;
        } finally {
            if (!environment.warnings.isEmpty()) {
                environment.warnings.forEach(warning -> diagnostics.add(warning.in(frame.locate(step.statement))));
                environment.warnings.clear();
            }
        }
    }

    private void execute(Frame frame, Step step, int index) {
        boolean listsItself = step.kind == Kind.MODEL || step.kind == Kind.COMMENT || step.kind == Kind.COPY;
        if (frame.scope.invocation == null && !listsItself && frame.origin != Origin.EXTENSION) {
            target.list(frame.locate(step.statement));
        }
        switch (step.kind) {
            case MODEL -> generate(frame, step);
            case COMMENT -> {
                if (frame.scope.invocation == null && !isReplaced(frame, frame.locate(step.statement))) {
                    target.assemble(frame.locate(step.statement));
                }
            }
            case MACRO -> define(frame, index);
            case COPY -> {
                Statement statement = frame.locate(
                        step.statement,
                        "",
                        "COPY",
                        TermParser.template(step.statement.operands(), false).text(frame.scope));
                if (!isReplaced(frame, statement)) {
                    if (members.findCopyBook(statement.operands()).isEmpty()) {
                        target.reject(statement);
                    }
                    SourceFile member = members.copyBook(statement.operands());
                    target.list(statement);
                    copy(
                            member,
                            frame,
                            statement.position(),
                            Library.builtIn(statement.operands()).equals(Optional.of(member)));
                }
            }
            case ANOP -> {
                if (frame.origin == Origin.EXTENSION) {
                    step.parsed(Runnable.class, statement -> () -> {}).run();
                }
            }
            default -> conditional.run(frame, index);
        }
    }

    private void define(Frame frame, int index) {
        int end = frame.body.link(index);
        frame.next = end == Body.NONE ? frame.body.steps().size() : end + 1;
        if (end == Body.NONE) {
            throw Fault.MACRO_DEFINITION.because("this macro definition has no MEND");
        }
        Macro macro = members.define(frame.body, index);
        environment.charge(macro.body.steps().size());
        operations.define(macro.name, macro);
        if (frame.scope.invocation == null) {
            frame.body.steps().subList(index + 1, end + 1).forEach(step -> target.list(frame.locate(step.statement)));
        }
    }

    /** A member that the user did not write is blamed on the statement that brought it in, as a macro is. */
    private void copy(SourceFile member, Frame frame, Position position, boolean builtIn) {
        Body body = members.body(member);
        if (frames.isActive(body, frame.scope)) {
            throw Fault.COPY_CYCLE.because(0, "the copy book " + member.memberName() + " copies itself");
        }
        body.faults().forEach(diagnostics::add);
        frames.push(new Frame(
                Origin.COPY,
                body,
                frame.scope,
                builtIn ? new Position.Call(member.memberName(), position) : frame.call));
    }

    private void generate(Frame frame, Step step) {
        Statement written = step.statement;
        String name = written.name().startsWith(".") ? "" : written.name();
        if (!frame.substitutes()
                || (name.indexOf('&') < 0
                        && written.operation().indexOf('&') < 0
                        && written.operands().indexOf('&') < 0)) {
            dispatch(
                    frame,
                    name.equals(written.name())
                            ? frame.locate(written)
                            : frame.locate(written, name, written.operation(), written.operands()),
                    List.of());
            return;
        }
        Scope scope = frame.scope;
        Syntax.Model model = step.parsed(Syntax.Model.class, Syntax.Model::parse);
        List<String> operands = new ArrayList<>(model.operands().size());
        for (Term operand : model.operands()) {
            operands.add(operand.text(scope));
            generatedText += operands.get(operands.size() - 1).length();
            Limit.GENERATED_TEXT.check(generatedText);
        }
        String operation = model.operation().text(scope).strip();
        name = name.isEmpty() ? "" : model.name().text(scope).strip();
        generatedText += name.length() + operation.length();
        dispatch(frame, frame.locate(written, name, operation, String.join(",", operands)), operands);
    }

    /** {@code pieces} are the operands as they were cut before substitution; empty if nothing was substituted. */
    private void dispatch(Frame frame, Statement statement, List<String> pieces) {
        Limit.STATEMENTS.check(++environment.statements);
        try {
            if (isReplaced(frame, statement)) {
                return;
            }
            Operations.Meaning meaning = operations.resolve(statement.operation());
            if (meaning instanceof Operations.Instruction instruction) {
                String operands = pieces.isEmpty() ? statement.operands() : withoutRemarks(statement.operands());
                boolean same =
                        instruction.name().equals(statement.operation()) && operands.equals(statement.operands());
                assemble(same ? statement : statement.with(statement.name(), instruction.name(), operands));
            } else if (meaning instanceof Operations.Call call) {
                target.list(statement);
                call(frame, call.macro(), statement, pieces);
            } else {
                target.reject(statement);
                throw operations.unknown(statement.operation());
            }
        } catch (FaultException e) {
            if (e.fault() == Fault.LIMIT) {
                throw e;
            }
            diagnostics.add(e.in(statement));
        }
    }

    /** A blank that substitution brings into the operands of an instruction ends them. */
    private static String withoutRemarks(String operands) {
        String stripped = operands.stripLeading();
        return stripped.indexOf(' ') < 0 ? stripped : stripped.substring(0, Operands.find(stripped, 0, ' '));
    }

    /** Whether the interceptor took the statement, or put something in front of it so that it comes again later. */
    private boolean isReplaced(Frame frame, Statement statement) {
        if (frame.origin == Origin.EXTENSION) {
            return false;
        }
        if (interceptor.test(statement)) {
            target.list(statement);
        } else if (emitted.isEmpty()) {
            return false;
        } else {
            emit(statement);
        }
        admitEmitted(frame.scope);
        return true;
    }

    private void admitEmitted(Scope scope) {
        if (!emitted.isEmpty()) {
            Body body = new Body(List.copyOf(emitted));
            emitted.clear();
            frames.push(new Frame(Origin.EXTENSION, body, scope, null));
        }
    }

    private void assemble(Statement statement) {
        switch (statement.operation()) {
            case "OPSYN" -> {
                target.list(statement);
                operations.synonym(statement);
            }
            case "MNOTE" -> {
                target.list(statement);
                note(statement);
            }
            case "REPRO" -> {
                frames.readRecord();
                target.assemble(statement);
            }
            case "END" -> {
                frames.clear();
                target.assemble(statement);
            }
            default -> target.assemble(statement);
        }
    }

    private void call(Frame frame, Macro macro, Statement statement, List<String> pieces) {
        List<String> operands = new ArrayList<>();
        if (pieces.isEmpty() || statement.operands().length() <= 1) {
            // A lone comma only sets remarks apart.
            operands.addAll(statement.operands().equals(",") ? List.of() : statement.operandList());
        } else {
            for (String piece : pieces) {
                // As in z390, a comma that substitution brings into a positional operand divides it.
                boolean whole =
                        piece.indexOf(',') < 0 || !Operands.keyword(piece).isEmpty();
                operands.addAll(whole ? List.of(piece) : Operands.split(piece));
            }
        }
        if (pieces.isEmpty() && !statement.operation().equals("EXEC") && !Operands.isClosed(statement.operands())) {
            throw Fault.MACRO_CALL.because(
                    0,
                    "the quotes or parentheses in these operands are not paired; a blank outside quotes ends the operands");
        }
        Invocation invocation = new Invocation(macro, statement, ++calls, frame.scope.invocation, target);
        invocation.bind(operands, diagnostics::add);
        environment.lookahead.noteCall(statement.name());
        environment.macroSeverity = 0;
        frames.push(new Frame(
                Origin.MACRO,
                macro.body,
                new Scope(environment, invocation),
                new Position.Call(macro.name, statement.position())));
    }

    /** An MNOTE without a severity, or with {@code *}, is a comment for the listing. */
    private void note(Statement statement) {
        List<String> operands = statement.operandList();
        if (operands.isEmpty()
                || operands.get(0).startsWith("'")
                || operands.get(0).equals("*")) {
            return;
        }
        if (operands.size() == 1) {
            throw Fault.OPERAND_COUNT.because(0, "MNOTE takes a severity and a message in quotes");
        }
        String written = operands.get(0);
        int severity = written.isEmpty()
                ? 1
                : new TermParser(new Cursor(written)).operand().number(openCode);
        if (severity < 0 || severity > 255) {
            throw Fault.RANGE.because(0, "the severity of an MNOTE must be 0 to 255");
        }
        environment.macroSeverity = Math.max(environment.macroSeverity, severity);
        environment.highestSeverity = Math.max(environment.highestSeverity, severity);
        Fault fault = severity >= ERROR_SEVERITY ? Fault.MNOTE_ERROR : severity > 0 ? Fault.MNOTE_WARNING : Fault.MNOTE;
        diagnostics.add(fault.at(
                statement.position(), Operands.unquote(statement.operands().substring(written.length() + 1))));
    }
}
