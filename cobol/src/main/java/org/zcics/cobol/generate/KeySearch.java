package org.zcics.cobol.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Routine;

/**
 * A serial search for a key that equals a value byte for byte, as most are. In a long table the run-time support does
 * that several times faster than a translated loop.
 *
 * @param dimension which of the key's subscripts is the index
 */
record KeySearch(Reference key, int dimension, Operand value) {
    /** A table that is shorter is searched in line before a call would have begun. */
    private static final int SHORTEST_TABLE = 16;

    /** Null if the search is not of this kind. */
    static @Nullable KeySearch of(Context context, Operand index, Operand field, Operand value) {
        if (!(field instanceof Reference key)
                || context.program().weights() != null
                || context.settings().checksRanges()) {
            return null;
        }
        int dimension = key.subscripts().indexOf(index);
        if (dimension < 0 || key.varies() || key.type().size() == 0 || !isSteady(value, index)) {
            return null;
        }
        DataItem table = key.item().dimensions().get(dimension);
        KeySearch search = new KeySearch(key, dimension, value);
        boolean suits = Objects.requireNonNull(table.table()).most() >= SHORTEST_TABLE
                && !table.hasVaryingSize()
                && isSteady(search.firstKey(), index)
                && equalsAsBytes(key.type(), value);
        return suits ? search : null;
    }

    /** Whether an operand stays the same as the index runs. */
    private static boolean isSteady(Operand operand, Operand index) {
        return operand instanceof Reference reference
                ? !reference.equals(index) && reference.subscripts().stream().allMatch(each -> isSteady(each, index))
                : Places.constantBytes(operand) != null;
    }

    private static boolean equalsAsBytes(FieldType key, Operand value) {
        FieldType other = value.type();
        if (!key.isNumeric()) {
            return key.isDisplay() && !other.isNumeric() && !value.varies() && other.size() <= key.size();
        }
        if (!key.isBinary() && (key.kind() != Kind.ZONED || key.isSigned())) {
            return false;
        }
        return value instanceof Numeral numeral
                ? Numbers.read(key, Numbers.write(key, numeral.value())).compareTo(numeral.value()) == 0
                : other.equals(key) && value instanceof Reference;
    }

    private Reference firstKey() {
        List<Operand> subscripts = new ArrayList<>(key.subscripts());
        subscripts.set(dimension, Numeral.of(1));
        return new Reference(key.item(), subscripts);
    }

    /** Sets the index, and goes to {@code atEnd} if nothing is found. */
    void write(Context context, Operand index, Operand count, String atEnd) {
        Operand wanted = value;
        if (!(value instanceof Reference) || value.type().size() != key.type().size()) {
            wanted = context.frame()
                    .temporary(
                            key.type().isNumeric()
                                    ? key.type()
                                    : FieldType.text(key.type().size()));
            context.moves().write(new Statement.Move(value, wanted));
        }
        DataItem table = key.item().dimensions().get(dimension);
        SupportCall call =
                context.support(Routine.SEARCH, 0).add(firstKey()).add(wanted).add(index);
        call.stepWord(table.type().size());
        if (count instanceof Numeral most) {
            call.stepWord(most.value().intValue());
        } else {
            call.add(count);
        }
        call.emitAndBranch(Relator.EQUAL, atEnd);
    }
}
