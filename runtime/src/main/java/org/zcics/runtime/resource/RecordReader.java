package org.zcics.runtime.resource;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.text.CodePage;

/** Reads a cluster's records from a text or raw file, one at a time, and checks that each fits the cluster. */
public abstract sealed class RecordReader implements Closeable permits TextRecordReader, RawRecordReader {
    final Cluster cluster;
    private final Path file;
    private final String unit;

    /** The line or the record being read, from 1. */
    long place;

    /** In an RRDS, the slot of the record last read. */
    int number;

    RecordReader(Path file, Cluster cluster, String unit) {
        this.file = file;
        this.cluster = cluster;
        this.unit = unit;
    }

    public static RecordReader open(Path file, RecordFormat format, Cluster cluster, CodePage codePage)
            throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileFormatException(file.toString(), "this is a folder, not a file of records");
        }
        return format == RecordFormat.TEXT
                ? new TextRecordReader(file, cluster, codePage)
                : new RawRecordReader(file, cluster);
    }

    /** Null at the end. */
    public final byte @Nullable [] next() throws IOException {
        byte[] record = read();
        if (record != null) {
            requireFits(record.length);
        }
        return record;
    }

    abstract byte @Nullable [] read() throws IOException;

    final void requireFits(int length) throws FileFormatException {
        if (length > cluster.recordSize()) {
            throw fault("the record has " + length + " bytes, and " + cluster.name() + " takes at most "
                    + cluster.recordSize());
        }
        if (length < Math.max(1, cluster.key().end())) {
            throw fault(
                    length <= 0
                            ? "the record is empty"
                            : "the record has " + length + " bytes, and its key ends at byte "
                                    + cluster.key().end());
        }
    }

    /** The relative record number of the record last read; 0 outside an RRDS. */
    public final int number() {
        return isRelative() ? number : 0;
    }

    final boolean isRelative() {
        return cluster.organization() == Organization.RRDS;
    }

    /** The line, or in a raw file the count, of the record last read. */
    public final long place() {
        return place;
    }

    /** An error that names the file and a {@link #place}. */
    public final FileFormatException fault(long at, String cause) {
        return new FileFormatException(file + unit + at, cause);
    }

    final FileFormatException fault(String cause) {
        return fault(place, cause);
    }
}
