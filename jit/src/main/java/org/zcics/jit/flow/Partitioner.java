package org.zcics.jit.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.zcics.runtime.machine.BlockMap;

/** Cuts a program's blocks into segments, where it breaks the fewest loops. */
public final class Partitioner {
    /** In the units of {@link Block#weight}. HotSpot compiles no method over 8,000 bytes, and inlines less near that. */
    private static final int MOST_WEIGHT = 120;

    /** From here on a segment ends where no branch crosses. HotSpot makes better code, sooner, of a subroutine by itself. */
    private static final int ENOUGH_WEIGHT = 40;

    private static final int MOST_WITH_COPIES = 160;
    private static final int MOST_BLOCKS = 48;

    // What a cut costs: each loop that it breaks outweighs a short segment, which outweighs all other branches.
    private static final int LOOP_COST = 100;
    private static final int SHORT_SEGMENT_COST = 50;

    private final FlowGraph graph;
    private final List<Block> blocks;
    /** For a cut before each block: the loops, and the other branches but calls and returns, that cross it. */
    private final int[] loops;

    private final int[] branches;

    private Partitioner(FlowGraph graph) {
        this.graph = graph;
        blocks = graph.blocks();
        loops = new int[blocks.size() + 1];
        branches = new int[blocks.size() + 1];
        List<Integer> starts = blocks.stream().map(Block::start).toList();
        for (int index = 0; index < blocks.size(); index++) {
            Site last = blocks.get(index).last();
            int target = last.canBranch() && !last.isCall() && !last.isReturn()
                    ? Collections.binarySearch(starts, last.target())
                    : -1;
            if (target >= 0) {
                int[] counts = last.isLoopEnd() ? loops : branches;
                counts[Math.min(target, index) + 1]++;
                counts[Math.max(target, index) + 1]--;
            }
            if (!last.isJump() && !last.leavesSegment() && index + 2 < branches.length) {
                branches[index + 1]++;
                branches[index + 2]--;
            }
        }
        Arrays.parallelPrefix(loops, Integer::sum);
        Arrays.parallelPrefix(branches, Integer::sum);
    }

    public static List<Group> partition(FlowGraph graph) {
        Partitioner partitioner = new Partitioner(graph);
        List<Group> groups = new ArrayList<>();
        int from = 0;
        while (from < partitioner.blocks.size()) {
            int to = partitioner.cutAfter(from);
            List<Block> own = partitioner.blocks.subList(from, to);
            groups.add(new Group(own, partitioner.calledByLoops(from, to)));
            from = to;
        }
        return groups;
    }

    private int cutAfter(int from) {
        int best = from + 1;
        int lowestCost = Integer.MAX_VALUE;
        int weight = 0;
        for (int to = from + 1; to <= blocks.size() && to - from <= MOST_BLOCKS; to++) {
            weight += blocks.get(to - 1).weight();
            if (weight > MOST_WEIGHT) {
                break;
            }
            if (to == blocks.size() || (loops[to] + branches[to] == 0 && weight >= ENOUGH_WEIGHT)) {
                return to;
            }
            boolean isShort = weight < MOST_WEIGHT / 2 && to - from < MOST_BLOCKS / 2;
            int cost = LOOP_COST * loops[to]
                    + (isShort ? SHORT_SEGMENT_COST : 0)
                    + Math.min(branches[to], SHORT_SEGMENT_COST - 1);
            if (cost <= lowestCost) {
                lowestCost = cost;
                best = to;
            }
        }
        return best;
    }

    /** The subroutines in other segments that loops in this one call, innermost loops first, as many as fit whole. */
    private List<Block> calledByLoops(int from, int to) {
        Set<Block> members = new LinkedHashSet<>(blocks.subList(from, to));
        List<Integer> callers = IntStream.range(from, to)
                .filter(index -> blocks.get(index).last().isCall() && loops[index + 1] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -loops[index + 1]))
                .toList();
        for (int caller : callers) {
            Set<Block> enlarged = new LinkedHashSet<>(members);
            if (addSubroutine(blocks.get(caller).last().target(), enlarged)) {
                members = enlarged;
            }
        }
        return members.stream()
                .skip(to - from)
                .sorted(Comparator.comparingInt(Block::start))
                .toList();
    }

    /** Adds what control reaches from an offset before it returns. Gives false as soon as that is too much. */
    private boolean addSubroutine(int offset, Set<Block> members) {
        Block block = graph.blockAt(offset);
        if (block == null || !members.add(block)) {
            return true;
        }
        if (members.size() > BlockMap.BLOCKS_PER_SEGMENT
                || members.stream().mapToInt(member -> member.weight()).sum() > MOST_WITH_COPIES) {
            return false;
        }
        Site last = block.last();
        return (last.isReturn() || !last.canBranch() || addSubroutine(last.target(), members))
                && (last.isJump() || last.leavesSegment() || addSubroutine(last.next(), members));
    }
}
