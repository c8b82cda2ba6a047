package org.zcics.assembler.ordinary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.macro.Target.Facts;

/** An ordinary symbol. It exists from its first mention, so that expressions can point at it before it is defined. */
final class Symbol {
    static final Facts UNKNOWN = new Facts('U', 1);

    final String name;

    /** The statement that has this name; an EQU has it even while its value is still waiting for other symbols. */
    @Nullable
    Item definer;

    @Nullable
    Value value;

    Facts facts = UNKNOWN;

    /** The layout pass that last gave it its value. */
    int pass;

    /** Set if it names a section or a location counter. */
    Section.@Nullable Counter counter;

    /** The statements that use it; kept only for a listing. */
    final List<Item> references = new ArrayList<>(0);

    Symbol(String name) {
        this.name = name;
    }
}
