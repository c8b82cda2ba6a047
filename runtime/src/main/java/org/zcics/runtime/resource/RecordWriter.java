package org.zcics.runtime.resource;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.text.CodePage;

/** Writes a cluster's records in the form that {@link RecordReader} reads. */
public final class RecordWriter implements FirstData.Sink {
    private final DataOutputStream output;
    private final RecordFormat format;
    private final Cluster cluster;
    private final CodePage codePage;
    private long count;
    private int lastNumber;

    public RecordWriter(OutputStream output, RecordFormat format, Cluster cluster, CodePage codePage) {
        this.output = new DataOutputStream(output);
        this.format = format;
        this.cluster = cluster;
        this.codePage = codePage;
    }

    @Override
    public void accept(int number, byte[] record) throws IOException {
        count++;
        if (format == RecordFormat.TEXT) {
            writeLine(number, record);
        } else {
            writeRaw(number, record);
        }
    }

    private void writeLine(int number, byte[] record) throws IOException {
        String text = codePage.decode(record);
        for (int at = 0; at < text.length(); at++) {
            if (Character.isISOControl(text.charAt(at)) && text.charAt(at) != '\t') {
                throw new IOException("record %d of %s holds X'%02X' at byte %d, which is not text; write it raw"
                        .formatted(count, cluster.name(), record[at], at + 1));
            }
        }
        if (text.isBlank() && cluster.organization() == Organization.KSDS) {
            throw new IOException("record %d of %s is all blanks, which a load would skip; write it raw"
                    .formatted(count, cluster.name()));
        }
        int length = text.length();
        while (cluster.fixed() && length > 1 && text.charAt(length - 1) == ' ') {
            length--;
        }
        for (lastNumber++; lastNumber < number; lastNumber++) {
            output.write('\n');
        }
        output.write((text.substring(0, length) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private void writeRaw(int number, byte[] record) throws IOException {
        boolean relative = cluster.organization() == Organization.RRDS;
        if (!cluster.fixed()) {
            int length = record.length + (relative ? 2 : 1) * Integer.BYTES;
            output.writeInt(relative || cluster.recordSize() > Short.MAX_VALUE ? length : length << Short.SIZE);
        }
        if (relative) {
            output.writeInt(number);
        }
        output.write(record);
        // A file defined with variable records may have put a shorter one into a fixed cluster.
        for (int at = record.length; cluster.fixed() && at < cluster.recordSize(); at++) {
            output.write(0);
        }
    }
}
