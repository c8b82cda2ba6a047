package org.zcics.cobol.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;

/** Finds COBOL copy books, which may share their names with the assembler's. */
public final class CopyBooks {
    private static final String BUILT_IN = "/org/zcics/assembler/library/";
    private static final List<String> EXTENSIONS = List.of(".CPY", ".COPY", "", ".CBL", ".COB");
    private static final Pattern PROGRAM = Pattern.compile("(?i)PROGRAM-ID");
    private static final Pattern ASSEMBLER = Pattern.compile("[A-Z@#$][A-Z0-9@#$_]* +(?:DS|DC|EQU|DSECT)(?: |$)");

    private CopyBooks() {}

    /** Makes generated text, such as a symbolic map, the COBOL copy book with this name. */
    public static void add(Library library, String name, String text) {
        library.add(name + ".cpz", SourceFile.of(name + ".cpz", text));
    }

    /** Whether a file that is named like a program is only a copy book of one of {@code sources}. */
    public static boolean isCopyBook(SourceFile file, List<SourceFile> sources) {
        Pattern copy = Pattern.compile("(?i)\\bCOPY +['\"]?" + Pattern.quote(file.memberName()) + "(?![\\w-])");
        return file.lines().stream().noneMatch(PROGRAM.asPredicate())
                && sources.stream().flatMap(source -> source.lines().stream()).anyMatch(copy.asPredicate());
    }

    static Optional<SourceFile> find(Library library, String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
        return library.copyBook(name + ".CPZ")
                .or(() -> EXTENSIONS.stream()
                        .flatMap(extension -> library.find(name, List.of(extension)).stream())
                        .filter(file -> file.lines().stream()
                                .noneMatch(line -> ASSEMBLER.matcher(line).lookingAt()))
                        .findFirst())
                .or(() -> builtIn(name));
    }

    private static Optional<SourceFile> builtIn(String name) {
        try (InputStream stream = Library.class.getResourceAsStream(BUILT_IN + name + ".cpz")) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(SourceFile.decode(name + ".cpz", stream.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the built-in copy book " + name, e);
        }
    }
}
