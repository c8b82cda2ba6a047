package org.zcics.services.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;

/** Makes answers on the region's threads, no more than so many at once. */
final class Workers {
    interface Work {
        Response run() throws Refusal;
    }

    private final Executor threads;
    private final int most;
    private final String what;
    private final Semaphore places;

    Workers(Executor threads, int most, String what) {
        this.threads = threads;
        this.most = most;
        this.what = what;
        places = new Semaphore(most);
    }

    CompletableFuture<Response> submit(Work work) throws Refusal {
        if (!places.tryAcquire()) {
            throw Refusal.unavailable("the region is busy with " + most + " " + what);
        }
        CompletableFuture<Response> answer = new CompletableFuture<>();
        try {
            threads.execute(() -> run(work, answer));
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            places.release();
            throw Refusal.unavailable("the region is shutting down, or has no thread to spare");
        }
        return answer;
    }

    private void run(Work work, CompletableFuture<Response> answer) {
        try {
            answer.complete(work.run());
        } catch (Refusal refusal) {
            answer.complete(refusal.response());
        } catch (RuntimeException | Error fault) {
            answer.completeExceptionally(fault);
        } finally {
            places.release();
        }
    }

    /** Takes no more work, and gives what is running a second to hand over its answer. */
    void drain() {
        try {
            if (!places.tryAcquire(most, 1, SECONDS)) {
                places.drainPermits();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
