package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LSHL;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Site;

/** The ways from one block to another. A jump that could close a loop first looks at the budget. */
final class Jumps {
    private final Code code;
    private final Exits exits;
    /** By offset. */
    private final SortedMap<Integer, Label> labels = new TreeMap<>();

    private final List<Block> blocks;
    private @Nullable Label indirect;

    Jumps(Code code, Exits exits, List<Block> blocks) {
        this.code = code;
        this.exits = exits;
        this.blocks = blocks;
        blocks.forEach(block -> labels.put(block.start(), new Label()));
    }

    /** From the start of the method. */
    void toFirstBlock() {
        Label[] byPlace =
                blocks.stream().map(block -> labels.get(block.start())).toArray(Label[]::new);
        code.get(Local.FIRST_BLOCK).tableswitch(0, byPlace.length - 1, byPlace[0], byPlace);
    }

    /** A block leaves at once if it has been dropped. */
    void startBlock(int place) {
        int offset = blocks.get(place).start();
        Label intact = new Label();
        code.mark(labels.get(offset));
        code.get(Local.DROPPED).op(LCONST_0).op(LCMP).jump(IFEQ, intact);
        code.get(Local.DROPPED)
                .push(Long.SIZE - 1 - place)
                .op(LSHL)
                .op(LCONST_0)
                .op(LCMP);
        code.jump(IFLT, exits.leaveFor(offset)).mark(intact);
    }

    void to(int offset, Site from) {
        Label label = labels.get(offset);
        if (label != null && offset <= from.offset()) {
            code.get(Local.BUDGET);
            if (isInsideLoop(offset)) {
                code.get(Local.OVERDRAFT).jump(IF_ICMPLE, exits.leaveFor(offset));
            } else {
                code.jump(IFLE, exits.leaveFor(offset));
            }
        }
        code.goTo(label == null ? exits.leaveFor(offset) : label);
    }

    /**
     * An inner loop may overdraw the budget, so that control nearly always leaves, and comes back, at the head of the
     * outermost. HotSpot does not optimise a loop that is entered in the middle.
     */
    private boolean isInsideLoop(int offset) {
        return blocks.stream()
                .map(Block::last)
                .anyMatch(branch -> branch.canBranch()
                        && !branch.isCall()
                        && has(branch.target())
                        && branch.target() < offset
                        && offset <= branch.offset());
    }

    boolean has(int offset) {
        return labels.containsKey(offset);
    }

    /** Goes to the offset in {@link Local#NEXT}. */
    Label indirect() {
        if (indirect == null) {
            indirect = code.later(() -> {
                code.get(Local.BUDGET).jump(IFLE, exits.leave());
                int[] offsets =
                        labels.keySet().stream().mapToInt(Integer::intValue).toArray();
                code.get(Local.NEXT)
                        .lookupswitch(exits.leave(), offsets, labels.values().toArray(Label[]::new));
            });
        }
        return indirect;
    }
}
