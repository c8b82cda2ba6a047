package org.zcics.cobol.generate;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.Operator;

/** SEARCH and SEARCH ALL. */
record Searches(Context context, Code code, StatementWriter statements) {
    private static final Operand ONE = Numeral.of(1);

    void write(Statement.Search search) {
        KeySearch byKey = byKey(search);
        if (byKey == null) {
            inLine(search);
            return;
        }
        branch(
                atEnd -> byKey.write(context, search.index(), search.count(), atEnd),
                search.whens().get(0).statements(),
                search.atEnd());
    }

    private @Nullable KeySearch byKey(Statement.Search search) {
        if (search.whens().size() > 1
                || search.companion() != null
                || !(search.whens().get(0).condition() instanceof Relation test)
                || test.relator() != Relator.EQUAL) {
            return null;
        }
        KeySearch found = KeySearch.of(context, search.index(), test.left(), test.right());
        return found != null ? found : KeySearch.of(context, search.index(), test.right(), test.left());
    }

    /** The loop comes first, with the index in a register, and what follows it last. */
    private void inLine(Statement.Search search) {
        String atEnd = code.newLabel();
        String end = code.newLabel();
        List<String> found =
                search.whens().stream().map(when -> code.newLabel()).toList();
        Address index = context.places().address(search.index());
        int current = code.registerMark();
        context.frame().scoped(() -> step(search, found, atEnd));
        code.mark(atEnd);
        code.access("STY", current, index);
        statements.write(search.atEnd());
        for (int at = 0; at < found.size(); at++) {
            code.jump(end);
            code.mark(found.get(at));
            code.access("STY", current, index);
            statements.write(search.whens().get(at).statements());
        }
        code.mark(end);
    }

    private void step(Statement.Search search, List<String> found, String atEnd) {
        String next = code.newLabel();
        int current = context.words().integer(search.index());
        int last = context.words().integer(search.count());
        code.emit("CR", current, last);
        code.branch(Relator.GREATER, atEnd);
        code.mark(next);
        context.frame().holding(search.index(), current, () -> {
            for (int at = 0; at < found.size(); at++) {
                code.blame(search.whens().get(at).position());
                context.comparisons().branch(search.whens().get(at).condition(), true, found.get(at));
            }
            if (search.companion() != null) {
                statements.write(Statement.Compute.of(search.companion(), Operator.ADD, ONE));
            }
        });
        code.emit("LA", current, "1(," + current + ")");
        code.emit("CR", current, last);
        code.branch(Relator.NOT_GREATER, next);
    }

    void write(Statement.SearchAll search) {
        branch(atEnd -> bisect(search, atEnd), search.found(), search.atEnd());
    }

    /** {@code search} is given the label to go to when it finds nothing. */
    private void branch(Consumer<String> search, List<Statement> found, List<Statement> notFound) {
        String atEnd = code.newLabel();
        String end = code.newLabel();
        context.frame().scoped(() -> search.accept(atEnd));
        statements.write(found);
        code.jump(end);
        code.mark(atEnd);
        statements.write(notFound);
        code.mark(end);
    }

    /** One loop with one head, which is the shape that translates best. */
    private void bisect(Statement.SearchAll search, String atEnd) {
        String probe = code.newLabel();
        String later = code.newLabel();
        String earlier = code.newLabel();
        String found = code.newLabel();
        int high = context.words().integer(search.count());
        int low = context.words().integer(ONE);
        int middle = code.takeRegister();
        code.mark(probe);
        code.emit("CR", low, high);
        code.branch(Relator.GREATER, atEnd);
        code.emit("LA", middle, "0(" + low + "," + high + ")");
        code.emit("SRL", middle, 1);
        context.frame().holding(search.index(), middle, () -> {
            for (Statement.KeyTest test : search.keys()) {
                boolean lowMeansLater =
                        test.ascending() != context.comparisons().compare(test.key(), test.value());
                code.branch(Relator.LESS, lowMeansLater ? later : earlier);
                code.branch(Relator.GREATER, lowMeansLater ? earlier : later);
            }
        });
        code.jump(found);
        code.mark(later);
        code.emit("LA", low, "1(," + middle + ")");
        code.jump(probe);
        code.mark(earlier);
        code.emit("LAY", high, "-1(," + middle + ")");
        code.jump(probe);
        code.mark(found);
        code.access("STY", middle, context.places().address(search.index()));
    }
}
