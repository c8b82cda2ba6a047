package org.zcics.assembler.macro;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.Statement;

/** Runs the statements that declare, set and branch. */
final class ConditionalAssembly {
    private static final long NANOS_PER_HUNDREDTH = 10_000_000;

    private final Frames frames;

    ConditionalAssembly(Frames frames) {
        this.frames = frames;
    }

    void run(Frame frame, int index) {
        Step step = frame.body.steps().get(index);
        Scope scope = frame.scope;
        switch (step.kind) {
            case SETA, SETB, SETC -> assign(step, scope);
            case LCLA, LCLB, LCLC -> declare(step, scope, false);
            case GBLA, GBLB, GBLC -> declare(step, scope, true);
            case AIF -> branchIf(step.parsed(Syntax.Branch.class, Syntax.Branch::parse), scope);
            case AGO -> branch(step.parsed(Syntax.Branch.class, Syntax.Branch::parse), scope);
            case ACTR ->
                scope.branchesLeft = step.parsed(Term.class, Syntax::expression).number(scope);
            case AREAD -> read(step.statement, scope);
            case AINSERT -> {
                Syntax.Insertion insertion = step.parsed(Syntax.Insertion.class, Syntax.Insertion::parse);
                frames.insert(insertion.record().text(scope).replace("&&", "&"), insertion.front());
            }
            case MEND, MEXIT -> {
                requireMacro(step.statement, scope);
                frames.exitMacro();
            }
            case SETAF, SETCF ->
                throw Fault.UNSUPPORTED.because(step.kind + " calls an external function, which zcics cannot load");
            case ANOP, AEJECT, ASPACE, MHELP -> {}
            default -> Blocks.run(frame, index);
        }
    }

    private static char typeOf(Step step) {
        return step.kind.name().charAt(3);
    }

    private static void declare(Step step, Scope scope, boolean global) {
        for (Term.Variable symbol :
                step.parsed(Syntax.Declaration.class, Syntax.Declaration::parse).symbols()) {
            scope.declare(symbol.name(scope), typeOf(step), !symbol.subscripts().isEmpty(), global);
        }
    }

    private static void assign(Step step, Scope scope) {
        Syntax.Assignment assignment = step.parsed(Syntax.Assignment.class, Syntax.Assignment::parse);
        int[] subscripts = assignment.target().subscriptValues(scope);
        SetSymbol symbol = scope.assignable(assignment.target().name(scope), typeOf(step), subscripts);
        int subscript = subscripts.length == 0 ? 0 : subscripts[0];
        for (Term term : assignment.values()) {
            if (term != null) {
                if (subscript < 0 || (subscript > 0 && !symbol.isDimensioned())) {
                    throw Fault.OPERAND_COUNT.because("there are more values than the SET symbol has elements");
                }
                scope.environment.store(symbol.set(subscript, valueOf(term, symbol.type, scope)));
            }
            subscript++;
        }
    }

    private static Object valueOf(Term term, char type, Scope scope) {
        if (type != 'C') {
            return type == 'A' ? term.number(scope) : term.truth(scope) ? 1 : 0;
        }
        if (term instanceof Term.Named) {
            throw Fault.SYNTAX.because(0, "the value of a SETC symbol must be in quotes");
        }
        String text = term.text(scope);
        Limit.STRING.check(text.length());
        scope.environment.charge(text);
        return text;
    }

    private void branchIf(Syntax.Branch branch, Scope scope) {
        for (int index = 0; index < branch.conditions().size(); index++) {
            if (branch.conditions().get(index).truth(scope)) {
                goTo(branch.labels().get(index), scope);
                return;
            }
        }
    }

    private void branch(Syntax.Branch branch, Scope scope) {
        int choice =
                branch.conditions().isEmpty() ? 1 : branch.conditions().get(0).number(scope);
        if (choice >= 1 && choice <= branch.labels().size()) {
            goTo(branch.labels().get(choice - 1), scope);
        }
    }

    private void goTo(Term label, Scope scope) {
        scope.countBranch();
        frames.branch(label.text(scope).toUpperCase(Locale.ROOT));
    }

    private void read(Statement statement, Scope scope) {
        String option = statement.operands().toUpperCase(Locale.ROOT);
        if (option.contains("=")) {
            throw Fault.UNSUPPORTED.because(
                    0, "AREAD cannot read from a file of its own; put the records after the macro call");
        }
        requireMacro(statement, scope);
        Term.Variable target = Syntax.Assignment.parseTarget(statement);
        int[] subscripts = target.subscriptValues(scope);
        SetSymbol symbol = scope.assignable(target.name(scope), 'C', subscripts);
        String value;
        if (List.of("CLOCKB", "CLOCKD").contains(option)) {
            LocalTime now = scope.environment.time().toLocalTime();
            value = option.equals("CLOCKD")
                    ? DateTimeFormatter.ofPattern("HHmmssSS", Locale.ROOT).format(now)
                    : String.format(Locale.ROOT, "%08d", now.toNanoOfDay() / NANOS_PER_HUNDREDTH);
        } else {
            value = frames.readRecord();
        }
        scope.environment.store(symbol.set(subscripts.length == 0 ? 0 : subscripts[0], value));
    }

    private static void requireMacro(Statement statement, Scope scope) {
        if (scope.invocation == null) {
            throw Fault.MACRO_DEFINITION.because(statement.operation() + " is allowed only inside a macro");
        }
    }
}
