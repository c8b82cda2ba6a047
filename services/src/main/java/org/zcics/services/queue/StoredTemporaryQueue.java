package org.zcics.services.queue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.ConditionException;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.UnitOfWork;

/**
 * A recoverable queue as one task sees it. The store has a header under the queue's name, and the items after it by
 * number. A change locks the header until the syncpoint; reading never waits.
 */
final class StoredTemporaryQueue implements TemporaryQueue {
    private static final Key SPACE = Key.of(Key.TEMPORARY_STORAGE);

    /** {@code generation} tells a queue from an earlier one of the same name. */
    private record Header(long generation, int count) {
        static Header parse(byte @Nullable [] stored) {
            return stored == null
                    ? new Header(0, 0)
                    : new Header(
                            ByteBuffer.wrap(stored).getLong(),
                            ByteBuffer.wrap(stored).getInt(Long.BYTES));
        }

        byte[] toBytes() {
            return ByteBuffer.allocate(Long.BYTES + Integer.BYTES)
                    .putLong(generation)
                    .putInt(count)
                    .array();
        }
    }

    /** The item that a task of this region last read. */
    record Cursor(long generation, int item) {}

    private final TaskWork work;
    private final QueueName name;
    private final Key key;
    private final Map<QueueName, Cursor> cursors;

    StoredTemporaryQueue(TaskWork work, QueueName name, Map<QueueName, Cursor> cursors) {
        this.work = work;
        this.name = name;
        this.key = SPACE.plus(name.bytes());
        this.cursors = cursors;
    }

    /** The number of items in each stored queue. */
    static Map<QueueName, Integer> counts(UnitOfWork unit) {
        Map<QueueName, Integer> counts = new HashMap<>();
        for (Row row = unit.first(SPACE, SPACE.end());
                row != null;
                row = unit.first(row.key().end(), SPACE.end())) {
            counts.put(QueueName.of(row.key().name()), Header.parse(row.value()).count());
        }
        return counts;
    }

    /** Makes the queue if need be, and returns the item's number. */
    int append(byte[] data) {
        return work.perform(Request.QUEUE, unit -> {
            Header old = Header.parse(unit.lockAndGet(key));
            if (old.count() == MAXIMUM_ITEMS) {
                throw new ConditionException(Condition.ITEMERR, 0);
            }
            Header header = new Header(
                    old.count() == 0 ? ThreadLocalRandom.current().nextLong() : old.generation(), old.count() + 1);
            unit.change(new Changes().put(key, header.toBytes()).put(key.plus(header.count()), data));
            return header.count();
        });
    }

    @Override
    public int count() {
        return work.perform(Request.QUEUE, unit -> Header.parse(unit.get(key)).count());
    }

    @Override
    public Item read(int number) {
        return work.perform(Request.QUEUE, unit -> {
            Header header = Header.parse(unit.get(key));
            requireItem(header, number);
            cursors.put(name, new Cursor(header.generation(), number));
            return item(unit, header, number);
        });
    }

    @Override
    public Item readNext() {
        return work.perform(Request.QUEUE, unit -> {
            Header header = Header.parse(unit.get(key));
            Cursor cursor = cursors.compute(name, (unused, last) -> {
                int number = last != null && last.generation() == header.generation() ? last.item() + 1 : 1;
                requireItem(header, number);
                return new Cursor(header.generation(), number);
            });
            return item(unit, header, cursor.item());
        });
    }

    private Item item(UnitOfWork unit, Header header, int number) {
        byte[] data = unit.get(key.plus(number));
        if (data == null) {
            throw new ConditionException(Condition.QIDERR, 0);
        }
        return new Item(data, header.count());
    }

    private static void requireItem(Header header, int number) {
        if (number < 1 || number > header.count()) {
            throw new ConditionException(header.count() == 0 ? Condition.QIDERR : Condition.ITEMERR, 0);
        }
    }

    @Override
    public List<byte[]> items() {
        return work.perform(Request.QUEUE, unit -> {
            List<byte[]> items = new ArrayList<>();
            for (byte[] item = unit.get(key.plus(1)); item != null; item = unit.get(key.plus(items.size() + 1))) {
                items.add(item);
            }
            return items;
        });
    }

    @Override
    public void rewrite(int number, byte[] data) {
        work.run(Request.QUEUE, unit -> {
            requireItem(Header.parse(unit.lockAndGet(key)), number);
            unit.change(new Changes().put(key.plus(number), data));
        });
    }

    @Override
    public boolean delete() {
        return work.perform(Request.QUEUE, unit -> {
            Header header = Header.parse(unit.lockAndGet(key));
            if (header.count() == 0) {
                return false;
            }
            Changes changes = new Changes().delete(key);
            for (int number = 1; number <= header.count(); number++) {
                changes.delete(key.plus(number));
            }
            unit.change(changes);
            unit.onCompletion(committed -> cursors.computeIfPresent(
                    name, (unused, cursor) -> committed && cursor.generation() == header.generation() ? null : cursor));
            return true;
        });
    }
}
