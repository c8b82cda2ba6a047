package org.zcics.services.region;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Starts each piece of work without waiting for any other, however long that one blocks.
 *
 * <p>Waking a thread costs as much as a short task does. So work is queued, and threads are called one at a time:
 * while anything is queued one is on its way, and meanwhile any thread that finishes takes the next piece.
 */
final class TaskThreads implements Executor {
    private static final int FIRST_JAVA_WITH_VIRTUAL_THREADS = 21;
    private static final int YIELDS_BEFORE_SLEEP = 3;

    private final ExecutorService threads;
    private final Queue<Runnable> queue = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean called = new AtomicBoolean();

    TaskThreads() {
        this(Runtime.version().feature() >= FIRST_JAVA_WITH_VIRTUAL_THREADS ? virtualThreads() : platformThreads());
    }

    TaskThreads(ExecutorService threads) {
        this.threads = threads;
    }

    private static ExecutorService virtualThreads() {
        try {
            return (ExecutorService)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java should have virtual threads", e);
        }
    }

    private static ExecutorService platformThreads() {
        return Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "zcics-task");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void execute(Runnable work) {
        if (threads.isShutdown()) {
            throw new RejectedExecutionException("the region is closed");
        }
        queue.add(work);
        try {
            callThread();
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            if (queue.remove(work)) {
                throw noThread;
            }
        }
    }

    private void callThread() {
        if (!called.get() && called.compareAndSet(false, true)) {
            try {
                threads.execute(this::drain);
            } catch (RejectedExecutionException | OutOfMemoryError noThread) {
                called.set(false);
                throw noThread;
            }
        }
    }

    private void drain() {
        called.set(false);
        for (Runnable work = queue.poll(); work != null; work = next()) {
            if (!queue.isEmpty()) {
                callSuccessor();
            }
            work.run();
            // An interrupt was meant for that piece alone.
            Thread.interrupted();
        }
    }

    /** Under load more work comes while other threads have the processor, and giving way costs less than sleeping. */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing but speed depends on the yield.
    private @Nullable Runnable next() {
        Runnable work = queue.poll();
        for (int yields = 0; work == null && yields < YIELDS_BEFORE_SLEEP; yields++) {
            Thread.yield();
            work = queue.poll();
        }
        return work;
    }

    private void callSuccessor() {
        try {
            callThread();
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            // The threads that are running will come back for the rest.
        }
    }

    /** Takes no more work; what it has taken still runs. */
    void shutdown() {
        threads.shutdown();
    }
}
