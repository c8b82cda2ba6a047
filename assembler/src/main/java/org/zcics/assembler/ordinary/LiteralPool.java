package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;

/** The literals between one LTORG and the next. */
final class LiteralPool {
    /** A literal's place. {@code user} is the first statement that uses it. */
    static final class Entry {
        final Expression.Literal literal;
        final Item user;
        final Value userLocation;
        final int length;

        @Nullable
        Value address;

        private Entry(Expression.Literal literal, Item user, Value userLocation, int length) {
            this.literal = literal;
            this.user = user;
            this.userLocation = userLocation;
            this.length = length;
        }
    }

    final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> shared = new HashMap<>();

    void add(Expression.Literal literal, Item user, Evaluator evaluator) {
        literal.entry = literal.usesLocation ? null : shared.get(literal.text);
        if (literal.entry == null) {
            long length = (literal.constant.totalBits(evaluator) + 7) / 8;
            if (length == 0) {
                throw Fault.LITERAL.because(literal.offset(), "a literal cannot have a duplication factor of zero");
            }
            literal.entry = new Entry(literal, user, evaluator.here, (int) Math.min(length, Integer.MAX_VALUE));
            entries.add(literal.entry);
            shared.put(literal.text, literal.entry);
        }
    }

    /**
     * From a doubleword: lengths that are multiples of 8, then of 4, then of 2, so that all are aligned; then the rest,
     * each on a halfword as in z390, so that LARL reaches them.
     */
    void layOut(Layout layout) {
        entries.sort(Comparator.comparingInt(entry -> -Math.min(8, Integer.lowestOneBit(entry.length))));
        for (Entry entry : entries) {
            layout.align(2);
            Value address = layout.here();
            layout.advance(entry.length);
            entry.address = address;
        }
    }

    /** A fault in a literal is reported where it is used. */
    void generate(Generator generator) {
        for (Entry entry : entries) {
            if (entry.address != null) {
                try {
                    generator.blame(entry.user);
                    new ConstantWriter(generator, entry.literal.constant, entry.userLocation)
                            .write(8L * entry.address.number());
                } catch (FaultException e) {
                    generator.report(e, entry.user);
                }
            }
        }
    }
}
