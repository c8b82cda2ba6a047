package org.zcics.assembler.ordinary;

import java.util.List;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** A statement whose fault has been reported. It still defines its name, so that one fault gives one message. */
final class Rejected extends Item {
    Rejected(Statement statement) {
        super(statement);
    }

    @Override
    void layOut(Layout layout) {
        if (Operands.isSymbol(statement.name())
                && !List.of("TITLE", "AMODE", "RMODE").contains(statement.operation())) {
            Symbol symbol = layout.symbols.named(statement.name());
            if (symbol.definer == null || equals(symbol.definer)) {
                Value value = statement.operation().equals("EQU") ? Value.of(0) : layout.here();
                layout.assign(layout.claim(this, symbol.name), value, Symbol.UNKNOWN);
            }
        }
    }
}
