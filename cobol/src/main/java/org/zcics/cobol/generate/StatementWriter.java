package org.zcics.cobol.generate;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Emitter;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.LengthOf;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Routine;

/** Writes each kind of statement, or hands it to the writer of its family. */
final class StatementWriter implements Emitter {
    private final Context context;
    private final Code code;
    private final Paragraphs paragraphs;
    private final Calls calls;
    private final Consumer<Statement.Exit> programExits;
    private final Loops loops;

    /** Where NEXT SENTENCE leads, once there is one in this sentence. */
    private @Nullable String sentenceEnd;

    StatementWriter(Context context, Paragraphs paragraphs, Calls calls, Consumer<Statement.Exit> programExits) {
        this.context = context;
        this.code = context.code();
        this.paragraphs = paragraphs;
        this.calls = calls;
        this.programExits = programExits;
        this.loops = new Loops(context, this);
    }

    void sentence(List<Statement> statements) {
        write(statements);
        if (sentenceEnd != null) {
            code.mark(sentenceEnd);
            sentenceEnd = null;
        }
    }

    void write(List<Statement> statements) {
        for (Statement statement : statements) {
            write(statement);
        }
    }

    void write(Statement statement) {
        if (statement instanceof Statement.At at) {
            Position outer = code.position();
            code.blame(at.position());
            write(at.statements());
            code.blame(outer);
        } else if (statement instanceof Statement.Choice choice) {
            choose(choice);
        } else if (statement instanceof Statement.Loop loop) {
            loops.write(loop);
        } else if (statement instanceof Statement.Repeat repeat) {
            loops.write(repeat);
        } else if (statement instanceof Statement.Search search) {
            new Searches(context, code, this).write(search);
        } else if (statement instanceof Statement.SearchAll search) {
            new Searches(context, code, this).write(search);
        } else if (statement instanceof Statement.Compute compute) {
            calculate(
                    compute.outcomes(),
                    flag -> compute.assignments()
                            .forEach(each -> context.calculations().write(each, flag)));
        } else if (statement instanceof Statement.Divide divide) {
            calculate(divide.outcomes(), flag -> context.calculations().write(divide, flag));
        } else if (statement instanceof Statement.Scan scan) {
            attempt(scan.outcomes(), failure -> scan(scan, failure));
        } else if (statement instanceof Statement.Call call) {
            attempt(
                    call.outcomes(),
                    failure -> calls.call(call, call.outcomes().failure().isEmpty() ? null : failure));
        } else {
            context.frame().scoped(() -> writePlain(statement));
        }
    }

    /** One that holds no other statement. */
    private void writePlain(Statement statement) {
        if (statement instanceof Statement.Move move) {
            context.moves().write(move);
        } else if (statement instanceof Statement.Perform perform) {
            paragraphs.perform(perform);
        } else if (statement instanceof Statement.GoTo goTo) {
            goTo(goTo);
        } else if (statement instanceof Statement.Alter alter) {
            paragraphs.alter(alter);
        } else if (statement instanceof Statement.Exit exit) {
            exit(exit);
        } else if (statement instanceof Statement.Initialize initialize) {
            Initializer.write(context, initialize);
        } else if (statement instanceof Statement.Display display) {
            display(display);
        } else if (statement instanceof Statement.Cancel cancel) {
            calls.cancel(cancel);
        } else {
            ((Statement.Embedded) statement).code().accept(this);
        }
    }

    private void choose(Statement.Choice choice) {
        String end = code.newLabel();
        int left = choice.branches().size();
        for (Statement.Branch branch : choice.branches()) {
            boolean isLast = --left == 0 && choice.otherwise().isEmpty();
            String next = isLast ? end : code.newLabel();
            code.blame(branch.position());
            context.comparisons().branch(branch.condition(), false, next);
            write(branch.statements());
            if (!isLast) {
                code.jump(end);
                code.mark(next);
            }
        }
        write(choice.otherwise());
        code.mark(end);
    }

    /** {@code action} is given a label to go to when it fails, unless the program does not ask. */
    private void attempt(Statement.Outcomes outcomes, Consumer<@Nullable String> action) {
        String failure = outcomes.isChecked() ? code.newLabel() : null;
        context.frame().scoped(() -> action.accept(failure));
        if (failure != null) {
            String end = code.newLabel();
            write(outcomes.success());
            code.jump(end);
            code.mark(failure);
            write(outcomes.failure());
            code.mark(end);
        }
    }

    /** A size error in one result does not keep the others from being stored, so it is noted in a flag. */
    private void calculate(Statement.Outcomes outcomes, Consumer<@Nullable Address> action) {
        attempt(outcomes, failure -> {
            if (failure == null) {
                action.accept(null);
                return;
            }
            Address flag = context.frame().scratch(1);
            code.immediate("MVI", flag, 0);
            action.accept(flag);
            code.immediate("CLI", flag, 0);
            code.branch(Relator.NOT_EQUAL, failure);
        });
    }

    private void scan(Statement.Scan scan, @Nullable String overflow) {
        Operand subject = scan.operands().get(0);
        SupportCall call = context.support(scan.routine(), 0)
                .add(
                        scan.routine() == Routine.STRING
                                ? context.places().locateTarget(subject)
                                : context.places().locate(subject));
        for (Operand operand : scan.operands().subList(1, scan.operands().size())) {
            Operand counter = operand instanceof Numeral ? temporary(FieldType.FULLWORD) : operand;
            if (operand instanceof Numeral) {
                write(new Statement.Move(operand, counter));
            }
            call.add(counter);
        }
        for (Statement.Step step : scan.steps()) {
            call.step(step.phrase().ordinal());
            if (step.operand() != null) {
                call.add(step.operand());
            }
        }
        if (overflow == null) {
            call.emit();
        } else {
            call.emitAndBranch(Relator.NOT_EQUAL, overflow);
        }
    }

    private void display(Statement.Display display) {
        int flags = (display.advancing() ? 0 : Routine.NO_ADVANCING)
                | (context.settings().separateSign() ? Routine.SEPARATE_SIGN : 0);
        SupportCall call = context.support(Routine.DISPLAY, flags);
        for (Operand operand : display.operands()) {
            // LENGTH OF is a binary item of nine digits, whatever the TRUNC option.
            boolean isLength = operand instanceof Numeral || operand instanceof LengthOf;
            call.add(isLength ? context.moves().characters(operand) : operand);
        }
        call.emit();
    }

    private void goTo(Statement.GoTo goTo) {
        if (goTo.dependingOn() == null) {
            paragraphs.goTo(goTo.targets());
            return;
        }
        int number = context.registers().integer(goTo.dependingOn());
        for (int at = 0; at < goTo.targets().size(); at++) {
            code.emit("CGFI", number, at + 1);
            code.branch(Relator.EQUAL, label(goTo.targets().get(at)));
        }
    }

    private void exit(Statement.Exit exit) {
        switch (exit) {
            case SENTENCE -> {
                sentenceEnd = Objects.requireNonNullElseGet(sentenceEnd, code::newLabel);
                code.jump(sentenceEnd);
            }
            case CYCLE, PERFORM -> loops.exit(exit == Statement.Exit.CYCLE);
            case PARAGRAPH -> code.jump(paragraphs.paragraphEnd());
            case SECTION -> code.jump(paragraphs.sectionEnd());
            case PROGRAM, GOBACK, RUN -> programExits.accept(exit);
        }
    }

    @Override
    public void emit(String operation, String operands) {
        code.emit(operation, operands);
    }

    @Override
    public void generate(Statement statement) {
        write(statement);
    }

    @Override
    public Operand temporary(FieldType type) {
        return context.frame().temporary(type);
    }

    @Override
    public void storeAddress(Operand operand, int word) {
        int mark = code.registerMark();
        context.places()
                .storeAddress(
                        context.places().address(operand), new Address(Code.FRAME_BASE, LIST + Integer.BYTES * word));
        code.release(mark);
    }

    @Override
    public String label(ProcedureName name) {
        return paragraphs.label(name);
    }
}
