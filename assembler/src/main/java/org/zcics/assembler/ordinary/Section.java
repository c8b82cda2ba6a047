package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import org.zcics.assembler.link.ObjectModule.Kind;
import org.zcics.assembler.source.Position;

/** What an address can be relative to: a section of this assembly, or an external symbol. */
final class Section {
    /** One location counter. Its fields are offsets from the start of the section. */
    final class Counter {
        final String name;
        int origin;
        int location;
        int highest;

        private Counter(String name) {
            this.name = name;
        }

        Section section() {
            return Section.this;
        }
    }

    final String name;

    /** The operation that declared it, such as CSECT, DXD or WXTRN. */
    final String operation;

    final Kind kind;
    final Position position;
    final List<Counter> counters = new ArrayList<>();

    /** The relocation of a simple address in this section; shared, to save memory and comparisons. */
    final List<Value.Term> self = List.of(new Value.Term(this, 1));

    int length;
    int alignment = 8;
    boolean amode31 = true;

    Section(String name, String operation, Position position) {
        this.name = name;
        this.operation = operation;
        this.position = position;
        kind = kindOf(operation);
        addCounter(name);
    }

    static Kind kindOf(String operation) {
        return switch (operation) {
            case "COM" -> Kind.COMMON;
            case "DSECT", "DXD" -> Kind.DUMMY;
            case "EXTRN" -> Kind.EXTERNAL;
            case "WXTRN" -> Kind.WEAK_EXTERNAL;
            default -> Kind.CONTROL;
        };
    }

    Counter addCounter(String counterName) {
        Counter counter = new Counter(counterName);
        counters.add(counter);
        return counter;
    }

    Value at(int offset) {
        return new Value(offset, self);
    }

    /** Puts each counter right after the one before it, and tells whether one has moved. */
    boolean arrangeCounters() {
        boolean moved = false;
        long end = 0;
        for (Counter counter : counters) {
            long origin = Math.min(end, Integer.MAX_VALUE);
            end = origin + counter.highest - counter.origin;
            moved |= origin != counter.origin;
            counter.origin = (int) origin;
        }
        length = (int) Math.min(end, Integer.MAX_VALUE);
        return moved;
    }
}
