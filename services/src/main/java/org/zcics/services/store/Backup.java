package org.zcics.services.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** Copies one store to another, of either kind, even while regions are using it. */
public final class Backup {
    private static final int BATCH_ROWS = 1000;

    private Backup() {}

    /** Fills an empty store, wholly or not at all, with what {@code source} had committed at one moment. Counts the rows. */
    public static long copy(Store source, Store target) {
        Key first = Key.of(0);
        Key end = Key.of(Integer.MAX_VALUE);
        try (Store.BulkWrite write = target.bulkWrite(List.of(Key.CATALOG))) {
            if (write.last(first, end) != null) {
                throw new StoreException("the store to copy into holds data already; give a new one");
            }
            List<Row> batch = new ArrayList<>();
            LongAdder count = new LongAdder();
            source.forEach(first, end, row -> {
                batch.add(row);
                count.increment();
                if (batch.size() == BATCH_ROWS || row.value().length > Short.MAX_VALUE) {
                    insert(write, batch);
                }
            });
            insert(write, batch);
            write.commit(new Changes());
            return count.sum();
        }
    }

    private static void insert(Store.BulkWrite write, List<Row> batch) {
        if (write.insert(batch) >= 0) {
            throw new StoreException("the store to copy into is in use; give a new one");
        }
        batch.clear();
    }
}
