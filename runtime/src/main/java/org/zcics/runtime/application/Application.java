package org.zcics.runtime.application;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.module.LoadModule;

/**
 * Compiled programs and their resources. Nothing is read until it is asked for, and nothing is kept, so programs that
 * never run cost nothing. Damage found that late is an {@link UncheckedIOException} whose cause names jar and entry.
 * Safe for many threads.
 */
public final class Application implements Closeable {
    private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};

    private final String name;
    private final Entries entries;
    private final String codePage;

    Application(String name, Entries entries, String codePage) {
        this.name = name;
        this.entries = entries;
        this.codePage = codePage;
    }

    /** Going by its name. */
    public static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(path);
    }

    /**
     * Applications of one code page as one, which closes them when it is closed. Nothing checks here that their names
     * differ. {@code resources} take the place of their own of those names.
     */
    public static Application join(List<Application> parts, Map<String, byte[]> resources) {
        Map<String, byte[]> shared = new HashMap<>();
        resources.forEach((resource, content) -> shared.put(Layout.RESOURCES + resource, content));
        List<Entries> all = new ArrayList<>(List.of(new Entries.InMemory(shared)));
        parts.forEach(part -> all.add(part.entries));
        String names = parts.stream().map(Application::toString).collect(Collectors.joining(", "));
        return new Application(names, new Entries.Joined(all), parts.get(0).codePage);
    }

    /** Opens a jar, or says in a {@link FileFormatException} why it is not an application that can run here. */
    public static Application open(Path jar) throws IOException {
        String name = jar.toString();
        Entries entries = new Entries.InJar(zip(jar));
        try {
            Attributes manifest =
                    attributes(read(name, entries, JarFile.MANIFEST_NAME).orElse(new byte[0]));
            String format = manifest.getValue(Layout.FORMAT_ATTRIBUTE);
            String codePage = manifest.getValue(Layout.CODE_PAGE_ATTRIBUTE);
            if (format != null && !format.equals(String.valueOf(Layout.FORMAT))) {
                throw new FileFormatException(
                        name,
                        "the jar has format " + format + ", and this zcics reads format " + Layout.FORMAT
                                + ": use a newer zcics, or compile it again");
            }
            if (format == null || codePage == null) {
                throw new FileFormatException(name, "not a zcics application: zcicsc did not make this jar");
            }
            return new Application(name, entries, codePage);
        } catch (IOException e) {
            entries.close();
            throw e;
        }
    }

    private static ZipFile zip(Path jar) throws IOException {
        try (InputStream stream = Files.newInputStream(jar)) {
            byte[] start = stream.readNBytes(ZIP_MAGIC.length);
            if (!Arrays.equals(start, 0, start.length, ZIP_MAGIC, 0, start.length)) {
                throw new FileFormatException(jar.toString(), "not a zcics application: it is not a jar");
            }
        }
        try {
            return new ZipFile(jar.toFile());
        } catch (ZipException e) {
            throw new FileFormatException(jar.toString(), "the jar is cut off or damaged");
        }
    }

    /** The name of the code page that its text is in. */
    public String codePage() {
        return codePage;
    }

    /** In alphabetical order. */
    public List<String> programNames() {
        return names(Layout.PROGRAMS, Layout.DESCRIPTION);
    }

    public Optional<PackedProgram> program(String program) {
        try {
            Optional<byte[]> description = read(name, entries, Layout.description(program));
            return description.isEmpty() ? Optional.empty() : Optional.of(program(program, description.get()));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private PackedProgram program(String program, byte[] description) throws IOException {
        Attributes attributes = attributes(description);
        boolean usable = isOfThisTranslator(attributes);
        try {
            return new PackedProgram(
                    program,
                    LoadModule.parse(name + ", program " + program, require(Layout.image(program))),
                    SourceMapFormat.read(require(Layout.sourceMap(program))),
                    Dialect.valueOf(String.valueOf(attributes.getValue(Layout.DIALECT_ATTRIBUTE))),
                    path -> usable ? entry(path).orElse(null) : null);
        } catch (IllegalArgumentException e) {
            throw new FileFormatException(name, "program " + program + " is damaged: " + e.getMessage());
        }
    }

    /** Whether any program must be interpreted, because another version of the translator made its classes. */
    public boolean hasUnusableClasses() throws IOException {
        for (String program : programNames()) {
            if (!isOfThisTranslator(attributes(require(Layout.description(program))))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOfThisTranslator(Attributes program) {
        return String.valueOf(Translation.VERSION).equals(program.getValue(Layout.TRANSLATOR_ATTRIBUTE));
    }

    /** The whole names of the resources that start with {@code prefix}, in alphabetical order. */
    public List<String> resourceNames(String prefix) {
        return names(Layout.RESOURCES, "").stream()
                .filter(resource -> resource.startsWith(prefix))
                .toList();
    }

    public Optional<byte[]> resource(String resource) {
        return entry(Layout.RESOURCES + resource);
    }

    /** Whether {@code other} has a program of this name that runs the same, from the same source lines. */
    public boolean hasSameProgram(String program, Application other) {
        return Stream.of(Layout.description(program), Layout.image(program), Layout.sourceMap(program))
                .allMatch(path -> Arrays.equals(
                        entry(path).orElse(null), other.entry(path).orElse(null)));
    }

    /** A copy that outlasts this application, and whatever becomes of its jars. */
    public Application inMemory() {
        return inMemory(Layout::isOwn);
    }

    /** Likewise one program. */
    public Application onlyProgram(String program) {
        return inMemory(Layout.entriesOf(program));
    }

    /** Likewise the resources whose names start with one of {@code prefixes}. */
    public Application onlyResources(String... prefixes) {
        return inMemory(
                entry -> Arrays.stream(prefixes).anyMatch(prefix -> entry.startsWith(Layout.RESOURCES + prefix)));
    }

    private Application inMemory(Predicate<String> wanted) {
        return new Application(name, new Entries.InMemory(files(wanted)), codePage);
    }

    /** A builder that has all of this, to write it as a jar. */
    public ApplicationBuilder toBuilder() {
        ApplicationBuilder builder = new ApplicationBuilder(codePage);
        files(Layout::isOwn).forEach(builder::add);
        return builder;
    }

    private Map<String, byte[]> files(Predicate<String> wanted) {
        Map<String, byte[]> files = new HashMap<>();
        entries.names()
                .filter(wanted)
                .forEach(path -> files.put(path, entry(path).orElseThrow()));
        return files;
    }

    private Optional<byte[]> entry(String entry) {
        try {
            return read(name, entries, entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private List<String> names(String before, String after) {
        return entries.names()
                .filter(entry -> entry.startsWith(before) && entry.endsWith(after))
                .map(entry -> entry.substring(before.length(), entry.length() - after.length()))
                .sorted()
                .toList();
    }

    private byte[] require(String entry) throws FileFormatException {
        return read(name, entries, entry)
                .orElseThrow(() -> new FileFormatException(name, "the jar is damaged: " + entry + " is missing"));
    }

    private static Optional<byte[]> read(String jar, Entries entries, String entry) throws FileFormatException {
        try {
            return entries.read(entry);
        } catch (IOException e) {
            throw new FileFormatException(jar, "the jar is damaged at " + entry + ": " + e.getMessage());
        }
    }

    /** What is not in manifest syntax has no attributes. */
    private static Attributes attributes(byte[] manifest) {
        try {
            return new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes();
        } catch (IOException e) {
            return new Attributes();
        }
    }

    @Override
    public void close() throws IOException {
        entries.close();
    }

    @Override
    public String toString() {
        return name;
    }
}
