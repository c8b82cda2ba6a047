package org.zcics.assembler.resource;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.resource.DataSetDefinition;
import org.zcics.runtime.resource.DataSetDefinition.AccessPath;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.resource.Resources;

/** The data sets defined so far. They may come in any order; {@link #addTo} checks how they fit together. */
final class Catalog {
    /** IDCAMS's default, and z390's. */
    private static final KeyField DEFAULT_KEY = new KeyField(64, 0);

    private record Entry(DataSetDefinition definition, Position position) {}

    private final Diagnostics diagnostics;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    Catalog(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Reads NAME, RECORDSIZE and KEYS, which mean the same to IDCAMS and to z390's DEFINE. */
    Cluster defineCluster(Attributes attributes, Organization organization) {
        List<Integer> sizes = attributes.numbers("RECORDSIZE", 2, DataSetDefinition.MAXIMUM_RECORD_SIZE);
        if (sizes.isEmpty()) {
            // IDCAMS's default is (4089 4089), where nobody means records of exactly that size.
            sizes = List.of(1, 4089);
        }
        int maximum = sizes.get(sizes.size() - 1);
        if (maximum == 0 || sizes.get(0) > maximum) {
            attributes.reject(
                    attributes.get("RECORDSIZE").orElseThrow(), "an average size and then a maximum, above 0");
        }
        Cluster cluster = new Cluster(
                name(attributes),
                organization,
                organization == Organization.KSDS ? key(attributes) : KeyField.NONE,
                maximum,
                sizes.get(0) == maximum);
        requireInside(cluster.key(), cluster, attributes.position("KEYS"));
        define(cluster, attributes);
        return cluster;
    }

    void defineIndex(Attributes attributes, boolean unique) {
        String cluster = attributes.require("RELATE").dataSetName("RELATE");
        define(new AlternateIndex(name(attributes), cluster, key(attributes), unique), attributes);
    }

    void definePath(Attributes attributes, String entryKeyword) {
        define(
                new AccessPath(
                        name(attributes), attributes.require(entryKeyword).dataSetName(entryKeyword)),
                attributes);
    }

    private static String name(Attributes attributes) {
        return attributes.require("NAME").dataSetName("NAME");
    }

    private static KeyField key(Attributes attributes) {
        List<Integer> numbers = attributes.numbers("KEYS", 2, DataSetDefinition.MAXIMUM_RECORD_SIZE);
        if (numbers.isEmpty()) {
            return DEFAULT_KEY;
        }
        if (numbers.get(0) < 1 || numbers.get(0) > DataSetDefinition.MAXIMUM_KEY_LENGTH) {
            attributes.reject(attributes.get("KEYS").orElseThrow(), "a length from 1 to 255 and then an offset");
        }
        return new KeyField(numbers.get(0), numbers.size() > 1 ? numbers.get(1) : 0);
    }

    private void define(DataSetDefinition definition, Attributes attributes) {
        Entry earlier = entries.putIfAbsent(definition.name(), new Entry(definition, attributes.position()));
        if (earlier != null && !earlier.definition().equals(definition)) {
            diagnostics.report(
                    Problems.CONFLICT,
                    attributes.position(),
                    definition.name() + " is defined differently at " + earlier.position());
        }
    }

    boolean defines(String name) {
        return entries.containsKey(name);
    }

    String suggest(String name) {
        return NearMiss.suggest(name, entries.keySet());
    }

    private @Nullable DataSetDefinition find(String name) {
        Entry entry = entries.get(name);
        return entry == null ? null : entry.definition();
    }

    Optional<Cluster> cluster(String name) {
        return find(name) instanceof Cluster cluster ? Optional.of(cluster) : Optional.empty();
    }

    List<AlternateIndex> indexes(Cluster cluster) {
        List<AlternateIndex> indexes = new ArrayList<>();
        for (Entry entry : entries.values()) {
            if (entry.definition() instanceof AlternateIndex index
                    && index.cluster().equals(cluster.name())) {
                indexes.add(index);
            }
        }
        return indexes;
    }

    void addTo(Resources.Builder resources) {
        for (Entry entry : entries.values()) {
            if (entry.definition() instanceof AlternateIndex index) {
                check(index, entry.position());
            } else if (entry.definition() instanceof AccessPath path
                    && (!defines(path.entry()) || find(path.entry()) instanceof AccessPath)) {
                diagnostics.report(
                        Problems.UNDEFINED,
                        entry.position(),
                        "no alternate index or cluster " + path.entry() + " is defined" + suggest(path.entry()));
            }
            resources.add(entry.definition());
        }
    }

    private void check(AlternateIndex index, Position position) {
        Optional<Cluster> base = cluster(index.cluster());
        if (base.isEmpty()) {
            diagnostics.report(
                    Problems.UNDEFINED,
                    position,
                    "no cluster " + index.cluster() + " is defined" + suggest(index.cluster()));
        } else if (base.get().organization() == Organization.RRDS) {
            diagnostics.report(
                    Problems.CONFLICT, position, index.cluster() + " is an RRDS, which cannot have an alternate index");
        } else {
            requireInside(index.key(), base.get(), position);
        }
    }

    private void requireInside(KeyField key, Cluster cluster, Position position) {
        if (key.end() > cluster.recordSize()) {
            diagnostics.report(
                    Problems.CONFLICT,
                    position,
                    "KEYS(%d %d) ends at byte %d, past the %d bytes of a record of %s"
                            .formatted(key.length(), key.offset(), key.end(), cluster.recordSize(), cluster.name()));
        }
    }
}
