package org.zcics.runtime.resource;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Application;

/** An application's definitions, each kind by name and in the order of the names. */
public record Resources(
        Map<String, TransactionDefinition> transactions,
        Map<String, ProgramDefinition> programs,
        Map<String, FileDefinition> files,
        Map<String, DataSetDefinition> dataSets,
        Map<String, TsModel> tsModels,
        Map<String, TdQueueDefinition> tdQueues,
        Map<String, FirstData> firstData) {

    public static final Resources NONE = new Builder().build();
    public static final String TRANSACTION = "transaction";

    /** The entries of a jar, by name. */
    @FunctionalInterface
    public interface Entries {
        /** Null if there is no such entry. */
        @Nullable
        InputStream open(String name) throws IOException;
    }

    /**
     * Reads what {@link #toEntries} wrote. First data is opened only when a store needs it, so {@code entries} must
     * stay usable. {@code jar} is how an error refers to it.
     */
    public static Resources read(String jar, Entries entries) throws IOException {
        return StoredForm.read(jar, entries);
    }

    /** The definitions in an application. Damage is an {@link UncheckedIOException}. */
    public static Resources of(Application application) {
        try {
            return read(
                    application.toString(),
                    name -> application
                            .resource(name)
                            .map(ByteArrayInputStream::new)
                            .orElse(null));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** The jar entries that hold these definitions, all under {@code resources/}. */
    public SortedMap<String, byte[]> toEntries() throws IOException {
        return StoredForm.write(this);
    }

    /** The one of those entries that lists the definitions. The others hold first data. */
    public Map<String, byte[]> index() {
        return StoredForm.index(this);
    }

    /** The definitions under what a message calls their kind. */
    public Map<String, Map<String, ?>> byKind() {
        Map<String, Map<String, ?>> kinds = new LinkedHashMap<>();
        kinds.put(TRANSACTION, transactions);
        kinds.put("program definition", programs);
        kinds.put("file", files);
        kinds.put("data set", dataSets);
        kinds.put("TS model", tsModels);
        kinds.put("TD queue", tdQueues);
        return kinds;
    }

    /** These definitions and those of {@code later}, which win where both have a name. */
    public Resources plus(Resources later) {
        return new Builder().addAll(this).addAll(later).build();
    }

    /** Of the models that match, the one with the longest prefix and then with the fewest wild cards. */
    public Optional<TsModel> tsModel(String queue) {
        return tsModels.values().stream()
                .filter(model -> model.matches(queue))
                .max(Comparator.comparingInt((TsModel model) -> model.prefix().length())
                        .thenComparingInt(
                                model -> model.prefix().replace("+", "").length()));
    }

    /** Collects definitions. A later one replaces an earlier one of its kind and name. */
    public static final class Builder {
        private final SortedMap<String, TransactionDefinition> transactions = new TreeMap<>();
        private final SortedMap<String, ProgramDefinition> programs = new TreeMap<>();
        private final SortedMap<String, FileDefinition> files = new TreeMap<>();
        private final SortedMap<String, DataSetDefinition> dataSets = new TreeMap<>();
        private final SortedMap<String, TsModel> tsModels = new TreeMap<>();
        private final SortedMap<String, TdQueueDefinition> tdQueues = new TreeMap<>();
        private final SortedMap<String, FirstData> firstData = new TreeMap<>();

        public Builder add(TransactionDefinition transaction) {
            transactions.put(transaction.id(), transaction);
            return this;
        }

        public Builder add(ProgramDefinition program) {
            programs.put(program.name(), program);
            return this;
        }

        public Builder add(FileDefinition file) {
            files.put(file.name(), file);
            return this;
        }

        public Builder add(DataSetDefinition dataSet) {
            dataSets.put(dataSet.name(), dataSet);
            return this;
        }

        public Builder add(TsModel model) {
            tsModels.put(model.name(), model);
            return this;
        }

        public Builder add(TdQueueDefinition queue) {
            tdQueues.put(queue.name(), queue);
            return this;
        }

        public Builder add(String cluster, FirstData data) {
            firstData.put(cluster, data);
            return this;
        }

        private Builder addAll(Resources other) {
            transactions.putAll(other.transactions);
            programs.putAll(other.programs);
            files.putAll(other.files);
            dataSets.putAll(other.dataSets);
            tsModels.putAll(other.tsModels);
            tdQueues.putAll(other.tdQueues);
            firstData.putAll(other.firstData);
            return this;
        }

        public Resources build() {
            return new Resources(
                    copy(transactions),
                    copy(programs),
                    copy(files),
                    copy(dataSets),
                    copy(tsModels),
                    copy(tdQueues),
                    copy(firstData));
        }

        private static <T> Map<String, T> copy(SortedMap<String, T> sorted) {
            return Collections.unmodifiableMap(new LinkedHashMap<>(sorted));
        }
    }
}
