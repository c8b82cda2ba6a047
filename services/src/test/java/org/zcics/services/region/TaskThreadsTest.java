package org.zcics.services.region;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import org.junit.jupiter.api.Test;

class TaskThreadsTest {
    /** Keeps each call for a thread until the test answers it. */
    private static final class Calls extends ThreadPoolExecutor {
        final List<Runnable> made = new ArrayList<>();
        boolean exhausted;

        Calls() {
            super(0, 1, 0, MINUTES, new SynchronousQueue<>());
        }

        @Override
        public void execute(Runnable call) {
            if (exhausted || isShutdown()) {
                throw new RejectedExecutionException();
            }
            made.add(call);
        }
    }

    private final Calls calls = new Calls();
    private final TaskThreads threads = new TaskThreads(calls);
    private final List<Object> done = new ArrayList<>();

    @Test
    void workThatBlocksHoldsNoOtherWorkUp() throws InterruptedException {
        TaskThreads real = new TaskThreads();
        Phaser allStarted = new Phaser(100);
        CountDownLatch ended = new CountDownLatch(100);
        for (int piece = 0; piece < 100; piece++) {
            real.execute(() -> {
                allStarted.arriveAndAwaitAdvance();
                ended.countDown();
            });
        }
        assertThat(ended.await(1, MINUTES)).isTrue();
        real.shutdown();
    }

    @Test
    void oneThreadIsCalledForABurstAndAnInterruptEndsWithItsWork() {
        threads.execute(() -> Thread.currentThread().interrupt());
        threads.execute(() -> done.add(Thread.interrupted()));
        assertThat(calls.made).hasSize(1);
        calls.made.get(0).run();
        assertThat(done).containsExactly(false);
    }

    @Test
    void workThatWasTakenRunsAfterAShutdownAndNoMoreIsTaken() {
        threads.execute(() -> done.add(1));
        threads.execute(() -> done.add(2));
        threads.shutdown();
        assertThatThrownBy(() -> threads.execute(() -> done.add(3))).isInstanceOf(RejectedExecutionException.class);
        calls.made.get(0).run();
        assertThat(done).containsExactly(1, 2);
    }

    @Test
    void workThatGotNoThreadIsRefusedAndLaterWorkRuns() {
        calls.exhausted = true;
        assertThatThrownBy(() -> threads.execute(() -> done.add(1))).isInstanceOf(RejectedExecutionException.class);
        calls.exhausted = false;
        threads.execute(() -> done.add(2));
        calls.made.get(0).run();
        assertThat(done).containsExactly(2);
    }
}
