package org.zcics.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.services.store.Store;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where the store is. */
final class StoreOptions {
    private static final Path DEFAULT_FOLDER = Path.of("zcics-data");
    private static final String POSTGRES = "jdbc:postgresql:";

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec command;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded store and of dumps (default: zcics-data).")
    private @Nullable Path folder;

    @Option(
            names = "--store",
            paramLabel = "JDBC_URL",
            description = "A PostgreSQL store, as jdbc:postgresql://HOST:PORT/DATABASE?user=NAME.")
    private @Nullable String url;

    void check() {
        if (url != null && folder != null) {
            throw new ParameterException(command.commandLine(), "--data and --store exclude each other");
        }
        if (url != null && !url.startsWith(POSTGRES)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--store takes a URL that starts with " + POSTGRES + "//; for SQLite, use --data");
        }
    }

    Path folder() {
        return Objects.requireNonNullElse(folder, DEFAULT_FOLDER);
    }

    Store open() {
        check();
        return url == null ? Store.sqlite(folder()) : Store.postgres(url);
    }

    Store openForReading() {
        check();
        return url == null ? Store.sqliteForReading(folder()) : Store.postgres(url);
    }

    /** For the user list, which may be changed while a region runs. */
    Store openBesideRegion(boolean create) throws IOException {
        check();
        if (url != null) {
            return Store.postgres(url);
        }
        Store store = Store.sqliteBesideRegion(folder());
        if (create) {
            createPrivately(folder());
        } else if (store.isUnused()) {
            throw new InputException("there is no store in " + folder() + "; name the region's with --data");
        }
        return store;
    }

    /** It is about to hold password hashes. One that exists keeps the permissions that it was given. */
    private static void createPrivately(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    /** Without either option, a {@code test} run starts from the first data each time, and leaves no store behind. */
    Store openForRegion(boolean test) {
        if (url != null || folder != null) {
            return open();
        }
        return test ? Store.temporary() : Store.sqliteOnDemand(DEFAULT_FOLDER);
    }
}
