package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.LockWaitException;
import org.zcics.services.store.Store;
import org.zcics.services.store.StoreException;
import org.zcics.services.store.UnitOfWork;

/** Many units of work at once on few keys: in one region on SQLite, and in two on PostgreSQL. */
@Timeout(120)
class ContentionTest {
    private static final int SPACE = Key.FIRST_DATA_SET;
    private static final int KEYS = 24;

    @TempDir
    Path folder;

    private final List<Store> stores = new ArrayList<>();

    /** What one of several threads does. */
    private interface Client {
        boolean run(int number, UnitOfWork unit) throws Exception;
    }

    private void open(StoreKind kind) {
        Stream.generate(kind.opener(folder))
                .limit(kind == StoreKind.POSTGRES ? 2 : 1)
                .forEach(stores::add);
    }

    @AfterEach
    void close() {
        stores.forEach(Store::close);
    }

    @ParameterizedTest
    @EnumSource
    void aKeyHasOneHolderAndLosesNoUpdate(StoreKind kind) throws Exception {
        open(kind);
        AtomicIntegerArray holders = new AtomicIntegerArray(KEYS);
        AtomicLongArray committed = new AtomicLongArray(KEYS);

        together(12, (number, unit) -> {
            SplittableRandom random = new SplittableRandom(number);
            for (int round = 0; round < 40; round++) {
                Set<Integer> held = new HashSet<>();
                boolean commits = incrementSome(unit, random, holders, held) && random.nextInt(5) > 0;
                held.forEach(holders::decrementAndGet);
                if (commits) {
                    unit.commit();
                    held.forEach(committed::incrementAndGet);
                } else {
                    unit.rollback();
                }
            }
            return true;
        });

        UnitOfWork reader = new UnitOfWork(stores.get(0));
        for (int index = 0; index < KEYS; index++) {
            assertThat(reader.lock(key(index), false)).isTrue();
            assertThat(count(reader.get(key(index))))
                    .isEqualTo(committed.get(index))
                    .isPositive();
        }
        reader.rollback();
    }

    /** False for the victim of a deadlock. */
    private static boolean incrementSome(
            UnitOfWork unit, SplittableRandom random, AtomicIntegerArray holders, Set<Integer> held) {
        try {
            for (int index : random.ints(3, 0, KEYS).distinct().toArray()) {
                if (random.nextInt(4) == 0 && !unit.lock(key(index), false)) {
                    continue;
                }
                long count = count(unit.lockAndGet(key(index)));
                assertThat(holders.incrementAndGet(index)).isOne();
                held.add(index);
                unit.change(new Changes().put(key(index), value(count + 1)));
            }
            return true;
        } catch (LockWaitException deadlock) {
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCircleOfWaitsHasOneVictim(StoreKind kind) throws Exception {
        open(kind);
        int size = 7;
        CyclicBarrier allHoldOne = new CyclicBarrier(size);

        List<Boolean> survived = together(size, (number, unit) -> {
            unit.lock(key(number), true);
            allHoldOne.await();
            try {
                return unit.lock(key((number + 1) % size), true);
            } catch (LockWaitException deadlock) {
                return false;
            } finally {
                unit.rollback();
            }
        });

        assertThat(survived).containsOnlyOnce(false);
    }

    @Test
    void moreTasksThanConnectionsMayWantOneKey() throws Exception {
        stores.add(Store.postgres(Postgres.newStore()));
        int tasks = 60;

        together(tasks, (number, unit) -> {
            unit.lock(key(1 + number), true);
            unit.change(new Changes().put(key(0), value(count(unit.lockAndGet(key(0))) + 1)));
            unit.commit();
            return true;
        });

        assertThat(count(new UnitOfWork(stores.get(0)).get(key(0)))).isEqualTo(tasks);
    }

    @Test
    void aRefusedCommitFailsNoOtherThatWasSentWithIt() throws Exception {
        String url = Postgres.newStore();
        stores.add(Store.postgres(url));
        Postgres.execute(url, "ALTER TABLE zcics_records ADD CHECK (value <> int8send(3))");
        int size = 8;
        CyclicBarrier inStep = new CyclicBarrier(size);

        List<Boolean> committed = together(size, (number, unit) -> {
            inStep.await();
            unit.lock(key(number), true);
            unit.change(new Changes().put(key(number), value(number)));
            inStep.await();
            try {
                unit.commit();
                return true;
            } catch (StoreException refused) {
                return false;
            }
        });

        UnitOfWork reader = new UnitOfWork(stores.get(0));
        for (int number = 0; number < size; number++) {
            assertThat(committed.get(number)).isEqualTo(number != 3);
            assertThat(reader.lockAndGet(key(number))).isEqualTo(number == 3 ? null : value(number));
        }
        reader.rollback();
    }

    @Test
    void aLoadWaitsForHoldersAndThenKeepsOthersOut() throws Exception {
        open(StoreKind.POSTGRES);
        UnitOfWork holder = new UnitOfWork(stores.get(0));
        holder.lock(key(0), true);
        holder.change(new Changes().put(key(0), value(1)));

        CompletableFuture<Store.BulkWrite> loading =
                CompletableFuture.supplyAsync(() -> stores.get(1).bulkWrite(List.of(SPACE)));
        holder.lockAndGet(key(1));
        holder.commit();

        try (Store.BulkWrite load = loading.get()) {
            assertThat(load.last(key(0), key(1))).isNotNull();
            assertThat(holder.lock(key(2), false)).isFalse();
        }
        assertThat(holder.lock(key(2), true)).isTrue();
        holder.rollback();
    }

    private List<Boolean> together(int count, Client client) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Future<Boolean>> running = IntStream.range(0, count)
                    .mapToObj(number -> threads.submit(
                            () -> client.run(number, new UnitOfWork(stores.get(number % stores.size())))))
                    .toList();
            List<Boolean> results = new ArrayList<>();
            for (Future<Boolean> result : running) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    private static Key key(int index) {
        return Key.of(SPACE).plus(index);
    }

    private static byte[] value(long count) {
        return ByteBuffer.allocate(Long.BYTES).putLong(count).array();
    }

    private static long count(byte[] value) {
        return value == null ? 0 : ByteBuffer.wrap(value).getLong();
    }
}
