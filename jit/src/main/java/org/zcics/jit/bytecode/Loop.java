package org.zcics.jit.bytecode;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;

/** Blocks from the target of a backward branch to that branch. {@code locals} and {@code whole} are for {@link Registers}. */
record Loop(int head, int end, BitSet locals, BitSet whole) {
    private static final int HEAVIEST_TAIL = 40;

    /** All the loops among some blocks. Backward branches to one head make one loop. */
    static List<Loop> all(List<Block> blocks) {
        Set<Integer> starts = blocks.stream().map(Block::start).collect(Collectors.toSet());
        SortedMap<Integer, Integer> ends = new TreeMap<>();
        for (Block block : blocks) {
            Site branch = block.last();
            if (branch.isLoopEnd() && starts.contains(branch.target())) {
                ends.merge(branch.target(), branch.next(), Math::max);
            }
        }
        return ends.entrySet().stream()
                .map(loop -> new Loop(
                        loop.getKey(), loop.getValue(), new BitSet(), setWhole(blocks, loop.getKey(), loop.getValue())))
                .toList();
    }

    /** The registers of which some instruction between two offsets sets all 64 bits. */
    private static BitSet setWhole(List<Block> blocks, int from, int to) {
        BitSet registers = new BitSet();
        blocks.stream()
                .filter(block -> from <= block.start() && block.start() < to)
                .flatMap(block -> block.sites().stream())
                .forEach(site -> {
                    Value result = site.semantics().result();
                    if (result != null && result.view() == View.DOUBLEWORD && !result.isInStorage()) {
                        registers.set((int) result.number(site.bits()));
                    }
                });
        return registers;
    }

    boolean contains(int offset) {
        return head <= offset && offset < end;
    }

    /** Whether this loop holds no other and calls nothing, and all but its first block can be afforded twice. */
    boolean isTight(List<Loop> loops, List<Block> blocks) {
        List<Block> body =
                blocks.stream().filter(block -> contains(block.start())).toList();
        return loops.stream().noneMatch(other -> other.head != head && contains(other.head))
                && body.stream().map(Block::last).noneMatch(last -> last.isCall() || last.leavesSegment())
                && body.stream()
                                .filter(block -> block.start() != head)
                                .mapToInt(Block::weight)
                                .sum()
                        <= HEAVIEST_TAIL;
    }
}
