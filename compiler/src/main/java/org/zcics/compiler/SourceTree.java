package org.zcics.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of an application, found in an order that does not depend on the file system. */
public final class SourceTree {
    private final List<Path> files = new ArrayList<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    /** Real paths, so that a file reached twice counts once, and a loop of links ends. */
    private final Set<Path> seen = new HashSet<>();

    private SourceTree() {}

    static SourceTree of(List<Path> paths) throws IOException {
        SourceTree tree = new SourceTree();
        for (Path path : paths) {
            if (Files.isRegularFile(path) && SourceKind.of(path) == SourceKind.OTHER) {
                throw new IOException(path + ": not a source; those end in " + SourceKind.EXTENSIONS);
            }
            tree.add(path);
        }
        if (tree.files.isEmpty()) {
            throw new IOException(paths.stream().map(Path::toString).collect(Collectors.joining(", "))
                    + ": nothing to compile; sources end in " + SourceKind.EXTENSIONS);
        }
        return tree;
    }

    private void add(Path path) throws IOException {
        if (!seen.add(path.toRealPath())) {
            return;
        }
        if (Files.isDirectory(path)) {
            folders.add(path);
            addFolder(path);
        } else {
            folders.add(folderOf(path));
            if (SourceKind.of(path) != SourceKind.MEMBER) {
                files.add(path);
            }
        }
    }

    /** A load module beside a source of its name is that source's old output. */
    private void addFolder(Path folder) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
        Set<String> sources = entries.stream()
                .filter(entry -> SourceKind.of(entry).isProgramSource() || SourceKind.of(entry) == SourceKind.MAPSET)
                .map(SourceKind::memberName)
                .collect(Collectors.toSet());
        for (Path entry : entries) {
            boolean wanted = switch (SourceKind.of(entry)) {
                case JAR, OTHER -> false;
                case LOAD_MODULE -> !sources.contains(SourceKind.memberName(entry));
                default -> true;
            };
            if (wanted || Files.isDirectory(entry)) {
                add(entry);
            }
        }
    }

    public static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of("") : parent;
    }

    /** Those to compile, without macros and copy books. */
    List<Path> files() {
        return files;
    }

    /** Where macros and copy books may lie. */
    Set<Path> folders() {
        return folders;
    }
}
