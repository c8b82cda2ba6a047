package org.zcics.services.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.PreparedStatement;

/** Copies an embedded store, even while a region is using it. */
public final class Backup {
    private Backup() {}

    /** Makes {@code target} a store that holds what {@code source} had committed at one moment. */
    public static void copy(Path source, Path target) throws IOException {
        Path original = source.resolve(SqliteStore.FILE_NAME);
        Path copy = target.resolve(SqliteStore.FILE_NAME);
        if (!Files.exists(original)) {
            throw new StoreException("there is no store in " + source);
        }
        // A log left from another database would be replayed into the copy.
        if (Files.exists(copy) || Files.exists(target.resolve(SqliteStore.FILE_NAME + "-wal"))) {
            throw new StoreException(target + " already holds a store; give a new folder");
        }
        FolderClaim claim = FolderClaim.take(target);
        Path partial = target.resolve(SqliteStore.FILE_NAME + ".partial");
        try (claim;
                SqliteDatabase database = new SqliteDatabase(original, Schema.SQLITE, true)) {
            Files.deleteIfExists(partial);
            database.read(connection -> {
                PreparedStatement vacuum = connection.prepared("VACUUM INTO ?");
                vacuum.setString(1, partial.toAbsolutePath().toString());
                vacuum.executeUpdate();
                try (SqliteConnection written = new SqliteConnection(partial, false, false)) {
                    Sql.execute(written.jdbc(), "PRAGMA journal_mode = WAL");
                }
                return true;
            });
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
