package org.zcics.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.compiler.SourceKind;
import org.zcics.compiler.SourceTree;
import org.zcics.runtime.application.Application;

/**
 * The files that an application may be made from. They are polled, since notifications are slow on macOS, and missing
 * on shared folders and behind links.
 */
final class WatchedFiles {
    /** The key tells a file that an editor has renamed into place from the one that was there. */
    record Stamp(long size, FileTime modified, @Nullable Object key) {}

    private final List<Path> paths;
    private final List<Path> includes;
    private final Path dataFolder;

    WatchedFiles(List<Path> paths, List<Path> includes, Path dataFolder) {
        this.paths = paths;
        this.includes = includes;
        this.dataFolder = dataFolder.toAbsolutePath().normalize();
    }

    /** What cannot be read counts as absent; compiling will say why. */
    Map<Path, Stamp> stamps() {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path path : paths) {
            scan(path, Integer.MAX_VALUE, stamps);
            if (!Application.isJar(path) && !Files.isDirectory(path)) {
                scan(SourceTree.folderOf(path), 1, stamps);
            }
        }
        includes.forEach(folder -> scan(folder, 1, stamps));
        return stamps;
    }

    private void scan(Path start, int depth, Map<Path, Stamp> stamps) {
        try {
            Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean wanted = folder.equals(start)
                            || (!isScratch(folder)
                                    && !folder.toAbsolutePath().normalize().equals(dataFolder));
                    return wanted ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && (file.equals(start) || (!isScratch(file) && SourceKind.mayBeCompiled(file)))) {
                        stamps.put(
                                file,
                                new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException folderWentAway) {
            // The next scan sees what is left.
        }
    }

    /** Hidden, or an editor's backup. */
    private static boolean isScratch(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || (name.endsWith("~") && !Files.isDirectory(path));
    }
}
