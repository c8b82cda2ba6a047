package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Extent;
import org.zcics.runtime.machine.Storage;

/**
 * Tests a segment's steady base registers on the way in, to no effect. Where these tests have always passed, HotSpot
 * removes the like ones in the blocks, and most exits go with them.
 */
final class EarlyChecks {
    /** With fewer, a register's tests would cost more than they spare. */
    private static final int FEWEST_ACCESSES = 8;

    private final Code code;

    /** By base register and size, since HotSpot has a bound for each size: the displacements that are reached. */
    private final Map<Integer, Map<Integer, IntSummaryStatistics>> reached = new TreeMap<>();

    /** By base register: the offset in the image that a store takes it to hold. */
    private final Map<Integer, Integer> guesses = new HashMap<>();

    private final Set<Integer> storedThrough = new HashSet<>();

    EarlyChecks(Code code) {
        this.code = code;
    }

    void noteAccess(Extent field) {
        // A halfword goes by bytes.
        int size = field.length() == Short.BYTES ? 1 : field.length();
        IntSummaryStatistics displacements = reached.computeIfAbsent(field.base(), base -> new TreeMap<>())
                .computeIfAbsent(size, key -> new IntSummaryStatistics());
        displacements.accept(field.displacement());
        if (size < field.length()) {
            displacements.accept(field.displacement() + 1);
        }
    }

    void noteStore(int base) {
        storedThrough.add(base);
    }

    void noteGuess(int base, int offset) {
        guesses.putIfAbsent(base, offset);
    }

    /** After the blocks. */
    void write(KeptRegisters steady, Memory memory) {
        code.registers().startBlock(List.of(steady));
        reached.forEach((base, bySize) -> {
            long accesses = bySize.values().stream()
                    .mapToLong(IntSummaryStatistics::getCount)
                    .sum();
            if (steady.keeps(base) && accesses >= FEWEST_ACCESSES) {
                Label done = new Label();
                code.getRegister(base).push(Integer.MAX_VALUE).op(IAND).set(Local.BASE);
                testGuard(base, done);
                testBounds(bySize, memory, done);
                code.mark(done);
            }
        });
        code.registers().startBlock(List.of());
    }

    private void testGuard(int base, Label failed) {
        Integer guess = guesses.get(base);
        if (guess != null) {
            code.get(Local.BASE).get(Local.ORIGIN).push(guess).op(IADD).jump(IF_ICMPNE, failed);
        } else if (storedThrough.contains(base)) {
            code.get(Local.BASE).storage().call(Storage.class, "guardEnd").jump(IF_ICMPLT, failed);
        }
    }

    /** Reads at the lowest and the highest displacement, once it is sure that this cannot throw. */
    private void testBounds(Map<Integer, IntSummaryStatistics> bySize, Memory memory, Label failed) {
        int end = bySize.entrySet().stream()
                .mapToInt(entry -> entry.getValue().getMax() + entry.getKey())
                .max()
                .orElseThrow();
        memory.jumpUnlessLocal(Local.BASE, end, failed);
        bySize.forEach((size, displacements) -> {
            for (int displacement : List.of(displacements.getMin(), displacements.getMax())) {
                memory.load(Local.BASE, displacement, size);
                code.op(size == Long.BYTES ? POP2 : POP);
            }
        });
    }
}
