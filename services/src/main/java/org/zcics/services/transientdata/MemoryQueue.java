package org.zcics.services.transientdata;

import java.util.ArrayDeque;
import java.util.Deque;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;

/** An intrapartition queue that is not recoverable: it belongs to one region, and ends with it. */
final class MemoryQueue implements TdQueue {
    static final int CAPACITY = 32 << 20;

    /** What the heap spends on an item beside its data. */
    private static final int OVERHEAD = 32;

    private final Deque<byte[]> items = new ArrayDeque<>();
    private final Trigger trigger;
    private int size;

    MemoryQueue(Region region, Intrapartition definition) {
        trigger = new Trigger(region, definition, this::count);
    }

    @Override
    public synchronized long count() {
        return items.size();
    }

    @Override
    public void write(Task task, byte[] item) {
        synchronized (this) {
            if (size + item.length + OVERHEAD > CAPACITY) {
                throw new ConditionException(Condition.NOSPACE, 0);
            }
            items.add(item);
            size += item.length + OVERHEAD;
        }
        trigger.check();
    }

    @Override
    public synchronized byte[] read(Task task, boolean wait) {
        byte[] item = items.poll();
        if (item == null) {
            throw new ConditionException(Condition.QZERO, 0);
        }
        size -= item.length + OVERHEAD;
        return item;
    }

    @Override
    public synchronized void delete(Task task) {
        items.clear();
        size = 0;
    }
}
