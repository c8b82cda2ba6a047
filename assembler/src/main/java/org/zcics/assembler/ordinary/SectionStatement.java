package org.zcics.assembler.ordinary;

import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** START, CSECT, RSECT, DSECT, COM and LOCTR: each starts or resumes a location counter. */
final class SectionStatement extends Item {
    static final Facts FACTS = new Facts('J', 1);

    SectionStatement(Statement statement) {
        super(statement);
        if (statement.operation().equals("LOCTR") && statement.name().isEmpty()) {
            throw Fault.NAME.because("LOCTR needs a name");
        }
    }

    @Override
    void layOut(Layout layout) {
        String operation = statement.operation().equals("START") ? "CSECT" : statement.operation();
        if (statement.name().isEmpty()) {
            layout.use(layout.unnamed(operation, statement.position()).counters.get(0));
        } else {
            layout.use(counter(layout, operation));
        }
        layout.mark(this);
    }

    private Section.Counter counter(Layout layout, String operation) {
        boolean isCounter = operation.equals("LOCTR");
        Symbol symbol = layout.symbols.named(statement.name());
        Section.Counter counter = symbol.counter;
        if (counter == null) {
            layout.claim(this, symbol.name);
            counter = isCounter
                    ? layout.counter().section().addCounter(symbol.name)
                    : new Section(symbol.name, operation, statement.position()).counters.get(0);
            symbol.counter = counter;
        }
        Section section = counter.section();
        Kind wanted = Section.kindOf(operation);
        if (!isCounter && (section.kind != wanted || !section.name.equals(symbol.name))) {
            throw Fault.SECTION.inName(symbol.name + " is already the name of a "
                    + (section.name.equals(symbol.name) ? section.operation : "LOCTR"));
        }
        if (equals(symbol.definer)) {
            layout.assign(symbol, section.at(counter.origin), FACTS);
        }
        return counter;
    }
}
