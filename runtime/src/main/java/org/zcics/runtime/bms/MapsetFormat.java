package org.zcics.runtime.bms;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.module.FileFormatException;

/**
 * The stored form of a mapset: {@code ZBMS}, a version, and then each record's components in order. A list starts with
 * its size, and an enum constant is stored by name. A change that an older reader would misread takes a new version.
 */
final class MapsetFormat {
    private static final int MAGIC = 0x5A424D53;
    private static final int VERSION = 1;

    private MapsetFormat() {}

    static byte[] write(Mapset mapset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(MAGIC);
            out.writeShort(VERSION);
            out.writeUTF(mapset.name());
            out.writeUTF(mapset.dialect().name());
            out.writeInt(mapset.maps().size());
            for (PhysicalMap map : mapset.maps()) {
                writeMap(map, out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void writeMap(PhysicalMap map, DataOutputStream out) throws IOException {
        Placement placement = map.placement();
        out.writeUTF(map.name());
        out.writeByte(placement.rows());
        out.writeByte(placement.columns());
        out.writeByte(placement.line());
        out.writeByte(placement.column());
        out.writeBoolean(placement.fromRight());
        out.writeBoolean(placement.atBottom());
        out.writeByte(map.controls());
        out.writeBoolean(map.locatesCursor());
        out.writeInt(map.cursorField());
        out.writeInt(map.programAttributes().size());
        for (ExtendedAttribute attribute : map.programAttributes()) {
            out.writeUTF(attribute.name());
        }
        out.writeShort(map.symbolicLength());
        out.writeInt(map.fields().size());
        for (MapField field : map.fields()) {
            writeField(field, out);
        }
    }

    private static void writeField(MapField field, DataOutputStream out) throws IOException {
        out.writeShort(field.position());
        out.writeByte(field.attribute());
        out.writeLong(field.extended());
        out.writeBoolean(field.rightJustified());
        out.writeBoolean(field.zeroFilled());
        out.writeShort(field.entry());
        out.writeInt(field.parts().size());
        for (MapField.Part part : field.parts()) {
            out.writeShort(part.position());
            out.writeShort(part.length());
            for (byte[] bytes : List.of(part.initial(), part.inputEdit(), part.outputEdit())) {
                out.writeShort(bytes.length);
                out.write(bytes);
            }
        }
    }

    static Mapset read(String file, byte[] bytes) throws FileFormatException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != MAGIC) {
                throw new FileFormatException(file, "not a compiled mapset");
            }
            int version = in.readUnsignedShort();
            if (version > VERSION) {
                throw new FileFormatException(
                        file, "the mapset has format " + version + ", from a newer zcics; this one reads " + VERSION);
            }
            return new Mapset(in.readUTF(), Dialect.valueOf(in.readUTF()), readList(in, MapsetFormat::readMap));
        } catch (FileFormatException refused) {
            throw refused;
        } catch (IOException | IllegalArgumentException damaged) {
            throw new FileFormatException(file, "the mapset is damaged or cut off; compile it again");
        }
    }

    private static PhysicalMap readMap(DataInputStream in) throws IOException {
        PhysicalMap map = new PhysicalMap(
                in.readUTF(),
                new Placement(
                        in.readUnsignedByte(),
                        in.readUnsignedByte(),
                        in.readUnsignedByte(),
                        in.readUnsignedByte(),
                        in.readBoolean(),
                        in.readBoolean()),
                in.readUnsignedByte(),
                in.readBoolean(),
                in.readInt(),
                readList(in, stream -> ExtendedAttribute.valueOf(stream.readUTF())),
                in.readUnsignedShort(),
                readList(in, MapsetFormat::readField));
        if (!isConsistent(map)) {
            throw new IOException("map " + map.name() + " contradicts itself");
        }
        return map;
    }

    /** What the commands rely on without checking. */
    private static boolean isConsistent(PhysicalMap map) {
        Placement placement = map.placement();
        for (MapField field : map.fields()) {
            if (field.isNamed()
                    && (field.entry() < 0 || map.dataOffset(field) + field.length() > map.symbolicLength())) {
                return false;
            }
        }
        return Math.min(placement.columns(), Math.min(placement.line(), placement.column())) > 0
                && map.cursorField() >= PhysicalMap.NO_CURSOR
                && map.cursorField() < map.fields().size();
    }

    private static MapField readField(DataInputStream in) throws IOException {
        return new MapField(
                in.readUnsignedShort(),
                in.readUnsignedByte(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean(),
                in.readShort(),
                readList(in, MapsetFormat::readPart));
    }

    private static MapField.Part readPart(DataInputStream in) throws IOException {
        return new MapField.Part(
                in.readUnsignedShort(), in.readUnsignedShort(), readBytes(in), readBytes(in), readBytes(in));
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedShort()];
        in.readFully(bytes);
        return bytes;
    }

    private interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            list.add(reader.read(in));
        }
        return list;
    }
}
