package org.zcics.assembler.resource;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.FirstData;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.runtime.resource.RecordReader;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;

/** Turns the files that REPRO statements name into first data, and finds now what would keep it from loading. */
final class FirstLoads {
    /** A REPRO that is not {@code required} comes from a job, which may have found its files by DD statements. */
    record Load(String input, String cluster, boolean required, Position position) {}

    private final Catalog catalog;
    private final CodePage codePage;
    private final Diagnostics diagnostics;
    private final List<Load> loads = new ArrayList<>();

    FirstLoads(Catalog catalog, CodePage codePage, Diagnostics diagnostics) {
        this.catalog = catalog;
        this.codePage = codePage;
        this.diagnostics = diagnostics;
    }

    void add(Load load) {
        loads.add(load);
    }

    void addTo(Resources.Builder resources) {
        Map<Cluster, Records> clusters = new LinkedHashMap<>();
        for (Load load : loads) {
            Optional<Cluster> cluster = catalog.cluster(load.cluster());
            try {
                Optional<Path> file = input(load);
                if (cluster.isEmpty()) {
                    skip(
                            load,
                            load.required()
                                    ? "no cluster " + load.cluster() + " is defined" + catalog.suggest(load.cluster())
                                    : "OUTFILE names no cluster, and none is defined before it; use OUTDATASET");
                } else if (file.isEmpty()) {
                    skip(load, "neither " + load.input() + ".txt nor " + load.input() + ".dat lies beside this file");
                } else {
                    clusters.computeIfAbsent(cluster.get(), Records::new).read(file.get());
                }
            } catch (IOException failure) {
                diagnostics.report(Problems.BAD_DATA, load.position(), String.valueOf(failure.getMessage()));
            }
        }
        clusters.forEach((cluster, records) -> {
            byte[] bytes = records.bytes.toByteArray();
            resources.add(cluster.name(), () -> new ByteArrayInputStream(bytes));
        });
    }

    private void skip(Load load, String cause) {
        diagnostics.report(
                load.required() ? Problems.UNDEFINED : Problems.NO_DATA,
                load.position(),
                "nothing is loaded: " + cause);
    }

    private static Optional<Path> input(Load load) throws IOException {
        Path folder = Path.of(load.position().file().name()).resolveSibling("");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(file -> Set.of(load.input() + ".TXT", load.input() + ".DAT")
                            .contains(file.getFileName().toString().toUpperCase(Locale.ROOT)))
                    .sorted()
                    .toList();
            if (found.size() > 1) {
                throw new IOException("both " + found.get(0) + " and " + found.get(1) + " could be meant; keep one");
            }
            return found.stream().findFirst();
        }
    }

    /** One cluster's records so far, and the keys that they have taken. */
    private final class Records {
        private final Cluster cluster;
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final Set<Integer> numbers = new HashSet<>();
        private final Map<KeyField, Set<String>> uniqueKeys = new LinkedHashMap<>();

        Records(Cluster cluster) {
            this.cluster = cluster;
            if (cluster.organization() == Organization.KSDS) {
                uniqueKeys.put(cluster.key(), new HashSet<>());
            }
            catalog.indexes(cluster).stream()
                    .filter(AlternateIndex::unique)
                    .forEach(index -> uniqueKeys.put(index.key(), new HashSet<>()));
        }

        void read(Path file) throws IOException {
            FirstData.Sink sink = FirstData.writer(bytes);
            try (RecordReader reader = RecordReader.open(file, RecordFormat.of(file), cluster, codePage)) {
                for (byte[] record = reader.next(); record != null; record = reader.next()) {
                    if (reader.number() != 0 && !numbers.add(reader.number())) {
                        throw reader.fault(reader.place(), "an earlier record has the slot " + reader.number());
                    }
                    for (Map.Entry<KeyField, Set<String>> taken : uniqueKeys.entrySet()) {
                        KeyField key = taken.getKey();
                        if (record.length >= key.end() && !taken.getValue().add(codePage.decode(key.of(record)))) {
                            throw reader.fault(
                                    reader.place(),
                                    "an earlier record has the key '" + codePage.printable(key.of(record)) + "'");
                        }
                    }
                    sink.accept(reader.number(), record);
                }
            }
        }
    }
}
