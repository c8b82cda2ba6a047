package org.zcics.cobol.generate;

import java.util.List;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Statement;

/** The forms of PERFORM that repeat, or that hold their statements. */
final class Loops {
    private final Context context;
    private final Code code;
    private final StatementWriter statements;

    /** Where EXIT PERFORM CYCLE and EXIT PERFORM lead. */
    private String cycleEnd = "";

    private String loopEnd = "";

    Loops(Context context, StatementWriter statements) {
        this.context = context;
        this.code = context.code();
        this.statements = statements;
    }

    void exit(boolean cycleOnly) {
        code.jump(cycleOnly ? cycleEnd : loopEnd);
    }

    void write(Statement.Loop loop) {
        List<Statement.Level> levels = loop.levels();
        List<String> heads = levels.stream().map(level -> code.newLabel()).toList();
        List<String> exits = levels.stream().map(level -> code.newLabel()).toList();
        String end = code.newLabel();
        for (int at = 0; at < levels.size(); at++) {
            statements.write(levels.get(at).start());
            if (loop.testAfter()) {
                code.mark(heads.get(at));
            }
        }
        for (int at = 0; at < levels.size() && !loop.testAfter(); at++) {
            code.mark(heads.get(at));
            context.comparisons().branch(levels.get(at).until(), true, exits.get(at));
        }
        body(loop.body(), end);
        for (int at = levels.size() - 1; at >= 0; at--) {
            if (loop.testAfter()) {
                context.comparisons().branch(levels.get(at).until(), true, exits.get(at));
            }
            statements.write(levels.get(at).step());
            if (!loop.testAfter() && at + 1 < levels.size()) {
                statements.write(levels.get(at + 1).start());
            }
            code.jump(heads.get(at));
            code.mark(exits.get(at));
        }
        code.mark(end);
    }

    void write(Statement.Repeat repeat) {
        Address left = context.frame().cell();
        String next = code.newLabel();
        String end = code.newLabel();
        context.frame().scoped(() -> code.access("STG", context.registers().integer(repeat.times()), left));
        code.mark(next);
        code.access("LG", 0, left);
        code.emit("AGHI", 0, -1);
        code.branch(Relator.LESS, end);
        code.access("STG", 0, left);
        body(repeat.body(), end);
        code.jump(next);
        code.mark(end);
    }

    private void body(List<Statement> body, String end) {
        String outerCycle = cycleEnd;
        String outerEnd = loopEnd;
        cycleEnd = code.newLabel();
        loopEnd = end;
        statements.write(body);
        code.mark(cycleEnd);
        cycleEnd = outerCycle;
        loopEnd = outerEnd;
    }
}
