package org.zcics.cobol.generate;

import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.runtime.cobol.Operator;

/** The sizes and offsets that OCCURS DEPENDING ON makes vary, as expressions. */
final class Geometry {
    static final Operand NOTHING = Numeral.of(0);

    private Geometry() {}

    /** Of one occurrence. */
    static Operand size(DataItem item) {
        Operand size = Numeral.of(item.type().size());
        return item.hasVaryingSize() ? minus(size, unusedIn(item, Integer.MAX_VALUE)) : size;
    }

    /** How far an item lies before its offset, because tables ahead of it are not full. */
    static Operand unusedBefore(DataItem item) {
        DataItem parent = item.parent();
        return parent == null || !item.record().hasVaryingSize()
                ? NOTHING
                : plus(unusedBefore(parent), unusedIn(parent, item.offset()));
    }

    /** Whether a group holds a count of one of its own tables; a receiving field is then taken at its longest. */
    static boolean holdsItsCount(DataItem group, DataItem part) {
        DataItem.Table table = part.table();
        return (table != null
                        && table.dependingOn() instanceof Reference count
                        && count.item().isWithin(group))
                || (part.hasVaryingSize() && part.children().stream().anyMatch(child -> holdsItsCount(group, child)));
    }

    /** By the parts of a group that end at or before an offset. */
    private static Operand unusedIn(DataItem group, int end) {
        Operand unused = NOTHING;
        for (DataItem child : group.children()) {
            DataItem.Table table = child.table();
            int most = table == null ? 1 : table.most();
            Operand count = table == null ? null : table.dependingOn();
            long full = (long) most * child.type().size();
            if ((count != null || child.hasVaryingSize()) && !child.redefines() && child.offset() + full <= end) {
                Operand used = times(count == null ? Numeral.of(most) : count, size(child));
                unused = plus(unused, minus(Numeral.of(full), used));
            }
        }
        return unused;
    }

    static Operand plus(Operand left, Operand right) {
        return left.equals(NOTHING) ? right : right.equals(NOTHING) ? left : new Arithmetic(left, Operator.ADD, right);
    }

    static Operand minus(Operand left, Operand right) {
        return right.equals(NOTHING) ? left : new Arithmetic(left, Operator.SUBTRACT, right);
    }

    static Operand times(Operand left, Operand right) {
        return right.equals(Numeral.of(1)) ? left : new Arithmetic(left, Operator.MULTIPLY, right);
    }
}
