package org.zcics.services.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.services.region.ConditionException;

/** The queues of a region, in memory. Each has a lock of its own, so tasks on different queues do not meet. */
public final class TemporaryStorage {
    /** What the heap spends beside the data, so that a flood of tiny items or queues meets the limit too. */
    private static final int ITEM_OVERHEAD = 32;

    private static final int QUEUE_OVERHEAD = 192;

    private final Map<QueueName, MemoryQueue> queues = new ConcurrentHashMap<>();
    private final AtomicLong free;

    /** {@code capacity} is in bytes. */
    public TemporaryStorage(long capacity) {
        free = new AtomicLong(capacity);
    }

    public @Nullable TemporaryQueue find(QueueName name) {
        return queues.get(name);
    }

    /** Adds an item, to a new queue if need be, and returns its number. Raises NOSPACE or ITEMERR. */
    public int append(QueueName name, byte[] data) {
        while (true) {
            MemoryQueue queue = queues.get(name);
            int number = queue == null ? create(name, data) : queue.append(data);
            if (number > 0) {
                return number;
            }
        }
    }

    /** No task ever sees a queue without an item. Returns 0 if another task made the queue first. */
    private int create(QueueName name, byte[] data) {
        long size = QUEUE_OVERHEAD + sizeOf(data);
        reserve(size);
        if (queues.putIfAbsent(name, new MemoryQueue(name, data)) == null) {
            return 1;
        }
        release(size);
        return 0;
    }

    /** The number of items in each queue. */
    SortedMap<QueueName, Integer> counts() {
        SortedMap<QueueName, Integer> counts = new TreeMap<>();
        queues.forEach((name, queue) -> counts.put(name, queue.count()));
        return counts;
    }

    /** Counts bytes against the capacity, or raises NOSPACE. A negative number gives bytes back. */
    public void reserve(long bytes) {
        if (bytes != 0 && free.getAndUpdate(left -> left < bytes ? left : left - bytes) < bytes) {
            throw new ConditionException(Condition.NOSPACE, 0);
        }
    }

    public void release(long bytes) {
        free.addAndGet(bytes);
    }

    private static long sizeOf(byte[] data) {
        return ITEM_OVERHEAD + (long) data.length;
    }

    private final class MemoryQueue implements TemporaryQueue {
        private final QueueName name;

        /** Empty exactly when the queue is deleted. */
        private final List<byte[]> items = new ArrayList<>();

        private int lastRead;

        MemoryQueue(QueueName name, byte[] first) {
            this.name = name;
            items.add(first);
        }

        /** Returns 0 if the queue is deleted. */
        synchronized int append(byte[] data) {
            if (items.isEmpty()) {
                return 0;
            } else if (items.size() == MAXIMUM_ITEMS) {
                throw new ConditionException(Condition.ITEMERR, 0);
            }
            reserve(sizeOf(data));
            items.add(data);
            return items.size();
        }

        @Override
        public synchronized int count() {
            return items.size();
        }

        @Override
        public synchronized Item read(int number) {
            Item item = new Item(existing(number), items.size());
            lastRead = number;
            return item;
        }

        @Override
        public synchronized Item readNext() {
            return read(lastRead + 1);
        }

        @Override
        public synchronized List<byte[]> items() {
            return List.copyOf(items);
        }

        @Override
        public synchronized void rewrite(int number, byte[] data) {
            reserve(sizeOf(data) - sizeOf(existing(number)));
            items.set(number - 1, data);
        }

        private byte[] existing(int number) {
            if (number < 1 || number > items.size()) {
                throw new ConditionException(items.isEmpty() ? Condition.QIDERR : Condition.ITEMERR, 0);
            }
            return items.get(number - 1);
        }

        @Override
        public synchronized boolean delete() {
            if (!queues.remove(name, this)) {
                return false;
            }
            long size = QUEUE_OVERHEAD;
            for (byte[] item : items) {
                size += sizeOf(item);
            }
            items.clear();
            release(size);
            return true;
        }
    }
}
