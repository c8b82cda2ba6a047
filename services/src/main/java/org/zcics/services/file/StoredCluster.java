package org.zcics.services.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.DataSetDefinition.AlternateIndex;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.StoreException;

/**
 * A cluster as a store holds it. A record lies in the cluster's space under its key, or under its RBA or RRN as a
 * doubleword. An index entry holds that name, and lies under the alternate key, followed by the name unless keys are unique.
 */
record StoredCluster(Cluster definition, int space, List<Index> indexes) {
    private static final int FORMAT = 1;

    /** zCICS's files keep a length word on each side of a variable record, and its programs count on the RBAs that gives. */
    private static final int VARIABLE_RECORD_OVERHEAD = 8;

    record Index(AlternateIndex definition, int space) {
        /** Null if there is no record, or if it is too short to have this key. */
        @Nullable
        Row entry(Key key, byte @Nullable [] record) {
            if (record == null || record.length < definition.key().end()) {
                return null;
            }
            Key alternate = Key.of(space).plus(definition.key().of(record));
            return new Row(definition.unique() ? alternate : alternate.plus(key.name()), key.name());
        }
    }

    Key start() {
        return Key.of(space);
    }

    boolean is(Organization organization) {
        return definition.organization() == organization;
    }

    /** How far apart in an ESDS the RBAs of this record and of the next are. */
    int extent(byte[] record) {
        return definition.fixed() ? definition.recordSize() : record.length + VARIABLE_RECORD_OVERHEAD;
    }

    /** The RBA that follows an ESDS's {@code last} record. */
    long addressAfter(@Nullable Row last) {
        return last == null ? 0 : last.key().number() + extent(last.value());
    }

    /** Whether the records that this holds are valid under another definition too. */
    boolean fits(Cluster other) {
        return definition.organization() == other.organization()
                && definition.key().equals(other.key())
                && (other.fixed()
                        ? definition.recordSize() == other.recordSize()
                        : definition.recordSize() <= other.recordSize());
    }

    /** The catalog's entry. */
    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream output = new DataOutputStream(bytes)) {
            output.writeByte(FORMAT);
            output.writeInt(space);
            output.writeUTF(definition.organization().name());
            write(output, definition.key());
            output.writeInt(definition.recordSize());
            output.writeBoolean(definition.fixed());
            output.writeInt(indexes.size());
            for (Index index : indexes) {
                output.writeUTF(index.definition().name());
                write(output, index.definition().key());
                output.writeBoolean(index.definition().unique());
                output.writeInt(index.space());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream output, KeyField key) throws IOException {
        output.writeInt(key.length());
        output.writeInt(key.offset());
    }

    static StoredCluster parse(String name, byte[] entry) {
        try (DataInputStream input = new DataInputStream(new ByteArrayInputStream(entry))) {
            if (input.readByte() != FORMAT) {
                throw new StoreException("the store's entry for " + name + " needs a later release of zcics");
            }
            int space = input.readInt();
            Cluster cluster = new Cluster(
                    name, Organization.valueOf(input.readUTF()), key(input), input.readInt(), input.readBoolean());
            List<Index> indexes = new ArrayList<>();
            for (int count = input.readInt(); count > 0; count--) {
                indexes.add(new Index(
                        new AlternateIndex(input.readUTF(), name, key(input), input.readBoolean()), input.readInt()));
            }
            return new StoredCluster(cluster, space, List.copyOf(indexes));
        } catch (IOException | IllegalArgumentException damaged) {
            throw new StoreException("the store's entry for " + name + " is damaged");
        }
    }

    private static KeyField key(DataInputStream input) throws IOException {
        return new KeyField(input.readInt(), input.readInt());
    }
}
