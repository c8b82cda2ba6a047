package org.zcics.jit.bytecode;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.zcics.jit.flow.Block;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Variant;

/**
 * What the writers of one segment's instructions share.
 *
 * @param usesHighHalves whether the high half of any register may be in a local; if not, they all stay in the Cpu
 */
record Context(
        Variant variant,
        boolean usesHighHalves,
        Code code,
        Memory memory,
        Exits exits,
        Conditions conditions,
        Jumps jumps) {
    private static final Set<View> WITH_HIGH_HALF =
            EnumSet.of(View.DOUBLEWORD, View.ODD_DOUBLEWORD, View.HIGH_WORD, View.HIGH_HIGH, View.HIGH_LOW);

    static Context of(Variant variant, Code code, List<Block> blocks) {
        boolean usesHighHalves = variant.mode() == AddressingMode.BITS_64
                || blocks.stream()
                        .flatMap(block -> block.sites().stream())
                        .flatMap(site -> site.subject().values())
                        .anyMatch(value -> !value.isInStorage() && WITH_HIGH_HALF.contains(value.view()));
        Conditions conditions = new Conditions(code);
        Exits exits = new Exits(code, conditions);
        return new Context(
                variant, usesHighHalves, code, new Memory(code), exits, conditions, new Jumps(code, exits, blocks));
    }
}
