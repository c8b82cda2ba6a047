package org.zcics.jit.flow;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The ways that control is foreseen to take among the blocks of one segment. A block is known by its place, and a set of
 * blocks is a {@code long} with a bit for each place.
 */
public final class Routes {
    /** The place of an offset at which no block of the segment starts. */
    public static final int ELSEWHERE = -1;

    private final FlowGraph graph;
    private final List<Block> blocks;
    private final Map<Integer, Integer> places = new HashMap<>();

    /** By place: where the block's branch may go. */
    private final long[] targets;

    public Routes(List<Block> blocks, FlowGraph graph) {
        this.graph = graph;
        this.blocks = blocks;
        blocks.forEach(block -> places.put(block.start(), places.size()));
        targets = blocks.stream().map(Block::last).mapToLong(this::ownTargets).toArray();
        for (Block block : blocks) {
            if (block.last().isCall()) {
                members(subroutineAt(block.last().target()))
                        .filter(place -> last(place).isReturn())
                        .forEach(place -> targets[place] |= at(block.last().next()));
            }
        }
    }

    /** The places in a set, in order. */
    public static IntStream members(long set) {
        return BitSet.valueOf(new long[] {set}).stream();
    }

    public List<Block> blocks() {
        return blocks;
    }

    public FlowGraph graph() {
        return graph;
    }

    public long all() {
        return -1L >>> (Long.SIZE - blocks.size());
    }

    public int placeOf(int offset) {
        return places.getOrDefault(offset, ELSEWHERE);
    }

    /** The offsets in this segment that a block's branch is likely to go to, in order. */
    public int[] targets(int place) {
        return members(targets[place])
                .map(target -> blocks.get(target).start())
                .sorted()
                .toArray();
    }

    /** Whether a block ends by calling a subroutine that another segment holds, and goes on here when that returns. */
    public boolean callsOut(int place) {
        Site last = last(place);
        return last.isCall() && graph.blockAt(last.target()) != null && at(last.target()) == 0 && at(last.next()) != 0;
    }

    public boolean anyCallsOut(long set) {
        return members(set).anyMatch(this::callsOut);
    }

    long successors(int place) {
        return targets[place] | (last(place).isCall() && !callsOut(place) ? 0 : following(last(place)));
    }

    private long ownTargets(Site branch) {
        if (!branch.canBranch()) {
            return 0;
        }
        long found = at(branch.target());
        for (int place = placeOf(branch.table()); place != ELSEWHERE; ) {
            found |= 1L << place;
            boolean isEntry =
                    blocks.get(place).sites().size() == 1 && last(place).isJump();
            place = isEntry ? placeOf(last(place).next()) : ELSEWHERE;
        }
        return found;
    }

    /** The blocks that control reaches from an offset before it returns, stepping over the calls that it makes. */
    private long subroutineAt(int offset) {
        long found = 0;
        for (long waiting = at(offset); waiting != 0; waiting &= ~found) {
            int place = Long.numberOfTrailingZeros(waiting);
            Site last = last(place);
            found |= 1L << place;
            waiting |= following(last) | (last.isCall() || last.isReturn() ? 0 : targets[place]);
        }
        return found;
    }

    private long following(Site last) {
        return last.isJump() || last.leavesSegment() || last.isInterpreted() ? 0 : at(last.next());
    }

    private Site last(int place) {
        return blocks.get(place).last();
    }

    private long at(int offset) {
        int place = placeOf(offset);
        return place == ELSEWHERE ? 0 : 1L << place;
    }
}
