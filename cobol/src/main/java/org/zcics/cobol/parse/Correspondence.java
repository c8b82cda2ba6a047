package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;

/** Finds the items that CORRESPONDING joins. */
final class Correspondence {
    record Pair(Reference from, Reference to) {}

    private Correspondence() {}

    /** Reads two groups with a preposition between them. Only pairs whose types are {@code suitable} count. */
    static List<Pair> read(OperandParser operands, String preposition, BiPredicate<FieldType, FieldType> suitable) {
        Position position = operands.tokens().position();
        Reference from = group(operands);
        operands.tokens().expect(preposition);
        List<Pair> pairs = new ArrayList<>();
        match(from, group(operands), pairs);
        pairs.removeIf(pair -> !suitable.test(pair.from.type(), pair.to.type()));
        if (pairs.isEmpty()) {
            operands.tokens().report(Codes.DOUBTFUL, position, "no items correspond, so this does nothing");
        }
        return pairs;
    }

    private static Reference group(OperandParser operands) {
        return (Reference) operands.identifier(type -> type.kind() == Kind.GROUP, "a group");
    }

    private static void match(Reference from, Reference to, List<Pair> pairs) {
        Map<String, DataItem> targets = new HashMap<>();
        to.item().children().stream().filter(Correspondence::takesPart).forEach(item -> targets.put(item.name(), item));
        for (DataItem source : from.item().children()) {
            DataItem target = targets.get(source.name());
            if (target != null && takesPart(source)) {
                Pair pair = new Pair(new Reference(source, from.subscripts()), new Reference(target, to.subscripts()));
                if (source.children().isEmpty() || target.children().isEmpty()) {
                    pairs.add(pair);
                } else {
                    match(pair.from, pair.to, pairs);
                }
            }
        }
    }

    private static boolean takesPart(DataItem item) {
        Kind kind = item.type().kind();
        return !item.isFiller()
                && !item.redefines()
                && item.table() == null
                && kind != Kind.INDEX
                && kind != Kind.POINTER;
    }
}
