package org.zcics.services.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Where an embedded store lies, and the claim on it. A temporary folder is made when a record is first used. */
final class SqliteFolder implements AutoCloseable {
    static final String FILE_NAME = "zcics.db";

    private final boolean readOnly;
    private final boolean temporary;

    /** Null while a temporary folder has not been made. */
    private volatile @Nullable Path path;

    private volatile @Nullable SqliteDatabase database;
    private @Nullable FolderClaim claim;
    private boolean claims;
    private boolean closed;

    private SqliteFolder(@Nullable Path path, boolean readOnly) {
        this.path = path;
        this.readOnly = readOnly;
        temporary = path == null;
        claims = !readOnly;
    }

    static SqliteFolder temporary() {
        return new SqliteFolder(null, false);
    }

    static SqliteFolder unclaimed(Path path) {
        SqliteFolder folder = new SqliteFolder(path, false);
        folder.claims = false;
        return folder;
    }

    static SqliteFolder onDemand(Path path) {
        SqliteFolder folder = new SqliteFolder(path, false);
        // A folder that cannot be looked into may have users, so it must not pass for an empty one.
        boolean hidden = Files.isDirectory(path) && !Files.isExecutable(path);
        return hidden || folder.hasDatabase() ? at(path, false) : folder;
    }

    /**
     * Refuses now a folder that is in use or cannot be made, and a database of a later version. One that is damaged or
     * read-only may yet be mended, so that is left for each use to find.
     */
    static SqliteFolder at(Path path, boolean readOnly) {
        SqliteFolder folder = new SqliteFolder(path, readOnly);
        try {
            SqliteDatabase database = folder.database();
            if (folder.hasDatabase()) {
                database.open();
            }
            return folder;
        } catch (StoreException fault) {
            if (fault.kind() == StoreException.Kind.REFUSED || !folder.hasDatabase()) {
                folder.close();
                throw fault;
            }
            return folder;
        }
    }

    boolean isReadOnly() {
        return readOnly;
    }

    boolean hasDatabase() {
        Path folder = path;
        return folder != null && Files.exists(folder.resolve(FILE_NAME));
    }

    SqliteDatabase database() {
        SqliteDatabase current = database;
        return current == null ? claim() : current;
    }

    private synchronized SqliteDatabase claim() {
        if (closed) {
            throw new StoreException("the store is closed");
        }
        SqliteDatabase current = database;
        if (current == null) {
            Path folder = path == null ? makeTemporary() : path;
            path = folder;
            claim = claims ? FolderClaim.take(folder) : null;
            current = new SqliteDatabase(folder.resolve(FILE_NAME), Schema.SQLITE, readOnly);
            database = current;
        }
        return current;
    }

    private static Path makeTemporary() {
        try {
            return Files.createTempDirectory("zcics-store");
        } catch (IOException failure) {
            throw new StoreException(StoreException.Kind.FAILED, "cannot make a temporary store: " + failure, failure);
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (database != null) {
            database.close();
        }
        if (claim != null) {
            claim.close();
        }
        if (temporary && path != null) {
            delete(path);
        }
    }

    private static void delete(Path folder) {
        try {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        } catch (IOException failure) {
            LoggerFactory.getLogger(SqliteFolder.class)
                    .warn("The temporary store {} is left behind: {}", folder, failure.toString());
        }
    }
}
