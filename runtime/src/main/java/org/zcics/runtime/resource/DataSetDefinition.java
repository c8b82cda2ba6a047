package org.zcics.runtime.resource;

import java.util.Arrays;

/** An entry of the VSAM catalog. */
public sealed interface DataSetDefinition {
    int MAXIMUM_KEY_LENGTH = 255;
    int MAXIMUM_RECORD_SIZE = 16 << 20;

    String name();

    /** How a cluster's records are found: by key, by relative byte address or by relative record number. */
    enum Organization {
        KSDS,
        ESDS,
        RRDS
    }

    /** Where a key lies in a record. */
    record KeyField(int length, int offset) {
        public static final KeyField NONE = new KeyField(0, 0);

        public int end() {
            return offset + length;
        }

        public byte[] of(byte[] record) {
            return Arrays.copyOfRange(record, offset, end());
        }
    }

    /** Records of at most {@code recordSize} bytes. Only a KSDS has a key other than {@link KeyField#NONE}. */
    record Cluster(String name, Organization organization, KeyField key, int recordSize, boolean fixed)
            implements DataSetDefinition {}

    /** A second key into a KSDS or an ESDS. */
    record AlternateIndex(String name, String cluster, KeyField key, boolean unique) implements DataSetDefinition {}

    /** A cluster's records in the order of {@code entry}, which is an alternate index or the cluster itself. */
    record AccessPath(String name, String entry) implements DataSetDefinition {}
}
