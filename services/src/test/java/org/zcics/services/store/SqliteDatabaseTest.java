package org.zcics.services.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteDatabaseTest {
    private static final Key KEY = Key.of(Key.FIRST_DATA_SET).plus(1);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve(SqliteFolder.FILE_NAME);
    }

    private void fill() {
        try (Store store = Store.sqlite(folder)) {
            store.session().write(new Changes().put(KEY, new byte[] {7}));
        }
    }

    private static Schema withStep(String... statements) {
        return new Schema(
                Schema.SQLITE.readVersion(),
                Schema.SQLITE.writeVersion(),
                List.of(Schema.SQLITE.steps().get(0), List.of(statements)));
    }

    @Test
    void aMigrationKeepsTheRecordsAndShutsOutTheEarlierRelease() throws IOException {
        fill();
        try (SqliteDatabase later =
                new SqliteDatabase(file(), withStep("ALTER TABLE zcics_records ADD note TEXT"), false)) {
            byte[] value = later.read(connection -> Sql.get(connection.prepared(Sql.GET + " AND note IS NULL"), KEY));
            assertThat(value).containsExactly(7);
        }
        byte[] before = Files.readAllBytes(file());

        assertThatThrownBy(() -> Store.sqlite(folder)).hasMessageContaining("has version 2");

        assertThat(file()).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(SqliteFolder.FILE_NAME, "lock");
    }

    @Test
    void aMigrationThatFailsChangesNothing() {
        fill();
        try (SqliteDatabase later =
                new SqliteDatabase(file(), withStep("DELETE FROM zcics_records", "NONSENSE"), false)) {
            assertThatThrownBy(later::open).isInstanceOf(StoreException.class);
        }
        try (Store store = Store.sqlite(folder)) {
            assertThat(store.session().get(KEY)).containsExactly(7);
        }
    }

    @Test
    void locksAloneMakeNoDatabase() {
        try (Store store = Store.sqliteOnDemand(folder.resolve("new"))) {
            UnitOfWork work = new UnitOfWork(store);
            assertThat(work.lock(KEY, true)).isTrue();
            work.commit();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderHasOneWriterAtATime() {
        try (Store first = Store.sqlite(folder)) {
            assertThatThrownBy(() -> Store.sqlite(folder)).hasMessageContaining("in use by another region");
            first.session().write(new Changes().put(KEY, new byte[] {7}));
        }
        try (Store second = Store.sqlite(folder)) {
            assertThat(second.session().get(KEY)).containsExactly(7);
        }
    }

    @Test
    void aFolderMayHaveAnyName() {
        Path odd = folder.resolve("a b?c#d%20e");
        try (Store store = Store.sqlite(odd)) {
            store.session().write(new Changes().put(KEY, new byte[] {7}));
        }
        assertThat(odd.resolve(SqliteFolder.FILE_NAME)).exists();
    }
}
