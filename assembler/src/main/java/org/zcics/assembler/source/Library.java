package org.zcics.assembler.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds macros, copy books and called routines by name, in any letter case: first among the added members, then in
 * each folder in turn, then among the built-in ones. Each file is read once. Safe for several threads.
 *
 * <p>Methods that read a file throw {@link UncheckedIOException} when they cannot.
 */
public final class Library {
    /** Built-in members are the resources {@code NAME.mac} and {@code NAME.cpy} in this folder. */
    private static final String BUILT_IN = "/org/zcics/assembler/library/";

    private static final List<String> MACRO = List.of(".MAC", "", ".CPY", ".ASM", ".HLASM");
    private static final List<String> COPY_BOOK =
            List.of(".CPY", ".CPZ", ".COPY", ".MAC", "", ".INC", ".ASM", ".HLASM", ".MLC");
    private static final List<String> ROUTINE = List.of(".MLC", ".ASM", ".HLASM");

    private static final Map<String, Optional<SourceFile>> BUILT_IN_MEMBERS = new ConcurrentHashMap<>();

    private final List<Path> folders;
    private final @Nullable Charset ebcdic;
    private final Map<String, SourceFile> added = new ConcurrentHashMap<>();
    private final Map<String, SourceFile> addedRoutines = new ConcurrentHashMap<>();
    private final Map<Path, Map<String, Path>> listings = new ConcurrentHashMap<>();
    private final Map<Path, SourceFile> files = new ConcurrentHashMap<>();

    public Library(List<Path> folders) {
        this(folders, null);
    }

    /** {@code ebcdic} is the code page of members that are saved as raw EBCDIC; by default IBM-1047. */
    public Library(List<Path> folders, @Nullable Charset ebcdic) {
        this.folders = List.copyOf(folders);
        this.ebcdic = ebcdic;
    }

    /** Makes {@code member} a macro and copy book with this name, such as the symbolic map of a mapset. */
    public void add(String name, SourceFile member) {
        added.put(upper(name), member);
    }

    /** Makes {@code source} the routine with this name, unless a folder has one. */
    public void addRoutine(String name, SourceFile source) {
        addedRoutines.put(upper(name), source);
    }

    /** The member that may define the macro with this name. */
    public Optional<SourceFile> macro(String name) {
        return member(name, MACRO);
    }

    public Optional<SourceFile> copyBook(String name) {
        return member(name, COPY_BOOK);
    }

    /** The assembler source of a called routine. */
    public Optional<SourceFile> routine(String name) {
        return find(name, ROUTINE).or(() -> Optional.ofNullable(addedRoutines.get(upper(name))));
    }

    /** Searches only the folders. {@code extensions} are in upper case with their dot, the preferred one first. */
    public Optional<SourceFile> find(String name, List<String> extensions) {
        for (Path folder : folders) {
            Map<String, Path> listing = listings.computeIfAbsent(folder, Library::list);
            for (String extension : extensions) {
                Path path = listing.get(upper(name) + extension);
                if (path != null) {
                    return Optional.of(files.computeIfAbsent(path, this::read));
                }
            }
        }
        return Optional.empty();
    }

    /** The macro or copy book that comes with zcics, whatever the folders hold. */
    public static Optional<SourceFile> builtIn(String name) {
        if (!Operands.isSymbol(name)) {
            return Optional.empty();
        }
        return BUILT_IN_MEMBERS.computeIfAbsent(
                upper(name), key -> resource(key + ".mac").or(() -> resource(key + ".cpy")));
    }

    /** The names of the added members and of the files in the folders, for suggestions. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(added.keySet());
        for (Path folder : folders) {
            listings.computeIfAbsent(folder, Library::list)
                    .keySet()
                    .forEach(file -> names.add(file.replaceFirst("\\.[^.]*$", "")));
        }
        return names;
    }

    private Optional<SourceFile> member(String name, List<String> extensions) {
        return Optional.ofNullable(added.get(upper(name)))
                .or(() -> find(name, extensions))
                .or(() -> builtIn(name));
    }

    private static Map<String, Path> list(Path folder) {
        Map<String, Path> listing = new HashMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            paths.sorted()
                    .filter(Files::isRegularFile)
                    .forEach(
                            path -> listing.putIfAbsent(upper(path.getFileName().toString()), path));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the folder " + folder, e);
        }
        return listing;
    }

    private SourceFile read(Path path) {
        try {
            return ebcdic == null ? SourceFile.read(path) : SourceFile.read(path, ebcdic);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path, e);
        }
    }

    private static Optional<SourceFile> resource(String fileName) {
        try (InputStream stream = Library.class.getResourceAsStream(BUILT_IN + fileName)) {
            return stream == null ? Optional.empty() : Optional.of(SourceFile.decode(fileName, stream.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the built-in member " + fileName, e);
        }
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
