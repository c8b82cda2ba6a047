package org.zcics.assembler.ordinary;

import org.zcics.assembler.macro.Target.Facts;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Statement;

/** CNOP: fills up to a boundary with instructions that do nothing. */
final class NoOperation extends Item {
    static final Facts FACTS = new Facts('I', 1);

    /** BCR 0,0. */
    private static final byte[] SHORT = {0x07, 0x00};

    /** BC 0,X'700', whose second half does nothing either. */
    private static final byte[] LONG = {0x47, 0x00, 0x07, 0x00};

    private final Expression remainder;
    private final Expression boundary;

    NoOperation(Statement statement, Parser parser) {
        super(statement);
        remainder = parser.expression();
        parser.cursor.expect(',');
        boundary = parser.expression();
        parser.cursor.expectEnd();
    }

    @Override
    void layOut(Layout layout) {
        layout.align(2);
        layout.label(this, FACTS);
        int size = Origin.powerOfTwo(boundary, 4, layout.evaluator);
        int wanted = layout.evaluator.absolute(remainder, "the first operand of CNOP", 0, size - 2L);
        if (wanted % 2 != 0) {
            throw Fault.RANGE.because(0, "the first operand of CNOP must be even");
        }
        int fill = (wanted - location) & (size - 1);
        layout.advance(fill);
        length = fill;
    }

    @Override
    void generate(Generator generator) {
        for (int done = 0; done < length; ) {
            byte[] filler = (length - done) % 4 == 0 ? LONG : SHORT;
            generator.put(8L * (location + done), filler, 8 * filler.length, true);
            done += filler.length;
        }
    }
}
