package org.zcics.jit.flow;

import java.util.ArrayList;
import java.util.List;

/**
 * Blocks that all lead to one another, as a set of {@link Routes}. Each cycle among them passes the {@code head}, or lies
 * within one of the {@code inner} loops.
 */
public record Loop(int head, long members, List<Loop> inner) {
    /** The outermost loops of a segment. */
    public static List<Loop> all(Routes routes) {
        return among(routes.all(), routes);
    }

    public boolean isInnermost() {
        return inner.isEmpty();
    }

    public boolean contains(int place) {
        return (members & 1L << place) != 0;
    }

    private static List<Loop> among(long candidates, Routes routes) {
        long[] reach = reach(candidates, routes);
        List<Loop> loops = new ArrayList<>();
        long left = candidates;
        while (left != 0) {
            int first = Long.numberOfTrailingZeros(left);
            long members = Routes.members(reach[first])
                    .filter(place -> (reach[place] & 1L << first) != 0)
                    .mapToLong(place -> 1L << place)
                    .sum();
            if (members != 0) {
                int head = headOf(members, routes);
                loops.add(new Loop(head, members, among(members & ~(1L << head), routes)));
            }
            left &= ~(members | 1L << first);
        }
        return loops;
    }

    /** By place: the candidates that a block leads to in one step or more, through candidates alone. */
    private static long[] reach(long candidates, Routes routes) {
        long[] reach = new long[routes.blocks().size()];
        Routes.members(candidates).forEach(place -> reach[place] = routes.successors(place) & candidates);
        for (int through = 0; through < reach.length; through++) {
            for (int from = 0; from < reach.length; from++) {
                reach[from] |= (reach[from] & 1L << through) == 0 ? 0 : reach[through];
            }
        }
        return reach;
    }

    /** The first block that is entered from outside, if possible other than by a call or a return. */
    private static int headOf(long members, Routes routes) {
        long plain = 0;
        long any = 0;
        for (int place = 0; place < routes.blocks().size(); place++) {
            Site last = routes.blocks().get(place).last();
            long entered = (members & 1L << place) == 0 ? routes.successors(place) & members : 0;
            any |= entered;
            plain |= last.isCall() || last.isReturn() ? 0 : entered;
        }
        return Long.numberOfTrailingZeros(plain != 0 ? plain : any != 0 ? any : members);
    }
}
