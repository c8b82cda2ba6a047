package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.services.store.Store;

/**
 * Kills regions and their database at random moments while 16 clients transfer money. {@code -Dzcics.rounds=200} makes
 * a long run of it.
 */
class CrashTest {
    private static final int ROUNDS = Integer.getInteger("zcics.rounds", 4);
    private static final int CLIENTS = 16;

    private final Random random = new Random(6);
    private final List<RegionProcess> regions = new ArrayList<>();
    private final List<Thread> clients = new ArrayList<>();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final AtomicLong references = new AtomicLong();
    private final List<LongAdder> madeByRegion = List.of(new LongAdder(), new LongAdder());
    private volatile boolean over;

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        over = true;
        regions.forEach(RegionProcess::close);
        for (Thread client : clients) {
            client.join();
        }
    }

    @Test
    void aRegionOnSqliteLosesNothing() throws Exception {
        Path data = folder.resolve("data");
        begin(1, List.of("--data", data.toString()));
        for (int round = 1; round <= ROUNDS; round++) {
            awaitRandomMoment();
            restart(regions.get(0), round % 4 == 0);
            audit(() -> Store.sqliteForReading(data));
        }
        report("SQLite", () -> Store.sqliteForReading(data));
    }

    @Test
    void twoRegionsOnPostgresLoseNothing() throws Exception {
        String url = Postgres.newStore();
        begin(2, List.of("--store", url));
        for (int round = 1; round <= ROUNDS; round++) {
            awaitRandomMoment();
            switch (round % 4) {
                case 1 -> restart(regions.get(0), false);
                case 2 -> Postgres.crash();
                case 3 -> restart(regions.get(1), false);
                default -> Postgres.restart();
            }
            awaitRandomMoment();
            audit(() -> Store.postgres(url));
        }
        report("PostgreSQL", () -> Store.postgres(url));
    }

    private void begin(int regionCount, List<String> options) throws IOException {
        while (regions.size() < regionCount) {
            regions.add(new RegionProcess(Bank.JAR, options, folder).start());
        }
        List<String> accounts = List.copyOf(Bank.firstBalances().keySet());
        for (int number = 0; number < CLIENTS; number++) {
            int region = number % regionCount;
            Random own = new Random(number);
            Thread client = new Thread(() -> keepTransferring(region, accounts, own));
            clients.add(client);
            client.start();
        }
    }

    private void keepTransferring(int region, List<String> accounts, Random own) {
        while (!over) {
            try (Teller teller = new Teller(regions.get(region).port())) {
                teller.startTransfers();
                for (String answer = ""; !answer.toUpperCase(Locale.ROOT).contains("ABEND"); ) {
                    String reference = "R" + references.incrementAndGet();
                    answer = teller.transfer(
                            accounts.get(own.nextInt(accounts.size())),
                            accounts.get(own.nextInt(accounts.size())),
                            1 + own.nextInt(5000),
                            reference);

                    if (answer.contains(Teller.MADE)) {
                        acknowledged.add(reference);
                        madeByRegion.get(region).increment();
                    }
                }
            } catch (IOException regionIsDown) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        }
    }

    /** Waits until every region is making transfers again, by itself, and then a little longer. */
    private void awaitRandomMoment() throws InterruptedException {
        madeByRegion.forEach(LongAdder::reset);
        Instant limit = Instant.now().plus(Duration.ofMinutes(3));
        for (int region = 0; region < regions.size(); region++) {
            while (madeByRegion.get(region).sum() < 2 * CLIENTS) {
                assertThat(Instant.now()).as(regions.get(region)::log).isBefore(limit);
                Thread.sleep(5);
            }
        }
        Thread.sleep(random.nextInt(200));
    }

    /** With {@code twice}, the region is killed again while it recovers. */
    private void restart(RegionProcess region, boolean twice) throws Exception {
        region.kill();
        if (twice) {
            region.start();
            Thread.sleep(random.nextInt(1500));
            region.kill();
        }
        region.start().port();
    }

    private Set<String> audit(Supplier<Store> opener) throws IOException {
        Set<String> missing = new HashSet<>(acknowledged);
        try (Store store = opener.get()) {
            Set<String> stored = Bank.audit(store);
            missing.removeAll(stored);
            assertThat(missing)
                    .as("acknowledged transfers that are not in the store")
                    .isEmpty();
            return stored;
        }
    }

    private void report(String store, Supplier<Store> opener) throws Exception {
        stop();
        System.out.printf(
                "%s: %d rounds, %d transfers acknowledged, %d stored%n",
                store, ROUNDS, acknowledged.size(), audit(opener).size());
        regions.forEach(region -> assertThat(region.log()).doesNotContain("a fault in zcics", "AFCF"));
    }
}
