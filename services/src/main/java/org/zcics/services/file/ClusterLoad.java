package org.zcics.services.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.Store;

/** Adds records and their index entries to a cluster in batches, so that a load needs little memory. */
final class ClusterLoad {
    private static final int BATCH_ROWS = 2000;
    private static final int BATCH_BYTES = 4 << 20;

    /** A record's key, or its unique alternate key, is taken. */
    static final class DuplicateException extends IOException {
        private static final long serialVersionUID = 1L;

        private final long place;

        private DuplicateException(long place, String message) {
            super(message);
            this.place = place;
        }

        /** As it was given to {@link #add}. */
        long place() {
            return place;
        }
    }

    private final Store.BulkWrite write;
    private final StoredCluster cluster;
    private final CodePage codePage;
    private final List<Row> batch = new ArrayList<>();
    private final List<Long> places = new ArrayList<>();
    private int batchBytes;
    private long nextAddress;

    ClusterLoad(Store.BulkWrite write, StoredCluster cluster, CodePage codePage) {
        this.write = write;
        this.cluster = cluster;
        this.codePage = codePage;
        if (cluster.is(Organization.ESDS)) {
            nextAddress = cluster.addressAfter(
                    write.last(cluster.start(), cluster.start().end()));
        }
    }

    /** A duplicate may be found only by a later call, or by {@link #flush}. */
    void add(int number, byte[] record, long place) throws DuplicateException {
        Key key = switch (cluster.definition().organization()) {
            case KSDS -> cluster.start().plus(cluster.definition().key().of(record));
            case RRDS -> cluster.start().plus(number);
            case ESDS -> cluster.start().plus(nextAddress);
        };
        nextAddress += cluster.extent(record);
        batch.add(new Row(key, record));
        places.add(place);
        batchBytes += record.length;
        if (batch.size() == BATCH_ROWS || batchBytes >= BATCH_BYTES) {
            flush();
        }
    }

    void flush() throws DuplicateException {
        int taken = write.insert(batch);
        if (taken >= 0) {
            Key key = batch.get(taken).key();
            String what = cluster.is(Organization.KSDS)
                    ? "key '" + codePage.printable(key.name()) + "'"
                    : "slot " + key.number();
            throw new DuplicateException(places.get(taken), "another record has the " + what);
        }
        for (Index index : cluster.indexes()) {
            taken = enter(index, batch);
            if (taken >= 0) {
                throw new DuplicateException(
                        places.get(taken), "another record has " + describe(index, batch.get(taken)));
            }
        }
        batch.clear();
        places.clear();
        batchBytes = 0;
    }

    /** Fills a new index from the cluster's records. */
    void build(Index index) {
        int limit = Math.max(
                1, Math.min(BATCH_ROWS, BATCH_BYTES / cluster.definition().recordSize()));
        List<Row> rows = write.scan(cluster.start(), cluster.start().end(), true, limit);
        while (!rows.isEmpty()) {
            int taken = enter(index, rows);
            if (taken >= 0) {
                throw new DataSetException(
                        "two records of " + cluster.definition().name() + " have " + describe(index, rows.get(taken)));
            }
            rows = write.scan(
                    rows.get(rows.size() - 1).key().successor(), cluster.start().end(), true, limit);
        }
    }

    /** Returns the position of a row whose unique key is taken, or -1. */
    private int enter(Index index, List<Row> rows) {
        List<Row> entries = new ArrayList<>();
        List<Integer> positions = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            Row entry = index.entry(rows.get(at).key(), rows.get(at).value());
            if (entry != null) {
                entries.add(entry);
                positions.add(at);
            }
        }
        int taken = write.insert(entries);
        return taken < 0 ? taken : positions.get(taken);
    }

    private String describe(Index index, Row row) {
        return "the key '" + codePage.printable(index.definition().key().of(row.value())) + "' of the unique index "
                + index.definition().name();
    }
}
