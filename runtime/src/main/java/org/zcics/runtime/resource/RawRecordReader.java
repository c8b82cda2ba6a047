package org.zcics.runtime.resource;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;

/** See {@link RecordFormat#RAW}. The records of an RRDS may also come without numbers, and then fill the slots from 1. */
final class RawRecordReader extends RecordReader {
    private static final int WORD = Integer.BYTES;

    /** No text starts with a zero byte, so one that does is taken for a number. */
    private static final int FIRST_NUMBER_LIMIT = 1 << 24;

    private final InputStream input;
    private final boolean fixedWithNumbers;

    RawRecordReader(Path file, Cluster cluster) throws IOException {
        super(file, cluster, ": record ");
        fixedWithNumbers = isRelative() && cluster.fixed() && hasNumbers(file, cluster.recordSize());
        input = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    }

    /** Whether the whole file reads as records behind rising numbers. */
    private static boolean hasNumbers(Path file, int recordSize) throws IOException {
        long size = Files.size(file);
        if (size % (WORD + recordSize) != 0) {
            return false;
        }
        if (size % recordSize != 0) {
            return true;
        }
        try (DataInputStream input = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int last = 0;
            for (long at = 0; at < size; at += WORD + recordSize) {
                int next = input.readInt();
                if (next <= last || (at == 0 && next >= FIRST_NUMBER_LIMIT)) {
                    return false;
                }
                last = next;
                input.skipNBytes(recordSize);
            }
            return true;
        }
    }

    @Override
    byte @Nullable [] read() throws IOException {
        input.mark(1);
        if (input.read() < 0) {
            return null;
        }
        input.reset();
        place++;
        int length = cluster.recordSize();
        boolean numbered = fixedWithNumbers;
        if (!cluster.fixed()) {
            int descriptor = word();
            // A descriptor word is a halfword length and two zero bytes; anything else is a fullword length.
            boolean fullword = (descriptor & 0xFFFF) != 0 || cluster.recordSize() > Short.MAX_VALUE;
            numbered = fullword && isRelative();
            length = (fullword ? descriptor : descriptor >>> Short.SIZE) - (numbered ? 2 * WORD : WORD);
            if (length <= 0 || length > cluster.recordSize()) {
                throw fault("X'%08X' is not the descriptor word of a record of 1 to %d bytes"
                        .formatted(descriptor, cluster.recordSize()));
            }
        }
        number = numbered ? word() : number + 1;
        if (number < 1) {
            throw fault("its relative record number is " + number + "; the first slot is 1");
        }
        return bytes(length);
    }

    private int word() throws IOException {
        return ByteBuffer.wrap(bytes(WORD)).getInt();
    }

    private byte[] bytes(int length) throws IOException {
        byte[] bytes = input.readNBytes(length);
        if (bytes.length < length) {
            throw fault("the file ends after " + bytes.length + " of " + length + " bytes");
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
