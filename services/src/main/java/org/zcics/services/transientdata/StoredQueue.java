package org.zcics.services.transientdata;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.resource.TdQueueDefinition;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Store;
import org.zcics.services.store.UnitOfWork;

/**
 * A recoverable intrapartition queue. Its items lie in the store under consecutive numbers, and each end of it is a record
 * with the next number to write or read. So one task can write while another reads. The locks on the ends of a logically
 * recoverable queue last to the syncpoint.
 */
final class StoredQueue implements TdQueue {
    private final Store store;
    private final boolean logical;
    private final Key items;
    private final Key writingEnd;
    private final Key readingEnd;
    private final Trigger trigger;

    StoredQueue(Region region, Intrapartition definition) {
        store = region.store();
        logical = definition.recovery() == TdQueueDefinition.Recovery.LOGICAL;
        items = Key.of(Key.TRANSIENT_DATA).plus(region.codePage().encode(definition.name(), 4));
        writingEnd = items.plus(new byte[] {'W'});
        readingEnd = items.plus(new byte[] {'R'});
        trigger = new Trigger(region, definition, this::count);
    }

    @Override
    public long count() {
        if (store.isUnused()) {
            return 0;
        }
        UnitOfWork unit = new UnitOfWork(store);
        return number(unit.get(writingEnd)) - number(unit.get(readingEnd));
    }

    private static long number(byte @Nullable [] end) {
        return end == null ? 0 : ByteBuffer.wrap(end).getLong();
    }

    private static Changes moving(Key end, long number) {
        return new Changes()
                .put(end, ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    @Override
    public void start() {
        trigger.check();
    }

    @Override
    public void write(Task task, byte[] item) {
        TaskWork.of(task).run(Request.QUEUE, unit -> {
            boolean firstWrite = !unit.holds(writingEnd);
            try {
                long next = number(unit.lockAndGet(writingEnd));
                apply(unit, moving(writingEnd, next + 1).put(items.plus(next), item));
            } finally {
                releaseUnlessLogical(unit);
            }
            if (!logical) {
                trigger.check();
            } else if (firstWrite) {
                unit.onCompletion(committed -> trigger.check());
            }
        });
    }

    @Override
    public byte[] read(Task task, boolean wait) {
        return TaskWork.of(task).perform(Request.QUEUE, unit -> {
            boolean held = unit.holds(readingEnd);
            if (!unit.lock(readingEnd, wait || !logical)) {
                throw new ConditionException(Condition.QBUSY, 0);
            }
            byte[] item = null;
            try {
                long next = number(unit.get(readingEnd));
                item = unit.get(items.plus(next));
                if (item == null) {
                    throw new ConditionException(Condition.QZERO, 0);
                }
                apply(unit, moving(readingEnd, next + 1).delete(items.plus(next)));
                return item;
            } finally {
                if (!logical || (item == null && !held)) {
                    unit.unlock(readingEnd);
                }
            }
        });
    }

    @Override
    public void delete(Task task) {
        TaskWork.of(task).run(Request.QUEUE, unit -> {
            try {
                long end = number(unit.lockAndGet(writingEnd));
                Changes changes = moving(readingEnd, end);
                for (long next = number(unit.lockAndGet(readingEnd)); next < end; next++) {
                    changes.delete(items.plus(next));
                }
                apply(unit, changes);
            } finally {
                releaseUnlessLogical(unit);
            }
        });
    }

    private void apply(UnitOfWork unit, Changes changes) {
        if (logical) {
            unit.change(changes);
        } else {
            unit.writeNow(changes);
        }
    }

    private void releaseUnlessLogical(UnitOfWork unit) {
        if (!logical) {
            unit.unlock(writingEnd);
            unit.unlock(readingEnd);
        }
    }
}
