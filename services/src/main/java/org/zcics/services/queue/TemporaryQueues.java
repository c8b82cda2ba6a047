package org.zcics.services.queue;

import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TsModel;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.store.UnitOfWork;

/** All of a region's queues: those in the store, which a TSMODEL makes recoverable, and the others, in memory. */
final class TemporaryQueues {
    private final TemporaryStorage memory;
    private final Map<QueueName, StoredTemporaryQueue.Cursor> cursors = new ConcurrentHashMap<>();

    TemporaryQueues(TemporaryStorage memory) {
        this.memory = memory;
    }

    @Nullable
    TemporaryQueue find(Task task, QueueName name) {
        if (!isRecoverable(task.region(), name)) {
            return memory.find(name);
        }
        TemporaryQueue queue = new StoredTemporaryQueue(TaskWork.of(task), name, cursors);
        return queue.count() == 0 ? null : queue;
    }

    /** Adds an item, to a new queue if need be, and returns its number. */
    int append(Task task, QueueName name, byte[] data) {
        return isRecoverable(task.region(), name)
                ? new StoredTemporaryQueue(TaskWork.of(task), name, cursors).append(data)
                : memory.append(name, data);
    }

    /** The number of items in each queue. */
    SortedMap<QueueName, Integer> counts(Task task) {
        return counts(task.region(), () -> TaskWork.of(task).perform(Request.QUEUE, StoredTemporaryQueue::counts));
    }

    /** As {@link #counts(Task)}, of what is committed. */
    SortedMap<QueueName, Integer> counts(Region region) {
        return counts(
                region,
                () -> region.store().isUnused()
                        ? Map.of()
                        : StoredTemporaryQueue.counts(new UnitOfWork(region.store())));
    }

    private SortedMap<QueueName, Integer> counts(Region region, Supplier<Map<QueueName, Integer>> stored) {
        SortedMap<QueueName, Integer> counts = memory.counts();
        if (region.resources().tsModels().values().stream().anyMatch(TsModel::recoverable)) {
            counts.putAll(stored.get());
        }
        return counts;
    }

    private static boolean isRecoverable(Region region, QueueName name) {
        Resources resources = region.resources();
        return !resources.tsModels().isEmpty()
                && resources
                        .tsModel(region.codePage().decode(name.bytes()))
                        .filter(TsModel::recoverable)
                        .isPresent();
    }
}
