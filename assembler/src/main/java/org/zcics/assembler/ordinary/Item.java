package org.zcics.assembler.ordinary;

import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Statement;

/**
 * A statement of ordinary assembly. It is laid out once as it arrives, and again until forward references have settled;
 * then it generates its bytes. This class itself stands for a statement that is only listed.
 */
class Item {
    final Statement statement;

    /** Where the latest layout pass put it. */
    @Nullable
    Section section;

    int location;
    int length;

    /** Its layout has a fault, which has been or will be reported. */
    boolean failed;

    Item(Statement statement) {
        this.statement = statement;
    }

    /** How much memory it holds, in units of a plain statement. */
    int weight() {
        return 1;
    }

    /** Takes its space and defines its symbols. */
    void layOut(Layout layout) {}

    void generate(Generator generator) {}
}
