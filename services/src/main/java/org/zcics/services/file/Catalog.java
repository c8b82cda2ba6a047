package org.zcics.services.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.resource.DataSetDefinition;
import org.zcics.runtime.resource.DataSetDefinition.AccessPath;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.FirstData;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.Store;
import org.zcics.services.store.UnitOfWork;

/** Finds an application's data sets in a store. One that is not there yet is made, and filled with its first data. */
final class Catalog {
    private static final Logger LOG = LoggerFactory.getLogger(Catalog.class);

    /** Holds the next free space; the other keys of the catalog are the clusters' names. */
    private static final Key NEXT_SPACE = Key.of(Key.CATALOG);

    private final Store store;
    private final Resources resources;
    private final CodePage codePage;

    /** Keeps a region's tasks from all setting out to make the same data set. */
    private final ReentrantLock making = new ReentrantLock();

    Catalog(Store store, Resources resources, CodePage codePage) {
        this.store = store;
        this.resources = resources;
        this.codePage = codePage;
    }

    /** The cluster behind a cluster, an index or a path. */
    static Optional<Cluster> cluster(Resources resources, String dataSet) {
        String name = index(resources, dataSet).map(AlternateIndex::cluster).orElse(entry(resources, dataSet));
        return resources.dataSets().get(name) instanceof Cluster cluster ? Optional.of(cluster) : Optional.empty();
    }

    static Optional<AlternateIndex> index(Resources resources, String dataSet) {
        return resources.dataSets().get(entry(resources, dataSet)) instanceof AlternateIndex index
                ? Optional.of(index)
                : Optional.empty();
    }

    private static String entry(Resources resources, String dataSet) {
        return resources.dataSets().get(dataSet) instanceof AccessPath path ? path.entry() : dataSet;
    }

    static Key key(String cluster) {
        return NEXT_SPACE.plus(cluster.getBytes(StandardCharsets.UTF_8));
    }

    /** As it is in the store; null if it is not there yet. */
    static @Nullable StoredCluster find(UnitOfWork work, String cluster) {
        byte[] entry = work.get(key(cluster));
        return entry == null ? null : StoredCluster.parse(cluster, entry);
    }

    /** Also brings the cluster's indexes in line with their definitions. */
    StoredCluster open(UnitOfWork work, Cluster cluster) {
        StoredCluster stored = find(work, cluster.name());
        if (stored != null && isCurrent(stored, cluster)) {
            return stored;
        }
        making.lock();
        try (Store.BulkWrite write = begin(stored)) {
            // Another task or region may have been quicker.
            stored = reread(write, cluster.name());
            if (stored != null && isCurrent(stored, cluster)) {
                return stored;
            }
            if (stored != null && !stored.fits(cluster)) {
                throw new DataSetException("the store holds " + cluster.name() + " as " + describe(stored.definition())
                        + ", but it is now defined as " + describe(cluster)
                        + "; reload it with zcics file load --replace");
            }
            Changes entries = new Changes();
            StoredCluster current = redefine(write, stored, cluster, entries);
            ClusterLoad load = new ClusterLoad(write, current, codePage);
            if (stored == null) {
                fill(load, cluster);
            } else {
                for (Index index : current.indexes()) {
                    if (!stored.indexes().contains(index)) {
                        LOG.info(
                                "Building the alternate index {}",
                                index.definition().name());
                        load.build(index);
                    }
                }
            }
            write.commit(entries);
            return current;
        } finally {
            making.unlock();
        }
    }

    /** Starts a write that may change the catalog and, if there is one, a stored cluster. */
    Store.BulkWrite begin(@Nullable StoredCluster stored) {
        // In this order: a task that holds locks in the cluster may need the catalog before it can finish.
        return store.bulkWrite(stored == null ? List.of(Key.CATALOG) : List.of(stored.space(), Key.CATALOG));
    }

    static @Nullable StoredCluster reread(Store.BulkWrite write, String cluster) {
        Row entry = write.last(key(cluster), key(cluster).successor());
        return entry == null ? null : StoredCluster.parse(cluster, entry.value());
    }

    private boolean isCurrent(StoredCluster stored, Cluster cluster) {
        return stored.definition().equals(cluster)
                && stored.indexes().stream().map(Index::definition).toList().equals(indexes(cluster));
    }

    private List<AlternateIndex> indexes(Cluster cluster) {
        List<AlternateIndex> indexes = new ArrayList<>();
        for (DataSetDefinition dataSet : resources.dataSets().values()) {
            if (dataSet instanceof AlternateIndex index && index.cluster().equals(cluster.name())) {
                indexes.add(index);
            }
        }
        return indexes;
    }

    /** Gives spaces to what is new, drops the indexes that are gone, and puts the catalog's changes into {@code entries}. */
    StoredCluster redefine(Store.BulkWrite write, @Nullable StoredCluster stored, Cluster cluster, Changes entries) {
        Row counter = write.last(NEXT_SPACE, NEXT_SPACE.successor());
        int nextSpace = counter == null
                ? Key.FIRST_DATA_SET
                : ByteBuffer.wrap(counter.value()).getInt();
        int space = stored == null ? nextSpace++ : stored.space();
        Map<AlternateIndex, Index> old = new HashMap<>();
        if (stored != null) {
            stored.indexes().forEach(index -> old.put(index.definition(), index));
        }
        List<Index> indexes = new ArrayList<>();
        for (AlternateIndex index : indexes(cluster)) {
            Index kept = old.remove(index);
            indexes.add(kept == null ? new Index(index, nextSpace++) : kept);
        }
        old.values().forEach(gone -> write.clear(gone.space()));
        StoredCluster current = new StoredCluster(cluster, space, List.copyOf(indexes));
        entries.put(key(cluster.name()), current.toBytes());
        entries.put(
                NEXT_SPACE, ByteBuffer.allocate(Integer.BYTES).putInt(nextSpace).array());
        return current;
    }

    /** Loads a new cluster's first data. */
    void fill(ClusterLoad load, Cluster cluster) {
        FirstData data = resources.firstData().get(cluster.name());
        if (data == null) {
            return;
        }
        try {
            data.forEach((number, record) -> load.add(number, record, 0));
            load.flush();
        } catch (IOException failure) {
            throw new DataSetException(
                    "the first data of " + cluster.name() + " cannot be loaded: " + failure.getMessage());
        }
    }

    static String describe(Cluster cluster) {
        String key = cluster.organization() == Organization.KSDS
                ? " with KEYS(" + cluster.key().length() + " " + cluster.key().offset() + ")"
                : "";
        return cluster.organization() + " of " + (cluster.fixed() ? "" : "up to ") + cluster.recordSize() + " bytes"
                + key;
    }
}
