package org.zcics.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

final class AddressSpaceTest {
    private static final int LIMIT = 1 << 20;

    private final SharedStorage shared = new SharedStorage(1024);
    private final AddressSpace space = new AddressSpace(LIMIT, shared);
    private final Storage storage = space.storage();

    @Property(tries = 50, seed = "1")
    void allocationsNeverOverlapAndAllComeBack(@ForAll Random random) {
        AddressSpace fresh = new AddressSpace(LIMIT, shared);
        NavigableMap<Integer, Integer> held = new TreeMap<>();
        for (int step = 0; step < 200; step++) {
            if (held.isEmpty() || random.nextInt(3) > 0) {
                int length = 1 + random.nextInt(500);
                int address = fresh.allocate(length);
                Map.Entry<Integer, Integer> before = held.lowerEntry(address + length);
                assertThat(before == null ? Storage.PROTECTED : before.getKey() + before.getValue())
                        .isLessThanOrEqualTo(address);
                assertThat(address % 8).isZero();
                held.put(address, length);
            } else {
                int address = List.copyOf(held.keySet()).get(random.nextInt(held.size()));
                int length = held.remove(address);
                assertThat(fresh.free(address, length)).isTrue();
                assertThat(fresh.free(address, length)).as("freeing twice").isFalse();
            }
        }
        held.forEach(fresh::free);

        assertThat(fresh.allocate(LIMIT - Storage.PROTECTED)).isEqualTo(Storage.PROTECTED);
    }

    @Test
    void theLimitIsNamed() {
        assertThatThrownBy(() -> space.allocate(LIMIT)).hasMessageContaining("the limit is " + LIMIT);
        assertThatThrownBy(() -> space.allocate(-1)).isInstanceOf(StorageExhaustedException.class);
    }

    @Test
    void lowStorageCanBeReadButNotChanged() {
        assertThat(storage.loadWord(16)).isZero();
        assertThatThrownBy(() -> storage.storeWord(Storage.PROTECTED - 1, -1)).hasMessageContaining("protection");
        assertThat(storage.loadWord(Storage.PROTECTED)).isZero();
    }

    @Test
    void aStoreThatRunsOffTheEndChangesNothing() {
        int last = storage.bytes().length - 1;

        assertThatThrownBy(() -> storage.write(last, new byte[] {1, 2})).hasMessageContaining("addressing");
        assertThat(storage.loadByte(last)).isZero();
    }

    @Test
    void theNextTaskFindsNothingOfTheLast() {
        int wild = storage.bytes().length - 8;
        storage.storeDoubleword(wild, -1);
        storage.storeDoubleword(space.allocate(8), -1);

        space.reset();

        assertThat(storage.bytes()).containsOnly(0);
    }

    @Test
    void sharedStorageIsSeenByAnotherTask() {
        int address = shared.allocate(8);

        storage.storeWord(address, 0x01020304);

        assertThat(new AddressSpace(LIMIT, shared).storage().loadHalfword(address + 2))
                .isEqualTo(0x0304);
    }

    @Test
    void changesToAnImageCarryOverToAnotherAddress() {
        LoadModule module = new LoadModule(new byte[8], 0, true, true, List.of(new LoadModule.Relocation(0, 4)));
        LoadedProgram first = space.load(new Program("P", module, SourceMap.NONE, Translation.NONE));
        assertThat(first.changes()).isEmpty();
        storage.storeByte(first.address() + 7, 9);

        LoadedProgram second = first.changes().orElseThrow().loadInto(space);

        assertThat(second.address()).isNotEqualTo(first.address());
        assertThat(storage.loadDoubleword(second.address())).isEqualTo((long) second.address() << 32 | 9);
    }
}
