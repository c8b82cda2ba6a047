package org.zcics.runtime.application;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of an application, whether it has just been compiled or lies in a jar. */
sealed interface Entries extends Closeable {
    Stream<String> names();

    Optional<byte[]> read(String name) throws IOException;

    record InMemory(Map<String, byte[]> files) implements Entries {
        @Override
        public Stream<String> names() {
            return files.keySet().stream();
        }

        @Override
        public Optional<byte[]> read(String name) {
            return Optional.ofNullable(files.get(name)).map(byte[]::clone);
        }

        @Override
        public void close() {}
    }

    /** Of entries with the same name, the first part's counts. */
    record Joined(List<Entries> parts) implements Entries {
        @Override
        public Stream<String> names() {
            return parts.stream().flatMap(Entries::names).distinct();
        }

        @Override
        public Optional<byte[]> read(String name) throws IOException {
            for (Entries part : parts) {
                Optional<byte[]> content = part.read(name);
                if (content.isPresent()) {
                    return content;
                }
            }
            return Optional.empty();
        }

        @Override
        public void close() throws IOException {
            for (Entries part : parts) {
                part.close();
            }
        }
    }

    record InJar(ZipFile jar) implements Entries {
        @Override
        public Stream<String> names() {
            return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName);
        }

        @Override
        public Optional<byte[]> read(String name) throws IOException {
            ZipEntry entry = jar.getEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            try (InputStream stream = jar.getInputStream(entry)) {
                byte[] content = stream.readAllBytes();
                // ZipFile does not look at the checksum itself.
                CRC32 checksum = new CRC32();
                checksum.update(content);
                if (checksum.getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong");
                }
                return Optional.of(content);
            }
        }

        @Override
        public void close() throws IOException {
            jar.close();
        }
    }
}
