package org.zcics.runtime.application;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/**
 * Collects an application's parts, from any threads. The same parts give the same jar, byte for byte, in whatever order
 * they come.
 */
public final class ApplicationBuilder {
    /** Local, so that the time zone leaves no trace in the jar. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final Map<String, String> attributes = new HashMap<>();
    private final String codePage;

    public ApplicationBuilder(String codePage) {
        this.codePage = codePage;
        attributes.put(Layout.FORMAT_ATTRIBUTE, String.valueOf(Layout.FORMAT));
        attributes.put(Layout.CODE_PAGE_ATTRIBUTE, codePage);
    }

    /** {@code translation} has the translator's files by path. Without any, the program is interpreted. */
    public ApplicationBuilder program(
            String name, LoadModule module, SourceMap sourceMap, Dialect dialect, Map<String, byte[]> translation) {
        add(
                Layout.description(name),
                manifest(Map.of(
                        Layout.DIALECT_ATTRIBUTE,
                        dialect.name(),
                        Layout.TRANSLATOR_ATTRIBUTE,
                        String.valueOf(Translation.VERSION))));
        add(Layout.image(name), module.toBytes());
        add(Layout.sourceMap(name), SourceMapFormat.write(sourceMap));
        translation.forEach(this::add);
        return this;
    }

    /** A name is a path with slashes, whose first part says what it is: {@code mapsets/MENU}. */
    public ApplicationBuilder resource(String name, byte[] content) {
        add(Layout.RESOURCES + name, content.clone());
        return this;
    }

    /** Has the jar carry files and manifest attributes that are Java's business, and that readers here pass over. */
    public synchronized ApplicationBuilder carry(Map<String, byte[]> foreignFiles, Map<String, String> forManifest) {
        foreignFiles.forEach(this::add);
        attributes.putAll(forManifest);
        return this;
    }

    synchronized void add(String entry, byte[] content) {
        if (files.putIfAbsent(entry, content) != null) {
            throw new IllegalArgumentException(entry + " is already in the application");
        }
    }

    private static byte[] manifest(Map<String, String> attributes) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        new TreeMap<>(attributes).forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            manifest.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The application, ready to run without a jar. Messages call it {@code name}. */
    public Application build(String name) {
        return new Application(name, new Entries.InMemory(Map.copyOf(files)), codePage);
    }

    /** Replaces {@code jar} in one step: a failure leaves the old one, and a region that has it open is undisturbed. */
    public void write(Path jar) throws IOException {
        Path partial = jar.resolveSibling(
                "." + jar.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                // First, which is where readers of jar streams look for it.
                put(zip, JarFile.MANIFEST_NAME, manifest(attributes));
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    put(zip, file.getKey(), file.getValue());
                }
            }
            Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
