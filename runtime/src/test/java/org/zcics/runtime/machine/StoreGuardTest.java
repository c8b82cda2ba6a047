package org.zcics.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreGuardTest {
    private static final int END = Storage.PROTECTED + 3000;

    /** Programs come and go in any order, in ranges of 300 bytes, and the guard is cleared now and then. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aStoreIsCoveredExactlyWhenItTouchesAGuardedByte(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StoreGuard guard = new StoreGuard();
        BitSet guarded = new BitSet();
        guarded.set(0, Storage.PROTECTED);
        for (int step = 0; step < 100; step++) {
            int address = Storage.PROTECTED + 300 * random.nextInt(9);
            if (random.nextInt(6) == 0) {
                guard.clear(random.nextBoolean() ? 0 : Integer.MAX_VALUE);
                guarded.clear(Storage.PROTECTED, END);
            } else if (guarded.get(address, address + 300).isEmpty()) {
                boolean[] code = new boolean[random.nextInt(1, 301)];
                code[random.nextBoolean() ? 0 : random.nextInt(code.length)] = true;
                code[code.length - 1] = true;
                guard.apply(address, StoreGuard.pattern(code));
                IntStream.range(0, code.length).filter(at -> code[at]).forEach(at -> guarded.set(address + at));
            } else {
                guard.release(address, address + 300);
                guarded.clear(address, address + 300);
            }
            assertThat(IntStream.range(Storage.PROTECTED - 10, END).filter(at -> disagree(guard, guarded, at)))
                    .isEmpty();
            assertThat(guard.end()).isBetween(guarded.length(), guard.map().length - StoreGuard.MARGIN);
        }
    }

    private static boolean disagree(StoreGuard guard, BitSet guarded, int address) {
        int next = guarded.nextSetBit(address);
        return IntStream.of(1, 8, 254, 255)
                .anyMatch(length -> guard.covers(address, length) != (next >= 0 && next < address + length));
    }
}
