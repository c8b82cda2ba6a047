package org.zcics.services.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.zcics.services.region.ConditionException;

class TemporaryStorageTest {
    private static final long CAPACITY = 10_000_000;
    private static final QueueName NAME = QueueName.of(new byte[] {1});

    private final TemporaryStorage storage = new TemporaryStorage(CAPACITY);

    @Test
    void aFirstItemThatDoesNotFitLeavesNoQueue() {
        assertThatThrownBy(() -> storage.append(NAME, new byte[(int) CAPACITY])).hasMessageStartingWith("NOSPACE");
        assertThat(storage.counts()).isEmpty();
    }

    @Test
    void writersAndDeletersThatRaceLoseNoSpace() throws InterruptedException, ExecutionException {
        Callable<Integer> writer = () -> {
            for (int round = 1; round <= 10_000; round++) {
                storage.append(NAME, new byte[round % 50 + 1]);
                if (round % 3 == 0) {
                    delete();
                }
            }
            return 0;
        };
        ExecutorService threads = Executors.newFixedThreadPool(3);
        for (Future<Integer> done : threads.invokeAll(List.of(writer, writer, writer))) {
            done.get();
        }
        threads.shutdown();
        delete();

        storage.reserve(CAPACITY);
        assertThatThrownBy(() -> storage.reserve(1)).isInstanceOf(ConditionException.class);
    }

    private void delete() {
        TemporaryQueue queue = storage.find(NAME);
        if (queue != null) {
            queue.delete();
        }
    }
}
