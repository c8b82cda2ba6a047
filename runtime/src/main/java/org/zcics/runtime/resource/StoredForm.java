package org.zcics.runtime.resource;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.resource.DataSetDefinition.AccessPath;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.TdQueueDefinition.Extrapartition;
import org.zcics.runtime.resource.TdQueueDefinition.Indirect;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;

/**
 * Definitions inside a jar: a version line, then a line for each, of its kind and its URL-encoded fields. A later
 * release may add kinds, and fields at the end of a line, without a new version: a reader skips what it does not know.
 */
final class StoredForm {
    private static final String DEFINITIONS = "resources/definitions";
    private static final String DATA = "resources/data/";
    private static final String HEADER = "zcics-resources ";
    private static final int VERSION = 1;

    private StoredForm() {}

    static SortedMap<String, byte[]> write(Resources resources) throws IOException {
        SortedMap<String, byte[]> entries = new TreeMap<>(index(resources));
        for (Map.Entry<String, FirstData> data : resources.firstData().entrySet()) {
            try (InputStream records = data.getValue().open()) {
                entries.put(DATA + data.getKey(), records.readAllBytes());
            }
        }
        return entries;
    }

    static Map<String, byte[]> index(Resources resources) {
        List<List<Object>> lines = new ArrayList<>();
        for (TransactionDefinition it : resources.transactions().values()) {
            lines.add(List.of("transaction", it.id(), it.program(), it.twaSize(), it.enabled()));
        }
        for (ProgramDefinition it : resources.programs().values()) {
            lines.add(List.of("program", it.name(), it.enabled(), it.cedf()));
        }
        for (FileDefinition it : resources.files().values()) {
            String services = it.services().stream().sorted().map(Enum::name).collect(Collectors.joining("."));
            lines.add(List.of(
                    "file",
                    it.name(),
                    it.dataSet(),
                    services,
                    it.status(),
                    it.openAtStart(),
                    it.fixed(),
                    it.recoverable()));
        }
        for (TsModel it : resources.tsModels().values()) {
            lines.add(List.of("tsmodel", it.name(), it.prefix(), it.recoverable()));
        }
        resources.dataSets().values().forEach(dataSet -> lines.add(fields(dataSet)));
        resources.tdQueues().values().forEach(queue -> lines.add(fields(queue)));
        resources.firstData().keySet().forEach(cluster -> lines.add(List.of("data", cluster)));
        StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
        for (List<Object> line : lines) {
            text.append(line.stream()
                    .map(field -> URLEncoder.encode(field.toString(), StandardCharsets.UTF_8))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        return Map.of(DEFINITIONS, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static List<Object> fields(DataSetDefinition dataSet) {
        if (dataSet instanceof Cluster it) {
            return List.of(
                    "cluster",
                    it.name(),
                    it.organization(),
                    it.key().length(),
                    it.key().offset(),
                    it.recordSize(),
                    it.fixed());
        }
        if (dataSet instanceof AlternateIndex it) {
            return List.of(
                    "index",
                    it.name(),
                    it.cluster(),
                    it.key().length(),
                    it.key().offset(),
                    it.unique());
        }
        return List.of("path", dataSet.name(), ((AccessPath) dataSet).entry());
    }

    private static List<Object> fields(TdQueueDefinition queue) {
        if (queue instanceof Intrapartition it) {
            return List.of("intra", it.name(), it.recovery(), it.triggerLevel(), it.transaction(), it.terminal());
        }
        if (queue instanceof Extrapartition it) {
            return List.of("extra", it.name(), it.file(), it.input(), it.recordSize(), it.fixed(), it.append());
        }
        return List.of("indirect", queue.name(), ((Indirect) queue).target());
    }

    static Resources read(String jar, Resources.Entries entries) throws IOException {
        List<String> lines;
        try (InputStream definitions = entries.open(DEFINITIONS)) {
            if (definitions == null) {
                return Resources.NONE;
            }
            lines = new String(definitions.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
            throw new FileFormatException(jar, "its resource definitions are damaged");
        }
        if (!lines.get(0).equals(HEADER + VERSION)) {
            throw new FileFormatException(jar, "its resource definitions need a later release of zcics");
        }
        Resources.Builder resources = new Resources.Builder();
        for (String line : lines.subList(1, lines.size())) {
            try {
                add(resources, new Fields(line), entries);
            } catch (IllegalArgumentException damaged) {
                throw new FileFormatException(jar, "a resource definition is damaged: " + line);
            }
        }
        return resources.build();
    }

    private static void add(Resources.Builder to, Fields line, Resources.Entries entries) {
        String kind = line.text();
        String name = line.text();
        switch (kind) {
            case "transaction" -> to.add(new TransactionDefinition(name, line.text(), line.number(), line.flag()));
            case "program" -> to.add(new ProgramDefinition(name, line.flag(), line.flag()));
            case "file" ->
                to.add(new FileDefinition(
                        name,
                        line.text(),
                        services(line.text()),
                        FileDefinition.Status.valueOf(line.text()),
                        line.flag(),
                        line.flag(),
                        line.flag()));
            case "tsmodel" -> to.add(new TsModel(name, line.text(), line.flag()));
            case "cluster" ->
                to.add(new Cluster(name, Organization.valueOf(line.text()), line.key(), line.number(), line.flag()));
            case "index" -> to.add(new AlternateIndex(name, line.text(), line.key(), line.flag()));
            case "path" -> to.add(new AccessPath(name, line.text()));
            case "intra" ->
                to.add(new Intrapartition(
                        name,
                        TdQueueDefinition.Recovery.valueOf(line.text()),
                        line.number(),
                        line.text(),
                        line.text()));
            case "extra" ->
                to.add(new Extrapartition(name, line.text(), line.flag(), line.number(), line.flag(), line.flag()));
            case "indirect" -> to.add(new Indirect(name, line.text()));
            case "data" -> to.add(name, () -> openData(entries, name));
            default -> {}
        }
    }

    private static Set<FileDefinition.Service> services(String names) {
        Set<FileDefinition.Service> services = EnumSet.noneOf(FileDefinition.Service.class);
        for (FileDefinition.Service service : FileDefinition.Service.values()) {
            if (names.contains(service.name())) {
                services.add(service);
            }
        }
        return services;
    }

    private static InputStream openData(Resources.Entries entries, String cluster) throws IOException {
        InputStream records = entries.open(DATA + cluster);
        if (records == null) {
            throw new IOException("the application has lost the first data of " + cluster);
        }
        return records;
    }

    /** The fields of one line, taken from left to right. */
    private static final class Fields {
        private final String[] fields;
        private int next;

        Fields(String line) {
            fields = line.split(" ", -1);
        }

        String text() {
            if (next == fields.length) {
                throw new IllegalArgumentException("a field is missing");
            }
            return URLDecoder.decode(fields[next++], StandardCharsets.UTF_8);
        }

        int number() {
            return Integer.parseInt(text());
        }

        boolean flag() {
            return Boolean.parseBoolean(text());
        }

        KeyField key() {
            return new KeyField(number(), number());
        }
    }
}
