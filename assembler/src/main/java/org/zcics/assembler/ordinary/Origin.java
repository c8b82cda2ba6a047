package org.zcics.assembler.ordinary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** ORG. */
final class Origin extends Item {
    private final List<@Nullable Expression> operands;

    Origin(Statement statement, Parser parser) {
        super(statement);
        operands = parser.optionalExpressions(3);
    }

    @Override
    void layOut(Layout layout) {
        layout.label(this, Symbol.UNKNOWN);
        Section.Counter counter = layout.counter();
        long target = counter.highest;
        Expression address = operands.get(0);
        if (address != null) {
            Value value = layout.evaluator.value(address);
            if (!counter.section().equals(value.section())) {
                throw Fault.RELOCATABILITY.because(0, "the operand of ORG must be an address in the current section");
            }
            target = value.number();
        }
        Expression boundary = operands.get(1);
        if (boundary != null) {
            int size = powerOfTwo(boundary, 2, layout.evaluator);
            target = (target + size - 1) & -size;
        }
        Expression offset = operands.get(2);
        target += offset == null ? 0 : layout.evaluator.absolute(offset, "the offset");
        if (target < counter.origin) {
            throw Fault.RANGE.because(0, "ORG cannot go before the start of its section or location counter");
        }
        layout.moveTo(target);
    }

    static int powerOfTwo(Expression boundary, int smallest, Evaluator evaluator) {
        int size = evaluator.absolute(boundary, "a boundary", smallest, 4096);
        if (Integer.bitCount(size) != 1) {
            throw Fault.RANGE.because(boundary.offset(), "a boundary must be a power of two, not " + size);
        }
        return size;
    }
}
