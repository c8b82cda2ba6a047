package org.zcics.bench.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.bench.Comparison;
import org.zcics.bench.Scratch;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.resource.TransactionDefinition;
import org.zcics.services.Regions;
import org.zcics.services.file.DataSets;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.store.Store;

/** Durable transfers by 16 clients: the bank's own program as a task, against plain JDBC on the same database. */
final class Transfers {
    static final int ACCOUNTS = 10_000;
    static final int FIRST_ACCOUNT = 200_000;
    static final int FIRST_BALANCE = 100_000_000;

    private static final int CLIENTS = 16;
    private static final Duration TURN = Duration.ofSeconds(2);

    /** Returns when the transfer is on disk. */
    interface Client {
        void transfer(String reference, String from, String to, int cents) throws SQLException;
    }

    private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    private final AtomicLong references = new AtomicLong(1_000_000_000);

    private Transfers() {}

    static void compare(Scratch scratch, @Nullable String postgres) throws Exception {
        Path folder = scratch.folder();
        Store store = postgres == null ? Store.sqlite(folder) : Store.postgres(postgres);
        Transfers benchmark = new Transfers();
        try (Application bank = Application.open(scratch.compile("examples/bank"));
                Region region = Regions.builder(bank)
                        .resources(Resources.of(bank)
                                .plus(new Resources.Builder()
                                        .add(new TransactionDefinition("MOVE", "BANKMOVE"))
                                        .build()))
                        .store(store)
                        .build()) {
            DataSets dataSets = new DataSets(store, region.resources(), region.codePage());
            List<String> accounts = IntStream.range(0, ACCOUNTS)
                    .mapToObj(number -> "%d%-32s+%d".formatted(FIRST_ACCOUNT + number, "Holder", FIRST_BALANCE))
                    .toList();
            dataSets.load(
                    "ACCOUNTS",
                    Files.write(folder.resolve("accounts.txt"), accounts),
                    RecordFormat.TEXT,
                    true,
                    count -> {});
            LongAdder made = new LongAdder();
            try (PlainBank plain =
                    new PlainBank(postgres == null ? "jdbc:sqlite:" + folder.resolve("zcics.db") : postgres)) {
                Comparison sides = new Comparison("transfers/s");
                sides.figure("zcics", benchmark.side(() -> (reference, from, to, cents) -> {
                    transfer(region, reference + from + to + StringUtils.leftPad(String.valueOf(cents), 9, '0') + " ");
                    made.increment();
                }));
                sides.figure("JDBC, read then update", benchmark.side(plain::readingClient));
                sides.figure("JDBC, update in place", benchmark.side(plain::blindClient));
                sides.print(StoreBenchmarks.WARM_UP_TURNS);
            }
            long stored = dataSets.list().stream()
                    .filter(it -> it.files().contains("TRANSFER"))
                    .mapToLong(DataSets.Summary::records)
                    .sum();
            if (stored != made.sum()) {
                throw new IllegalStateException(made + " transfers were counted, and " + stored + " are stored");
            }
        } finally {
            benchmark.threads.shutdown();
        }
    }

    private static void transfer(Region region, String request) {
        Outcome outcome =
                region.run(new Attach("MOVE").commarea(region.codePage().encode(request)));
        if (!(outcome instanceof Outcome.Ended)) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private Comparison.Figure side(Callable<Client> connect) throws Exception {
        List<Client> clients = new ArrayList<>();
        while (clients.size() < CLIENTS) {
            clients.add(connect.call());
        }
        return () -> {
            long start = System.nanoTime();
            long count = 0;
            for (Future<Long> done : threads.invokeAll(clients.stream()
                    .<Callable<Long>>map(client -> () -> work(client, start + TURN.toNanos()))
                    .toList())) {
                count += done.get();
            }
            return count * 1e9 / (double) (System.nanoTime() - start);
        };
    }

    private long work(Client client, long end) throws SQLException {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        long count = 0;
        for (; System.nanoTime() < end; count++) {
            int from = random.nextInt(ACCOUNTS);
            int to = (from + 1 + random.nextInt(ACCOUNTS - 1)) % ACCOUNTS;
            client.transfer(
                    String.valueOf(references.incrementAndGet()),
                    String.valueOf(FIRST_ACCOUNT + from),
                    String.valueOf(FIRST_ACCOUNT + to),
                    1 + random.nextInt(5000));
        }
        return count;
    }
}
