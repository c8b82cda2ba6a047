package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.services.Regions;
import org.zcics.services.region.Region;
import org.zcics.services.store.Key;
import org.zcics.services.store.Store;
import org.zcics.services.store.UnitOfWork;
import org.zcics.tests.data.Probe.Field;

/** A fault of the store fails the tasks that meet it. The region stays up, and carries on when the cause is gone. */
class FaultTest {
    private static final String READ = "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY)";
    private static final String READ_UPDATE = READ + " UPDATE";
    private static final String REWRITE = "REWRITE FILE('PEOPLE') FROM(AREA) LENGTH(20)";
    private static final String SEND = "SEND TEXT FROM(AREA)";
    private static final Probe PROBE = new Probe(List.of(READ, READ_UPDATE, REWRITE, SEND), "ibm");

    @TempDir
    Path folder;

    private static Region region(Store store) {
        return Regions.builder(PROBE.application()).store(store).build();
    }

    private static ProbeTask task(Region region) {
        return new ProbeTask(region, PROBE).set(Field.KEY, "0010");
    }

    private void fill() {
        try (Region region = region(Store.sqlite(folder))) {
            ProbeTask task = task(region);
            assertThat(List.of(task.run(READ), task.end())).containsOnly("NORMAL");
        }
    }

    private static ProbeTask rename(Region region) {
        ProbeTask task = task(region);
        assertThat(task.run(READ_UPDATE)).isEqualTo("NORMAL");
        assertThat(List.of(task.set(Field.AREA, "0010Amy   Oslo").run(REWRITE), task.run(SEND)))
                .containsOnly("NORMAL");
        return task;
    }

    private static String name(Region region) {
        ProbeTask task = task(region);
        assertThat(List.of(task.run(READ), task.end())).containsOnly("NORMAL");
        return task.text(Field.AREA).substring(4, 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4096})
    void aDamagedStoreGivesIoerrUntilItIsMended(int from) throws IOException {
        fill();
        Path file = folder.resolve("zcics.db");
        byte[] good = Files.readAllBytes(file);
        byte[] bad = good.clone();
        Arrays.fill(bad, from, bad.length, (byte) 'x');
        Files.write(file, bad);
        try (Region region = region(Store.sqlite(folder))) {
            ProbeTask task = task(region);
            assertThat(task.run(READ)).isEqualTo("IOERR/120");
            assertThat(file).hasBinaryContent(bad);
            Files.write(file, good);
            assertThat(List.of(task.run(READ), task.end())).containsOnly("NORMAL");
        }
    }

    @Test
    void aReadOnlyStoreIsReadButBacksOutEveryChange() {
        fill();
        try (Region region = region(Store.sqliteForReading(folder))) {
            ProbeTask task = rename(region);
            assertThat(task.end()).isEqualTo("ABEND/ASPF");
            assertThat(task.sent()).isZero();
            assertThat(name(region)).isEqualTo("Ann");
        }
    }

    @Test
    void aTaskThatHasLostItsLocksCannotCommit() throws Exception {
        try (Region region = region(Store.postgres(Postgres.newStore()))) {
            ProbeTask task = rename(region);
            Postgres.dropConnections();
            assertThat(task.set(Field.KEY, "0020").run(READ)).isEqualTo("IOERR/120");
            assertThat(task.end()).isEqualTo("ABEND/ASPF");
            assertThat(task.sent()).isZero();

            assertThat(name(region)).isEqualTo("Ann");
            assertThat(rename(region).end()).isEqualTo("NORMAL");
            assertThat(name(region)).isEqualTo("Amy");
        }
    }

    @Test
    void aConnectionLostInTheCommitLeavesTheTaskInDoubt() throws Exception {
        try (Region region = region(Store.postgres(Postgres.newStore()))) {
            ProbeTask task = rename(region);
            Postgres.dropConnections();
            assertThat(task.end()).isEqualTo("ABEND/ASPI");
            assertThat(task.sent()).isZero();
        }
    }

    @Test
    void aNewerPostgresStoreIsRefused() throws SQLException {
        String url = Postgres.newStore();
        Store.postgres(url).close();
        Postgres.execute(url, "UPDATE zcics_schema SET version = 99");

        assertThatThrownBy(() -> Store.postgres(url + "&password=secret"))
                .hasMessageContaining("has version 99")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aUnitOfWorkMayLockMoreRecordsThanPostgresHasLocks() {
        try (Store store = Store.postgres(Postgres.newStore())) {
            Key space = Key.of(Key.FIRST_DATA_SET);
            UnitOfWork large = new UnitOfWork(store);
            UnitOfWork other = new UnitOfWork(store);
            IntStream.range(0, 100_000).forEach(number -> large.lock(space.plus(number), true));

            assertThat(other.lock(space.plus(99_999), false)).isFalse();
            large.commit();
            assertThat(other.lock(space.plus(99_999), false)).isTrue();
            other.commit();
        }
    }

    @Test
    void aRegionOutlastsAFullDiskRefusesASecondAndFinishesItsTasksOnSigterm() throws Exception {
        Path data = folder.resolve("data");
        try (RegionProcess region = new RegionProcess(Bank.JAR, List.of("--data", data.toString()), folder).start()) {
            assertThat(transfer(region, "BEFORE")).contains(Teller.MADE);
            assertThatThrownBy(() -> Store.sqlite(data)).hasMessageContaining("in use by another region");

            limitFileSize(region, "1024");
            assertThat(transfer(region, "FULL")).contains("ASPF").doesNotContain(Teller.MADE);
            limitFileSize(region, "unlimited");
            assertThat(transfer(region, "AFTER")).contains(Teller.MADE);

            try (Teller teller = new Teller(region.port())) {
                teller.type("SLOW");
                while (!region.log().contains("SLOW has begun")) {
                    Thread.sleep(10);
                }
                region.terminate();
                assertThat(teller.receive()).contains("SLOW is done");
            }
            region.awaitEnd();
            assertThat(region.log()).contains("its changes were backed out: the store");
        }
        try (Store store = Store.sqlite(data)) {
            assertThat(Bank.audit(store)).containsOnly("BEFORE", "AFTER", "SLOW");
        }
    }

    private static String transfer(RegionProcess region, String reference) throws IOException {
        try (Teller teller = new Teller(region.port())) {
            return teller.startTransfers().transfer("100010", "100020", 5, reference);
        }
    }

    /** To the process, that is as good as a full disk. */
    private static void limitFileSize(RegionProcess region, String bytes) throws InterruptedException {
        try {
            assertThat(new ProcessBuilder("prlimit", "--pid", String.valueOf(region.pid()), "--fsize=" + bytes + ":")
                            .start()
                            .waitFor())
                    .isZero();
        } catch (IOException missing) {
            assertThat(System.getenv("CI"))
                    .as("prlimit must be installed for CI")
                    .isNotEqualTo("true");
            abort("prlimit is not installed");
        }
    }
}
