package org.zcics.runtime.module;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linked program as a {@code .390} file holds it: an image that starts at address 0, and where to relocate it. */
public final class LoadModule {
    private static final byte[] MAGIC = "1002".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_LENGTH = 20;
    private static final int RELOCATION_LENGTH = 5;

    /** An address constant of {@code length} bytes. The load address is added to it, or subtracted if negative. */
    public record Relocation(int offset, int length) {
        public int size() {
            return Math.abs(length);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Relocated(int address, byte[] bytes) {}

    private final byte[] image;
    private final int entry;
    private final boolean amode31;
    private final boolean rmode31;
    private final List<Relocation> relocations;

    /** Task after task loads a program at the same address. */
    private volatile @Nullable Relocated latest;

    public LoadModule(byte[] image, int entry, boolean amode31, boolean rmode31, List<Relocation> relocations) {
        this.image = image.clone();
        this.entry = entry;
        this.amode31 = amode31;
        this.rmode31 = rmode31;
        this.relocations = List.copyOf(relocations);
    }

    /** Reads the contents of a {@code .390} file. {@code name} is how an error refers to it. */
    public static LoadModule parse(String name, byte[] file) throws FileFormatException {
        int compared = Math.min(file.length, MAGIC.length);
        if (!Arrays.equals(file, 0, compared, MAGIC, 0, compared)) {
            throw new FileFormatException(name, "not a .390 load module: it does not start with 1002");
        }
        requireLength(name, file, HEADER_LENGTH);
        ByteBuffer buffer = ByteBuffer.wrap(file).position(8);
        int length = buffer.getInt();
        int entry = buffer.getInt();
        int count = buffer.getInt();
        if (length < 0 || count < 0 || entry < 0 || entry > length) {
            throw new FileFormatException(name, "damaged load module: its length or entry point is impossible");
        }
        requireLength(name, file, HEADER_LENGTH + (long) length + (long) count * RELOCATION_LENGTH);
        byte[] image = new byte[length];
        buffer.get(image);
        List<Relocation> relocations = new ArrayList<>(count);
        for (int index = 1; index <= count; index++) {
            Relocation relocation = new Relocation(buffer.getInt(), buffer.get());
            int size = relocation.size();
            if (size == 0 || size > Long.BYTES || relocation.offset() < 0 || relocation.offset() > length - size) {
                throw new FileFormatException(
                        name, "damaged load module: relocation " + index + " is outside the code");
            }
            relocations.add(relocation);
        }
        return new LoadModule(image, entry, file[4] == 'T', file[5] == 'T', relocations);
    }

    private static void requireLength(String name, byte[] file, long needed) throws FileFormatException {
        if (file.length < needed) {
            throw new FileFormatException(
                    name, "the load module is cut off: it has " + file.length + " bytes and needs " + needed);
        }
    }

    /** The contents of this module's {@code .390} file. */
    public byte[] toBytes() {
        ByteBuffer buffer = ByteBuffer.allocate(HEADER_LENGTH + image.length + relocations.size() * RELOCATION_LENGTH);
        buffer.put(MAGIC).put(flag(amode31)).put(flag(rmode31)).put((byte) '?').put((byte) '?');
        buffer.putInt(image.length).putInt(entry).putInt(relocations.size()).put(image);
        for (Relocation relocation : relocations) {
            buffer.putInt(relocation.offset()).put((byte) relocation.length());
        }
        return buffer.array();
    }

    private static byte flag(boolean value) {
        return (byte) (value ? 'T' : 'F');
    }

    /** Copies the image to {@code storage} at {@code offset}, relocated to run at {@code address}. */
    public void loadInto(byte[] storage, int offset, int address) {
        System.arraycopy(relocatedTo(address), 0, storage, offset, image.length);
    }

    /** Whether storage at {@code address} is still as {@link #loadInto} leaves it. */
    public boolean isLoadedAt(byte[] storage, int address) {
        return Arrays.equals(relocatedTo(address), 0, image.length, storage, address, address + image.length);
    }

    private byte[] relocatedTo(int address) {
        if (relocations.isEmpty()) {
            return image;
        }
        Relocated known = latest;
        if (known == null || known.address() != address) {
            known = new Relocated(address, relocate(address));
            latest = known;
        }
        return known.bytes();
    }

    private byte[] relocate(int address) {
        byte[] bytes = image.clone();
        for (Relocation relocation : relocations) {
            long carry = relocation.length() < 0 ? -address : address;
            for (int at = relocation.offset() + relocation.size() - 1; at >= relocation.offset(); at--) {
                carry += bytes[at] & 0xFF;
                bytes[at] = (byte) carry;
                carry >>= Byte.SIZE;
            }
        }
        return bytes;
    }

    /** A copy of the image, not relocated. */
    public byte[] image() {
        return image.clone();
    }

    public int length() {
        return image.length;
    }

    /** The offset of the entry point. */
    public int entry() {
        return entry;
    }

    public boolean amode31() {
        return amode31;
    }

    public boolean rmode31() {
        return rmode31;
    }

    public List<Relocation> relocations() {
        return relocations;
    }
}
