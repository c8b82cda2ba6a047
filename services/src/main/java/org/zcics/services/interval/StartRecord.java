package org.zcics.services.interval;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.zcics.services.region.Channel;
import org.zcics.services.store.Row;
import org.zcics.services.store.StoreException;

/** A protected START as the store holds it. Its key is the REQID and then a number that makes it unique. */
final class StartRecord {
    private static final int FORMAT = 1;

    private StartRecord() {}

    static byte[] toBytes(StartRequest request) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream output = new DataOutputStream(bytes)) {
            output.writeByte(FORMAT);
            for (String text :
                    List.of(request.transaction(), request.terminal(), request.requestId(), request.user())) {
                output.writeUTF(text);
            }
            output.writeLong(request.due().toEpochMilli());
            write(output, request.data());
            Channel channel = request.channel();
            output.writeBoolean(channel != null);
            if (channel != null) {
                output.writeUTF(channel.name());
                output.writeInt(channel.containers().size());
                for (Channel.Container container : channel.containers()) {
                    output.writeUTF(container.name());
                    write(output, container.data());
                    output.writeBoolean(container.isText());
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream output, byte[] data) throws IOException {
        output.writeInt(data.length);
        output.write(data);
    }

    /** Each is a batch of its own, so that a task stands for just one of them. */
    static StartRequest parse(Row row) {
        try (DataInputStream input = new DataInputStream(new ByteArrayInputStream(row.value()))) {
            if (input.readByte() != FORMAT) {
                throw new StoreException("a protected START in the store needs a later release of zcics");
            }
            return new StartRequest(
                    input.readUTF(),
                    input.readUTF(),
                    input.readUTF(),
                    row.key().toString(),
                    input.readUTF(),
                    Instant.ofEpochMilli(input.readLong()),
                    input.readNBytes(input.readInt()),
                    input.readBoolean() ? channel(input) : null,
                    row.key());
        } catch (IOException | IllegalArgumentException damaged) {
            throw new StoreException("a protected START in the store is damaged");
        }
    }

    private static Channel channel(DataInputStream input) throws IOException {
        String name = input.readUTF();
        List<Channel.Container> containers = new ArrayList<>();
        for (int count = input.readInt(); count > 0; count--) {
            containers.add(
                    new Channel.Container(input.readUTF(), input.readNBytes(input.readInt()), input.readBoolean()));
        }
        return new Channel(name, containers);
    }
}
