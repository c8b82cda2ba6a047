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

        /** 8, 4, 2 or 1. */
        final int boundary;

        long rank = Long.MAX_VALUE;

        @Nullable
        Value address;

        private Entry(Expression.Literal literal, Item user, Value userLocation, int length, int boundary) {
            this.boundary = boundary;
            this.literal = literal;
            this.user = user;
            this.userLocation = userLocation;
            this.length = length;
        }
    }

    final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> shared = new HashMap<>();

    /** Counts the uses, to order the entries by. */
    private int uses;

    void add(Expression.Literal literal, Item user, Evaluator evaluator) {
        literal.entry = literal.usesLocation ? null : shared.get(literal.text);
        if (literal.entry == null) {
            long length = (literal.constant.totalBits(evaluator) + 7) / 8;
            if (length == 0) {
                throw Fault.LITERAL.because(literal.offset(), "a literal cannot have a duplication factor of zero");
            }
            long firstFields = literal.constant.inBits()
                    ? length
                    : literal.constant.bits(0, evaluator) / 8L * literal.constant.count(evaluator);
            int boundary = (int) Math.min(8, Long.lowestOneBit(firstFields));
            literal.entry =
                    new Entry(literal, user, evaluator.here, (int) Math.min(length, Integer.MAX_VALUE), boundary);
            entries.add(literal.entry);
            shared.put(literal.text, literal.entry);
        }
        literal.entry.rank =
                Math.min(literal.entry.rank, uses++ + (literal.followsForwardReference ? 1L << Integer.SIZE : 0));
    }

    /**
     * The order is z390's, so that both give the same module. From a doubleword come the lengths that are multiples of
     * 8, of 4, of 2, and then the rest, each on a halfword. Within a group they are in the order of their first use,
     * except that uses behind a forward reference in the same statement count last.
     */
    void layOut(Layout layout) {
        entries.sort(Comparator.<Entry>comparingInt(entry -> -entry.boundary).thenComparingLong(entry -> entry.rank));
        for (Entry entry : entries) {
            layout.align(Math.max(2, entry.boundary));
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
                    entry.literal.constant.warnIfTooLongForHlasm(generator, entry.user);
                    new ConstantWriter(generator, entry.literal.constant, entry.userLocation)
                            .write(8L * entry.address.number());
                } catch (FaultException e) {
                    generator.report(e, entry.user);
                }
            }
        }
    }
}
