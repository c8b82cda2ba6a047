package org.zcics.services.region;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningTasksTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 37, 100})
    void everyPlaceCanBeReservedAndNoMore(int most) {
        RunningTasks tasks = new RunningTasks(most);
        assertThat(IntStream.range(0, most)
                        .map(task -> tasks.reserve(Duration.ZERO))
                        .sorted())
                .containsExactlyElementsOf(IntStream.range(0, most).boxed().toList());
        assertThat(tasks.reserve(Duration.ofMillis(1))).isEqualTo(RunningTasks.NO_PLACE);
        tasks.free(most / 2);
        assertThat(tasks.reserve(Duration.ZERO)).isEqualTo(most / 2);
    }

    @Test
    void closingWaitsForTheLastPlace() throws Exception {
        RunningTasks tasks = new RunningTasks(3);
        int first = tasks.reserve(LONG);
        int second = tasks.reserve(LONG);
        CompletableFuture<Boolean> none = CompletableFuture.supplyAsync(() -> tasks.awaitNone(LONG));
        tasks.free(first);
        assertThat(tasks.awaitNone(Duration.ofMillis(1))).isFalse();
        tasks.free(second);
        assertThat(none.get(1, MINUTES)).isTrue();
    }

    @Test
    void manyThreadsNeverPassTheLimitAndNoneIsLeftWaiting() throws Exception {
        RunningTasks tasks = new RunningTasks(2);
        AtomicInteger inside = new AtomicInteger();
        Callable<Integer> mostInside = () -> {
            int most = 0;
            for (int round = 0; round < 2000; round++) {
                int place = tasks.reserve(LONG);
                most = Math.max(most, inside.incrementAndGet());
                LockSupport.parkNanos(round % 10 == 0 ? 1 : 0);
                inside.decrementAndGet();
                tasks.free(place);
            }
            return most;
        };
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<Integer> most : threads.invokeAll(Collections.nCopies(8, mostInside))) {
                assertThat(most.get()).isBetween(1, 2);
            }
        } finally {
            threads.shutdown();
        }
    }
}
