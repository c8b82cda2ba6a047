package org.zcics.jit.bytecode;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Loop;
import org.zcics.jit.flow.Routes;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.instruction.Value;
import org.zcics.runtime.instruction.View;
import org.zcics.runtime.machine.Cpu;

/**
 * What {@link Registers} keeps in locals throughout a loop or a segment, as a bit for each half. A <i>tight</i> loop,
 * which is small and holds no other, keeps all that it reads. Any other part keeps the base registers that it never
 * changes.
 */
final class KeptRegisters {
    private static final int HEAVIEST_TAIL = 40;
    private static final int ALL = -1;

    private final int kept;
    private final int whole;
    private final int counters;
    private final BitSet read = new BitSet();

    private KeptRegisters(int kept, int whole, int counters) {
        this.kept = kept;
        this.whole = whole;
        this.counters = counters;
    }

    static KeptRegisters in(Loop loop, Routes routes) {
        List<Block> body = blocks(loop.members(), routes);
        int tail = body.stream().mapToInt(Block::weight).sum()
                - routes.blocks().get(loop.head()).weight();
        return loop.isInnermost() && tail <= HEAVIEST_TAIL && !routes.anyCallsOut(loop.members())
                ? new KeptRegisters(ALL, union(body, KeptRegisters::setWhole), union(body, KeptRegisters::countedDown))
                : steadyIn(loop.members(), routes);
    }

    static KeptRegisters steadyIn(long places, Routes routes) {
        List<Block> body = blocks(places, routes);
        int changed = routes.anyCallsOut(places) ? ALL : union(body, Site::changedRegisters);
        return new KeptRegisters(union(body, Site::baseRegisters) & ~changed, 0, 0);
    }

    boolean keeps(int half) {
        return (kept >> half & 1) != 0;
    }

    /** Whether the half's register is kept as one {@code long}, since the loop sets all of it at once. */
    boolean keepsWhole(int half) {
        return (whole >> (half % Cpu.HIGH) & 1) != 0;
    }

    /** The low halves that the loop counts down to zero. */
    IntStream counters() {
        return IntStream.range(0, Cpu.HIGH).filter(half -> ((counters & ~whole) >> half & 1) != 0 && read.get(half));
    }

    void noteRead(int half) {
        read.set(half);
    }

    /** The halves to load on the way in, which a tight loop knows once it has been written. The low half stands for a whole register. */
    IntStream needed() {
        return IntStream.range(0, 2 * Cpu.HIGH)
                .filter(half -> keepsWhole(half) ? half < Cpu.HIGH : kept == ALL ? read.get(half) : keeps(half));
    }

    private static int union(List<Block> body, ToIntFunction<Site> registers) {
        return body.stream()
                .flatMap(block -> block.sites().stream())
                .map(Site::subject)
                .mapToInt(registers)
                .reduce(0, (first, second) -> first | second);
    }

    private static List<Block> blocks(long places, Routes routes) {
        return Routes.members(places).mapToObj(routes.blocks()::get).toList();
    }

    private static int countedDown(Site site) {
        return site.operation() == Operation.BRANCH_ON_COUNT && site.isLoopEnd() ? site.changedRegisters() : 0;
    }

    private static int setWhole(Site site) {
        Value result = site.semantics().result();
        boolean whole = result != null && result.view() == View.DOUBLEWORD && !result.isInStorage();
        return result != null && whole ? 1 << result.number(site.bits()) : 0;
    }
}
