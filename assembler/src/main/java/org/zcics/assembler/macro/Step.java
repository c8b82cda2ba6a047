package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;
import org.zcics.assembler.source.StatementReader;

/** A statement as written. It is parsed when it first runs, so that one which is always skipped may hold anything. */
final class Step {
    final Statement statement;
    final Kind kind;

    /** Faults in the statement's layout, which also wait until it runs. */
    final List<Diagnostic> findings;

    /** Threads may race to set this; they compute equal, immutable values. */
    private volatile @Nullable Object parsed;

    Step(Statement statement, List<Diagnostic> findings) {
        this.statement = statement;
        this.kind = Kind.of(statement);
        this.findings = findings;
    }

    static List<Step> read(SourceFile file) {
        List<Step> steps = new ArrayList<>();
        List<Diagnostic> findings = new ArrayList<>();
        StatementReader reader = new StatementReader(file, findings::add);
        for (int line = 1; line <= file.lines().size(); ) {
            Statement statement = reader.readAt(line);
            steps.add(new Step(statement, List.copyOf(findings)));
            findings.clear();
            line += statement.lineCount();
        }
        return steps;
    }

    <T> T parsed(Class<T> type, Function<Statement, T> parser) {
        Object result = parsed;
        if (result == null) {
            result = parser.apply(statement);
            parsed = result;
        }
        return type.cast(result);
    }
}
