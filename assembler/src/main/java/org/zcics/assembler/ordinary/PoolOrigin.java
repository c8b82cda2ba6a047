package org.zcics.assembler.ordinary;

import java.util.List;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** LTORG, and END, which puts the remaining literals at the end of the first control section. */
final class PoolOrigin extends Item {
    private final Parser.Context context;
    private LiteralPool pool = new LiteralPool();

    PoolOrigin(Statement statement, Parser.Context context) {
        super(statement);
        this.context = context;
    }

    List<LiteralPool.Entry> entries() {
        return pool.entries;
    }

    private boolean isEnd() {
        return statement.operation().equals("END");
    }

    @Override
    void layOut(Layout layout) {
        pool = layout.pool;
        layout.pool = new LiteralPool();
        if (isEnd() && pool.entries.isEmpty()) {
            return;
        }
        if (isEnd()) {
            List<Section.Counter> counters = layout.firstControlSection().counters;
            layout.use(counters.get(counters.size() - 1));
            layout.moveTo(layout.counter().highest);
        }
        layout.align(8);
        layout.label(this, Symbol.UNKNOWN);
        pool.layOut(layout);
        length = layout.counter().location - location;
    }

    @Override
    void generate(Generator generator) {
        if (!pool.entries.isEmpty() && generator.section().kind != Kind.CONTROL) {
            generator.report(
                    Fault.NO_EFFECT.because(
                            "these literals get no bytes, because this LTORG is not in a control section"),
                    this);
        }
        pool.generate(generator);
        generator.blame(this);
        if (isEnd() && !statement.operands().isEmpty() && !statement.operands().startsWith(",")) {
            Parser parser = context.parser(statement.operands());
            Value start = generator.evaluator.value(parser.expression());
            if (!parser.cursor.take(',')) {
                parser.cursor.expectEnd();
            }
            Section target = start.section();
            if (target == null || target.kind == Kind.DUMMY || target.kind == Kind.COMMON) {
                throw Fault.RELOCATABILITY.because(0, "the entry point must be an address in a control section");
            }
            generator.start(target, start.number());
        }
    }
}
