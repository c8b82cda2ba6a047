package org.zcics.services.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/**
 * Puts the changes of many threads on disk with one sync. A thread that finds no write under way writes its own changes
 * and all that are waiting; those that arrive meanwhile make up the next group, which the first of them writes.
 */
final class GroupCommit {
    private enum Verdict {
        WRITTEN,
        LEAD
    }

    private record Request(Changes changes, CompletableFuture<Verdict> verdict) {}

    private final Consumer<List<Changes>> writer;

    // Both are guarded by this.
    private List<Request> waiting = new ArrayList<>();
    private boolean hasLeader;

    /** {@code writer} writes a group in one transaction, or throws. */
    GroupCommit(Consumer<List<Changes>> writer) {
        this.writer = writer;
    }

    /** Not interruptible: the caller must learn the outcome. */
    void write(Changes changes) {
        Request request = new Request(changes, new CompletableFuture<>());
        if (join(request)) {
            try {
                if (request.verdict.join() == Verdict.WRITTEN) {
                    return;
                }
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof StoreException cause ? cause : failure;
            }
        }
        lead();
    }

    /** False if the request's thread must lead. */
    private synchronized boolean join(Request request) {
        waiting.add(request);
        boolean follows = hasLeader;
        hasLeader = true;
        return follows;
    }

    private void lead() {
        List<Request> group = takeGroup();
        try {
            writer.accept(group.stream().map(Request::changes).toList());
        } catch (RuntimeException | Error failure) {
            group.forEach(request -> request.verdict.completeExceptionally(failure));
            throw failure;
        } finally {
            group.forEach(request -> request.verdict.complete(Verdict.WRITTEN));
            handOver();
        }
    }

    private synchronized List<Request> takeGroup() {
        List<Request> group = waiting;
        waiting = new ArrayList<>();
        return group;
    }

    private synchronized void handOver() {
        hasLeader = !waiting.isEmpty();
        if (hasLeader) {
            waiting.get(0).verdict.complete(Verdict.LEAD);
        }
    }
}
