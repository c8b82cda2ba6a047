package org.zcics.services.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.FileDefinition;
import org.zcics.runtime.resource.FirstData;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.runtime.resource.RecordReader;
import org.zcics.runtime.resource.RecordWriter;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Store;
import org.zcics.services.store.UnitOfWork;

/** Lists, loads and dumps an application's data sets, outside a region. */
public final class DataSets {
    private static final int PROGRESS_STEP = 100_000;

    public record Summary(String name, String shape, List<String> files, long records) {}

    private final Store store;
    private final Resources resources;
    private final CodePage codePage;

    public DataSets(Store store, Resources resources, CodePage codePage) {
        this.store = store;
        this.resources = resources;
        this.codePage = codePage;
    }

    /** Every cluster that the application defines or the store holds, by name. */
    public List<Summary> list() throws IOException {
        Set<String> names = new TreeSet<>();
        resources.dataSets().keySet().forEach(dataSet -> names.add(clusterName(dataSet)));
        stored().forEach(stored -> names.add(stored.definition().name()));
        List<Summary> summaries = new ArrayList<>();
        for (String name : names) {
            LongAdder count = new LongAdder();
            Cluster cluster = read(name, layout -> (number, record) -> count.increment());
            List<String> files = resources.files().values().stream()
                    .filter(file -> clusterName(file.dataSet()).equals(name))
                    .map(FileDefinition::name)
                    .toList();
            summaries.add(new Summary(name, Catalog.describe(cluster), files, count.sum()));
        }
        return summaries;
    }

    private List<StoredCluster> stored() {
        List<StoredCluster> clusters = new ArrayList<>();
        if (!store.isUnused()) {
            Key catalog = Key.of(Key.CATALOG);
            store.forEach(
                    catalog.successor(),
                    catalog.end(),
                    row -> clusters.add(
                            StoredCluster.parse(new String(row.key().name(), StandardCharsets.UTF_8), row.value())));
        }
        return clusters;
    }

    /** Of a file or a data set. */
    private String clusterName(String name) {
        FileDefinition file = resources.dataSets().containsKey(name)
                ? null
                : resources.files().get(name);
        String dataSet = file == null ? name : file.dataSet();
        return Catalog.cluster(resources, dataSet).map(Cluster::name).orElse(dataSet);
    }

    private Optional<StoredCluster> stored(String cluster) {
        return stored().stream()
                .filter(stored -> stored.definition().name().equals(cluster))
                .findAny();
    }

    /** As the application defines it, or else as the store holds it. */
    private Cluster cluster(String name) {
        String cluster = clusterName(name.toUpperCase(Locale.ROOT));
        return Catalog.cluster(resources, cluster)
                .or(() -> stored(cluster).map(StoredCluster::definition))
                .orElseThrow(() -> {
                    Set<String> known = new TreeSet<>(resources.dataSets().keySet());
                    stored().forEach(stored -> known.add(stored.definition().name()));
                    return new DataSetException("there is no data set " + cluster
                            + (known.isEmpty() ? "" : "; there are " + String.join(", ", known)));
                });
    }

    /**
     * Adds a file's records to a cluster, or with {@code replace} puts them in place of its own. A bad record leaves the
     * cluster as it was. {@code progress} hears the count now and then. Returns the count.
     */
    public long load(String name, Path file, RecordFormat format, boolean replace, LongConsumer progress)
            throws IOException {
        Cluster cluster = cluster(name);
        Catalog catalog = new Catalog(store, resources, codePage);
        boolean defined = resources.dataSets().containsKey(cluster.name());
        try (RecordReader reader = RecordReader.open(file, format, cluster, codePage)) {
            StoredCluster before = defined && !replace
                    ? catalog.open(new UnitOfWork(store), cluster)
                    : stored(cluster.name()).orElse(null);
            try (Store.BulkWrite write = catalog.begin(before)) {
                Changes entries = new Changes();
                StoredCluster stored = Catalog.reread(write, cluster.name());
                StoredCluster target =
                        defined ? catalog.redefine(write, stored, cluster, entries) : Objects.requireNonNull(stored);
                if (replace) {
                    write.clear(target.space());
                    target.indexes().stream().map(Index::space).forEach(write::clear);
                }
                long count = copy(reader, new ClusterLoad(write, target, codePage), progress);
                write.commit(entries);
                return count;
            }
        }
    }

    private static long copy(RecordReader reader, ClusterLoad load, LongConsumer progress) throws IOException {
        long count = 0;
        try {
            for (byte[] record = reader.next(); record != null; record = reader.next()) {
                load.add(reader.number(), record, reader.place());
                if (++count % PROGRESS_STEP == 0) {
                    progress.accept(count);
                }
            }
            load.flush();
        } catch (ClusterLoad.DuplicateException duplicate) {
            throw reader.fault(duplicate.place(), String.valueOf(duplicate.getMessage()));
        }
        return count;
    }

    public void dump(String name, OutputStream output, RecordFormat format) throws IOException {
        read(name, cluster -> new RecordWriter(output, format, cluster, codePage));
    }

    public void dumpLines(String name, Consumer<String> lines) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        read(name, cluster -> {
            RecordWriter writer = new RecordWriter(bytes, RecordFormat.TEXT, cluster, codePage);
            return (number, record) -> {
                bytes.reset();
                writer.accept(number, record);
                bytes.toString(StandardCharsets.UTF_8).lines().forEach(lines);
            };
        });
    }

    /** Gives a cluster's records as of one moment, or its first data if the store has not made it yet. Returns its layout. */
    private Cluster read(String name, Function<Cluster, FirstData.Sink> sinks) throws IOException {
        Cluster defined = cluster(name);
        StoredCluster stored = stored(defined.name()).orElse(null);
        if (stored == null) {
            resources
                    .firstData()
                    .getOrDefault(defined.name(), InputStream::nullInputStream)
                    .forEach(sinks.apply(defined));
            return defined;
        }
        FirstData.Sink sink = sinks.apply(stored.definition());
        try {
            store.forEach(stored.start(), stored.start().end(), row -> {
                try {
                    sink.accept(stored.is(Organization.RRDS) ? (int) row.key().number() : 0, row.value());
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        return stored.definition();
    }
}
