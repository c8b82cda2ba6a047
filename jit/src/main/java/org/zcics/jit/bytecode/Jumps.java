package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Block;

/**
 * The ways from one block to another. A jump that could close a loop first looks at the budget.
 *
 * <p>HotSpot lifts checks out of a loop only if the loop has one way in. So the blocks after the head of a tight loop
 * are written twice, and control from outside passes through the plain ones until it comes to the head.
 */
final class Jumps {
    /** A block as it is written once: inside a tight loop, or plain. */
    record Stretch(int place, Block block, @Nullable Loop loop, Label label) {}

    private final Code code;
    private final Exits exits;
    private final List<Loop> loops;
    private final List<Stretch> stretches = new ArrayList<>();
    /** By offset: the way to each block from inside its tight loop, and from anywhere else. */
    private final Map<Integer, Label> inside = new HashMap<>();

    private final SortedMap<Integer, Label> entrances = new TreeMap<>();
    private final Label[] byPlace;
    private @Nullable Label indirect;

    Jumps(Code code, Exits exits, List<Block> blocks) {
        this.code = code;
        this.exits = exits;
        loops = Loop.all(blocks);
        List<Loop> tight =
                loops.stream().filter(loop -> loop.isTight(loops, blocks)).toList();
        List<Stretch> sideWays = new ArrayList<>();
        for (int place = 0; place < blocks.size(); place++) {
            Block block = blocks.get(place);
            Loop loop = tight.stream()
                    .filter(found -> found.contains(block.start()))
                    .findFirst()
                    .orElse(null);
            Label label = new Label();
            stretches.add(new Stretch(place, block, loop, label));
            inside.put(block.start(), label);
            if (loop == null) {
                entrances.put(block.start(), label);
            } else if (loop.head() == block.start()) {
                entrances.put(block.start(), code.later(() -> {
                    code.registers().enter(loop);
                    code.goTo(label);
                }));
            } else {
                Stretch plain = new Stretch(place, block, null, new Label());
                sideWays.add(plain);
                entrances.put(block.start(), plain.label());
            }
        }
        stretches.addAll(sideWays);
        byPlace = blocks.stream().map(block -> entrances.get(block.start())).toArray(Label[]::new);
    }

    /** In the order in which they must be written. */
    List<Stretch> stretches() {
        return stretches;
    }

    /** From the start of the method. */
    void toFirstBlock() {
        code.get(Local.FIRST_BLOCK).tableswitch(0, byPlace.length - 1, byPlace[0], byPlace);
    }

    /** A block leaves at once if it has been dropped. */
    void start(Stretch stretch) {
        code.registers().useLocals(stretch.loop());
        code.mark(stretch.label());
        code.get(stretch.place() < Integer.SIZE ? Local.DROPPED_LOW : Local.DROPPED_HIGH);
        code.push(1 << stretch.place())
                .op(IAND)
                .jump(IFNE, exits.leaveFor(stretch.block().start()));
    }

    /** Goes on to the instruction after a block. */
    void fallThrough(Stretch from) {
        int next = from.block().last().next();
        int following = stretches.indexOf(from) + 1;
        if (following == stretches.size() || !stretches.get(following).label().equals(labelOf(next, from))) {
            to(next, from);
        }
    }

    void to(int offset, Stretch from) {
        if (has(offset) && offset <= from.block().start()) {
            checkBudget(offset);
        }
        code.goTo(labelOf(offset, from));
    }

    private Label labelOf(int offset, Stretch from) {
        Loop loop = from.loop();
        Label label = (loop != null && loop.contains(offset) ? inside : entrances).get(offset);
        return label == null ? exits.leaveFor(offset) : label;
    }

    /**
     * An inner loop may overdraw the budget, so that control nearly always leaves, and comes back, at the head of the
     * outermost.
     */
    private void checkBudget(int target) {
        code.get(Local.BUDGET);
        if (loops.stream().anyMatch(loop -> loop.head() != target && loop.contains(target))) {
            code.get(Local.OVERDRAFT).jump(IF_ICMPLE, exits.leaveFor(target));
        } else {
            code.jump(IFLE, exits.leaveFor(target));
        }
    }

    boolean has(int offset) {
        return entrances.containsKey(offset);
    }

    /** Goes to the offset in {@link Local#NEXT}. */
    Label indirect() {
        if (indirect == null) {
            indirect = code.later(() -> {
                code.get(Local.BUDGET).jump(IFLE, exits.leave());
                int[] offsets =
                        entrances.keySet().stream().mapToInt(Integer::intValue).toArray();
                code.get(Local.NEXT)
                        .lookupswitch(exits.leave(), offsets, entrances.values().toArray(Label[]::new));
            });
        }
        return indirect;
    }
}
