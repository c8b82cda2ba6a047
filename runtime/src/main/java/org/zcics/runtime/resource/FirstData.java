package org.zcics.runtime.resource;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The records that fill a cluster when a store first creates it. Each is a word with its relative record number (0
 * for the next one, and outside an RRDS), a word with its length, and its bytes.
 */
@FunctionalInterface
public interface FirstData {
    InputStream open() throws IOException;

    /** The records of a cluster in the order of loading. */
    interface Sink {
        void accept(int number, byte[] record) throws IOException;
    }

    /** A sink that writes this format. */
    static Sink writer(OutputStream stream) {
        DataOutputStream output = new DataOutputStream(stream);
        return (number, record) -> {
            output.writeInt(number);
            output.writeInt(record.length);
            output.write(record);
        };
    }

    default void forEach(Sink sink) throws IOException {
        try (DataInputStream input = new DataInputStream(new BufferedInputStream(open()))) {
            for (input.mark(1); input.read() >= 0; input.mark(1)) {
                input.reset();
                int number = input.readInt();
                int length = input.readInt();
                if (length < 0 || length > DataSetDefinition.MAXIMUM_RECORD_SIZE) {
                    throw new IOException("the first data is damaged: a record has the length " + length);
                }
                byte[] record = new byte[length];
                input.readFully(record);
                sink.accept(number, record);
            }
        }
    }
}
