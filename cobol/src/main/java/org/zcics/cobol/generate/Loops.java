package org.zcics.cobol.generate;

import java.util.List;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.Operator;

/** The statements that repeat: PERFORM and SEARCH. */
final class Loops {
    private static final Operand ONE = Numeral.of(1);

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

    /** The loop comes first and what follows it last, so that the translator can keep the loop in one piece. */
    void write(Statement.Search search) {
        String next = code.newLabel();
        String atEnd = code.newLabel();
        String end = code.newLabel();
        List<String> found =
                search.whens().stream().map(when -> code.newLabel()).toList();
        code.mark(next);
        context.comparisons().branch(new Relation(search.index(), Relator.GREATER, search.count()), true, atEnd);
        for (int at = 0; at < found.size(); at++) {
            code.blame(search.whens().get(at).position());
            context.comparisons().branch(search.whens().get(at).condition(), true, found.get(at));
        }
        statements.write(Statement.Compute.of(search.index(), Operator.ADD, ONE));
        if (search.companion() != null) {
            statements.write(Statement.Compute.of(search.companion(), Operator.ADD, ONE));
        }
        code.jump(next);
        code.mark(atEnd);
        statements.write(search.atEnd());
        for (int at = 0; at < found.size(); at++) {
            code.jump(end);
            code.mark(found.get(at));
            statements.write(search.whens().get(at).statements());
        }
        code.mark(end);
    }

    void write(Statement.SearchAll search) {
        String atEnd = code.newLabel();
        String end = code.newLabel();
        context.frame().scoped(() -> bisect(search, atEnd));
        statements.write(search.found());
        code.jump(end);
        code.mark(atEnd);
        statements.write(search.atEnd());
        code.mark(end);
    }

    private void bisect(Statement.SearchAll search, String atEnd) {
        String probe = code.newLabel();
        String later = code.newLabel();
        String earlier = code.newLabel();
        Address index = context.places().address(search.index());
        int high = context.registers().integer(search.count());
        int low = context.registers().integer(ONE);
        code.jump(probe);
        moveBound(later, low, index, 1);
        code.jump(probe);
        moveBound(earlier, high, index, -1);
        code.mark(probe);
        code.emit("CR", low, high);
        code.branch(Relator.GREATER, atEnd);
        code.emit("ARK", 0, low, high);
        code.emit("SRL", 0, 1);
        code.access("STY", 0, index);
        for (Statement.KeyTest test : search.keys()) {
            boolean lowMeansLater = test.ascending() != context.comparisons().compare(test.key(), test.value());
            code.branch(Relator.LESS, lowMeansLater ? later : earlier);
            code.branch(Relator.GREATER, lowMeansLater ? earlier : later);
        }
    }

    private void moveBound(String label, int bound, Address index, int step) {
        code.mark(label);
        code.access("LY", bound, index);
        code.emit("AHI", bound, step);
    }
}
