package org.zcics.bench.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.zcics.bench.Comparison;
import org.zcics.bench.Scratch;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.RecordFormat;
import org.zcics.services.Regions;
import org.zcics.services.file.DataSets;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.store.Store;

/** The time of a READ by a random key, in a store of a million records and in one of a tenth as many. */
final class KeyedRead {
    private static final int READS = 30_000;

    private KeyedRead() {}

    static void compare(Scratch scratch, @Nullable String postgres) throws Exception {
        Path folder = scratch.folder();
        try (Application application = Application.open(scratch.compile("bench/keyed-read"));
                Region large = region(application, folder, postgres, 1_000_000);
                Region small = region(application, folder, postgres, 100_000)) {
            new Comparison("microseconds")
                    .figure("1,000,000 records", () -> read(large, 1_000_000))
                    .figure("100,000 records", () -> read(small, 100_000))
                    .print(StoreBenchmarks.WARM_UP_TURNS);
            System.out.println("The heap is limited to " + (Runtime.getRuntime().maxMemory() >> 20) + " MB.");
        }
    }

    private static Region region(Application application, Path folder, @Nullable String postgres, int records)
            throws IOException, SQLException {
        String name = "records" + records;
        Store store = postgres == null ? Store.sqlite(folder.resolve(name)) : Store.postgres(newSchema(postgres, name));
        Region region = Regions.builder(application).store(store).build();
        Path file = folder.resolve(name + ".txt");
        try (BufferedWriter lines = Files.newBufferedWriter(file)) {
            for (int key = 0; key < records; key++) {
                lines.write("%010d\n".formatted(key));
            }
        }
        new DataSets(store, region.resources(), region.codePage())
                .load("RECORDS", file, RecordFormat.TEXT, true, count -> {});
        return region;
    }

    private static String newSchema(String url, String name) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                PreparedStatement create = connection.prepareStatement("CREATE SCHEMA " + name)) {
            create.execute();
        }
        return url + (url.contains("?") ? "&" : "?") + "currentSchema=" + name;
    }

    private static double read(Region region, int records) {
        byte[] request = ByteBuffer.allocate(3 * Integer.BYTES)
                .putInt(READS)
                .putInt(records)
                .putInt(ThreadLocalRandom.current().nextInt())
                .array();
        long start = System.nanoTime();
        Outcome outcome = region.run(new Attach("READ").commarea(request));
        if (!(outcome instanceof Outcome.Ended)) {
            throw new IllegalStateException(outcome.toString());
        }
        return (double) (System.nanoTime() - start) / 1e3 / READS;
    }
}
