package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ISHL;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.Loop;
import org.zcics.jit.flow.Routes;
import org.zcics.runtime.machine.Cpu;

/**
 * The ways from one block to another. A jump that closes a loop first looks at the budget.
 *
 * <p>HotSpot lifts checks out of a loop only if its bytecode has one way in. So control that is bound for the middle of
 * a loop sets {@link Local#PASSING}, goes to the head, and is sent on from there by a switch. If that never happens,
 * HotSpot removes the test.
 */
final class Jumps {
    /** The ways into a loop: for control that is bound for its {@code head}, and for control that is {@code passing}. */
    private record Gate(Loop loop, KeptRegisters registers, Label head, Label passing) {}

    private final Code code;
    private final Exits exits;
    private final Routes routes;
    private final KeptRegisters steady;
    private final Label top = new Label();

    /** By place: the block's code, and the loops around it from the outermost in. */
    private final List<Label> labels = new ArrayList<>();

    private final List<List<Gate>> gates = new ArrayList<>();

    /** The place of the block that is being written. */
    private int current;

    private @Nullable Label indirect;

    Jumps(Code code, Exits exits, Routes routes) {
        this.code = code;
        this.exits = exits;
        this.routes = routes;
        steady = KeptRegisters.steadyIn(routes.all(), routes);
        for (int place = 0; place < routes.blocks().size(); place++) {
            labels.add(new Label());
            gates.add(new ArrayList<>());
        }
        Loop.all(routes).forEach(this::addGate);
    }

    /** What the whole segment keeps. */
    KeptRegisters steady() {
        return steady;
    }

    private void addGate(Loop loop) {
        KeptRegisters registers = KeptRegisters.in(loop, routes);
        List<KeptRegisters> outer = keptAround(loop.head());
        Label head = code.later(() -> {
            code.registers().enter(registers, outer);
            if (countsAlone(loop)) {
                exits.countUpTo(() -> pushTooMany(outer.size() > 1));
            }
            code.goTo(labels.get(loop.head()));
        });
        Label passing = hasMiddle(loop)
                ? code.later(() -> code.push(1).set(Local.PASSING).goTo(head))
                : head;
        Gate gate = new Gate(loop, registers, head, passing);
        Routes.members(loop.members()).forEach(place -> gates.get(place).add(gate));
        loop.inner().forEach(this::addGate);
    }

    /** A call to another segment would start the count afresh. */
    private boolean countsAlone(Loop loop) {
        return loop.isInnermost() && !routes.anyCallsOut(loop.members());
    }

    private List<KeptRegisters> keptAround(int place) {
        return Stream.concat(Stream.of(steady), gates.get(place).stream().map(Gate::registers))
                .toList();
    }

    private static boolean hasMiddle(Loop loop) {
        return Long.bitCount(loop.members()) > 1;
    }

    /** From the start of the method, to the offset in {@link Local#NEXT}. */
    void toFirstBlock() {
        code.push(0).set(Local.PASSING).mark(top);
        select(IntStream.range(0, labels.size()), List.of());
    }

    /** Goes to the one of some places that {@link Local#NEXT} names, from within some loops. */
    private void select(IntStream places, List<Gate> within) {
        SortedMap<Integer, Label> ways = new TreeMap<>();
        places.forEach(place -> ways.put(offsetOf(place), wayTo(place, within)));
        int[] offsets = ways.keySet().stream().mapToInt(Integer::intValue).toArray();
        code.get(Local.NEXT).lookupswitch(exits.leave(), offsets, ways.values().toArray(Label[]::new));
    }

    private Label wayTo(int place, List<Gate> within) {
        Gate gate = firstGate(place, within);
        return gate == null ? labels.get(place) : gate.loop().head() == place ? gate.head() : gate.passing();
    }

    /** Of the outermost loop that control must enter to reach a place. */
    private @Nullable Gate firstGate(int place, List<Gate> within) {
        return gates.get(place).stream()
                .filter(gate -> !within.contains(gate))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Gate innermost(int place) {
        List<Gate> around = gates.get(place);
        return around.isEmpty() ? null : around.get(around.size() - 1);
    }

    /** Blocks must be written in the order of their places. One that has been dropped leaves at once. */
    void start(int place) {
        current = place;
        Gate gate = innermost(place);
        code.registers().startBlock(keptAround(place));
        code.mark(labels.get(place));
        if (gate != null && gate.loop().head() == place && hasMiddle(gate.loop())) {
            code.get(Local.PASSING).jump(IFNE, code.later(() -> {
                code.push(0).set(Local.PASSING);
                select(Routes.members(gate.loop().members() & ~(1L << place)), gates.get(place));
            }));
        }
        code.get(place < Integer.SIZE ? Local.DROPPED_LOW : Local.DROPPED_HIGH);
        code.push(1 << place).op(IAND).jump(IFNE, exits.leaveFor(offsetOf(place)));
    }

    /** The offsets that the branch of the current block is likely to go to. */
    int[] targets() {
        return routes.targets(current);
    }

    boolean callsOut() {
        return routes.callsOut(current);
    }

    /** As {@link #to}, at the end of the current block. */
    void fallThrough(int offset) {
        int place = routes.placeOf(offset);
        if (place != current + 1
                || leavesInnermostLoop(place)
                || closesLoop(place)
                || !labels.get(place).equals(wayTo(place, gates.get(current)))) {
            to(offset);
        }
    }

    /** From the current block, to one of its {@link #targets} or to the instruction after it. */
    void to(int offset) {
        int place = routes.placeOf(offset);
        if (place == Routes.ELSEWHERE) {
            code.goTo(exits.leaveFor(offset));
            return;
        }
        if (leavesInnermostLoop(place)) {
            exits.restartCount();
        }
        if (closesLoop(place)) {
            checkBudget(place);
        }
        Gate gate = firstGate(place, gates.get(current));
        if (gate != null && gate.loop().head() != place) {
            code.push(offset).set(Local.NEXT);
        }
        code.goTo(wayTo(place, gates.get(current)));
    }

    private boolean leavesInnermostLoop(int place) {
        Gate gate = innermost(current);
        return gate != null && countsAlone(gate.loop()) && !gate.loop().contains(place);
    }

    private boolean closesLoop(int place) {
        return gates.get(current).stream().anyMatch(gate -> gate.loop().head() == place);
    }

    /**
     * Each place where control comes back in costs a new compilation, and slower code. So it leaves only a loop that has
     * run long by itself, and an inner loop may run twice as long as the outermost.
     */
    private void checkBudget(int head) {
        Label leave = exits.leaveFor(offsetOf(head));
        List<Gate> around = gates.get(head);
        Loop loop = around.get(around.size() - 1).loop();
        if (around.size() == 1 && routes.anyCallsOut(loop.members())) {
            // Each call has brought the Cpu up to date.
            exits.pushSpent().get(Local.CPU).call(Cpu.class, "budget").jump(IF_ICMPGE, leave);
        } else if (countsAlone(loop)) {
            code.get(Local.SPENT).jump(IFLT, leave);
        } else {
            leaveIfSpent(around.size() > 1, leave);
        }
    }

    /** If the count were compared, HotSpot would take it for the loop's own, and unroll the loop. */
    private void leaveIfSpent(boolean inner, Label leave) {
        exits.pushSpent();
        pushTooMany(inner);
        code.op(IAND).jump(IFNE, leave);
    }

    private void pushTooMany(boolean inner) {
        code.get(Local.TOO_MANY);
        if (inner) {
            code.push(1).op(ISHL);
        }
    }

    boolean has(int offset) {
        return routes.placeOf(offset) != Routes.ELSEWHERE;
    }

    /** Goes to the offset in {@link Local#NEXT}. If that always lies far outside, HotSpot sees no loop through the switch. */
    Label indirect() {
        if (indirect == null) {
            IntSummaryStatistics starts =
                    routes.blocks().stream().mapToInt(Block::start).summaryStatistics();
            indirect = code.later(() -> {
                code.get(Local.NEXT).push(starts.getMin()).jump(IF_ICMPLT, exits.leave());
                code.get(Local.NEXT).push(starts.getMax()).jump(IF_ICMPGT, exits.leave());
                leaveIfSpent(false, exits.leave());
                code.goTo(top);
            });
        }
        return indirect;
    }

    private int offsetOf(int place) {
        return routes.blocks().get(place).start();
    }
}
