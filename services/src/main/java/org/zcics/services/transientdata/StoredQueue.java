package org.zcics.services.transientdata;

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
import org.zcics.services.store.Row;
import org.zcics.services.store.Store;
import org.zcics.services.store.UnitOfWork;

/**
 * A recoverable intrapartition queue. Its items lie in the store under consecutive numbers. Each end has a lock, so one
 * task can write while another reads; those of a logically recoverable queue last to the syncpoint.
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

    /** Of the committed items. */
    private long count() {
        if (store.isUnused()) {
            return 0;
        }
        UnitOfWork unit = new UnitOfWork(store);
        Row first = unit.first(items, items.end());
        Row last = unit.last(items, items.end());
        return first == null || last == null
                ? 0
                : last.key().number() - first.key().number() + 1;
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
                unit.lock(writingEnd, true);
                Row last = unit.last(items, items.end());
                apply(
                        unit,
                        new Changes()
                                .put(items.plus(last == null ? 1 : last.key().number() + 1), item));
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
            Row first = null;
            try {
                first = unit.first(items, items.end());
                if (first == null) {
                    throw new ConditionException(Condition.QZERO, 0);
                }
                apply(unit, new Changes().delete(first.key()));
                return first.value();
            } finally {
                if (!logical || (first == null && !held)) {
                    unit.unlock(readingEnd);
                }
            }
        });
    }

    @Override
    public void delete(Task task) {
        TaskWork.of(task).run(Request.QUEUE, unit -> {
            try {
                unit.lock(writingEnd, true);
                unit.lock(readingEnd, true);
                Changes changes = new Changes();
                Row first = unit.first(items, items.end());
                Row last = unit.last(items, items.end());
                if (first != null && last != null) {
                    for (long number = first.key().number();
                            number <= last.key().number();
                            number++) {
                        changes.delete(items.plus(number));
                    }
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
