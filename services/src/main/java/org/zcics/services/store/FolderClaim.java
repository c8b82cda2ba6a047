package org.zcics.services.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The right to write to a store's folder. The operating system takes it back when the process ends, however it ends. */
final class FolderClaim implements AutoCloseable {
    /** Closing any channel to a file frees the process's lock on it, so a second claim must not get as far as opening one. */
    private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderClaim(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Makes the folder if need be. */
    static FolderClaim take(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path real = folder.toRealPath();
            FileChannel channel = null;
            if (CLAIMED.add(real)) {
                try {
                    channel = lock(real.resolve("lock"));
                } finally {
                    if (channel == null) {
                        CLAIMED.remove(real);
                    }
                }
            }
            if (channel == null) {
                throw new StoreException(
                        StoreException.Kind.REFUSED,
                        "the store in " + folder + " is in use by another region; stop that one, "
                                + "or share a PostgreSQL store with --store",
                        null);
            }
            return new FolderClaim(real, channel);
        } catch (IOException failure) {
            throw new StoreException(
                    StoreException.Kind.FAILED, "cannot keep a store in " + folder + ": " + describe(failure), failure);
        }
    }

    private static String describe(IOException failure) {
        if (failure instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    private static @Nullable FileChannel lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? channel : null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            CLAIMED.remove(folder);
        }
    }
}
