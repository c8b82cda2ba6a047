package org.zcics.jit.bytecode;

import java.util.List;
import org.zcics.jit.flow.Block;
import org.zcics.runtime.machine.Variant;

/** What the writers of one segment's instructions share. */
record Context(Variant variant, Code code, Memory memory, Exits exits, Conditions conditions, Jumps jumps) {
    static Context of(Variant variant, Code code, List<Block> blocks) {
        Conditions conditions = new Conditions(code);
        Exits exits = new Exits(code, conditions);
        return new Context(variant, code, new Memory(code), exits, conditions, new Jumps(code, exits, blocks));
    }
}
