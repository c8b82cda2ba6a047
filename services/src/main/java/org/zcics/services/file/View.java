package org.zcics.services.file;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.services.file.StoredCluster.Index;
import org.zcics.services.store.Key;
import org.zcics.services.store.Row;
import org.zcics.services.store.StoreException;
import org.zcics.services.store.UnitOfWork;

/** A cluster's records in the order in which a file sees them: their own, or that of an alternate index. */
record View(StoredCluster cluster, @Nullable Index index, boolean recoverable) {
    /** A record, its {@code key} in the cluster, and its {@code position} in this view. */
    record Found(Key position, Row row) {
        Key key() {
            return row.key();
        }

        byte[] record() {
            return row.value();
        }
    }

    Key start() {
        return index == null ? cluster.start() : Key.of(index.space());
    }

    Key end() {
        return start().end();
    }

    Identification identification() {
        if (index != null || cluster.is(Organization.KSDS)) {
            return Identification.KEY;
        }
        return cluster.is(Organization.ESDS) ? Identification.RBA : Identification.RRN;
    }

    KeyField key() {
        return index == null ? cluster.definition().key() : index.definition().key();
    }

    /** What the positions of all records with the same key as this one start with. */
    Key identity(Found found) {
        return index == null ? found.position() : start().plus(key().of(found.record()));
    }

    /** The lowest record from {@code from} up to but without {@code to}. */
    @Nullable
    Found first(UnitOfWork work, Key from, Key to) {
        return find(work, () -> work.first(from, to));
    }

    /** The highest record from {@code from} up to but without {@code to}. */
    @Nullable
    Found last(UnitOfWork work, Key from, Key to) {
        return find(work, () -> work.last(from, to));
    }

    /** A row, or null. */
    private interface Lookup {
        @Nullable
        Row row();
    }

    private @Nullable Found find(UnitOfWork work, Lookup lookup) {
        Row stale = null;
        for (int repeats = 0; ; ) {
            Row row = lookup.row();
            if (row == null || index == null) {
                return row == null ? null : new Found(row.key(), row);
            }
            Key key = cluster.start().plus(row.value());
            Found found = stillAt(row.key(), key, work.get(key));
            if (found != null) {
                return found;
            }
            // A commit came between the two reads, unless the same entry keeps leading nowhere.
            repeats = stale != null && stale.key().equals(row.key()) ? repeats + 1 : 0;
            if (repeats == 100) {
                throw new StoreException(
                        "the index " + index.definition().name() + " is damaged; dump and reload its cluster");
            }
            stale = row;
        }
    }

    /** The record that was read again from {@code key}, unless it has gone from its position in this view. */
    @Nullable
    Found stillAt(Key position, Key key, byte @Nullable [] record) {
        if (record == null) {
            return null;
        }
        if (index != null) {
            Row entry = index.entry(key, record);
            if (entry == null || !entry.key().equals(position)) {
                return null;
            }
        }
        return new Found(position, new Row(key, record));
    }

    /** Whether more records with the same alternate key follow this one, or with {@code forward} false precede it. */
    boolean hasDuplicate(UnitOfWork work, Found found, boolean forward) {
        if (index == null || index.definition().unique()) {
            return false;
        }
        Key prefix = identity(found);
        return (forward ? work.first(found.position().successor(), prefix.end()) : work.last(prefix, found.position()))
                != null;
    }

    /** Why there is no record at an RBA, as VSAM would say it. */
    FileCondition missing(UnitOfWork work, Key wanted) {
        if (identification() != Identification.RBA) {
            return FileCondition.NO_RECORD;
        }
        return isPastEnd(work, wanted) ? FileCondition.RBA_PAST_END : FileCondition.RBA_INSIDE_RECORD;
    }

    boolean isPastEnd(UnitOfWork work, Key address) {
        return Long.compareUnsigned(address.number(), cluster.addressAfter(work.last(start(), end()))) >= 0;
    }
}
