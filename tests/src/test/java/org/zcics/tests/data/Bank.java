package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.zcics.cli.Zcicsc;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.file.DataSets;
import org.zcics.services.store.Backup;
import org.zcics.services.store.Store;
import org.zcics.tests.fixture.Sources;

/** The example, compiled once, with a transaction SLOW that takes a second over one transfer. */
final class Bank {
    static final Path SOURCES = Path.of("../examples/bank");
    static final Path JAR = compile();

    private Bank() {}

    private static Path compile() {
        Path jar = Path.of("target", "bank-under-test.jar").toAbsolutePath();
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages);
        int status = Zcicsc.run(
                writer,
                writer,
                "compile",
                SOURCES.toString(),
                Sources.resource("data/slow").toString(),
                "-o",
                jar.toString());
        assertThat(status).as(messages.toString()).isZero();
        return jar;
    }

    /** In cents, by account. */
    static Map<String, Long> balances(List<String> records) {
        Map<String, Long> balances = new TreeMap<>();
        records.forEach(record -> balances.put(record.substring(0, 6), Long.parseLong(record.substring(38))));
        return balances;
    }

    static Map<String, Long> firstBalances() throws IOException {
        return balances(Files.readAllLines(SOURCES.resolve("ACCOUNTS.txt")));
    }

    /**
     * Checks, on a backup of a store that may be in use, that the balances are just what the recorded transfers make of
     * the first ones. Returns the references of those.
     */
    static Set<String> audit(Store store) throws IOException {
        List<String> accounts = new ArrayList<>();
        Map<String, Long> expected = firstBalances();
        Set<String> references = new HashSet<>();
        try (Application application = Application.open(JAR);
                Store copy = Store.temporary()) {
            Backup.copy(store, copy);
            DataSets dataSets = new DataSets(copy, Resources.of(application), CodePage.DEFAULT);
            dataSets.dumpLines("ACCOUNTS", accounts::add);
            dataSets.dumpLines("TRANSFER", record -> {
                long cents = Long.parseLong(record.substring(22));
                references.add(record.substring(0, 10).strip());
                expected.merge(record.substring(10, 16), -cents, Long::sum);
                expected.merge(record.substring(16, 22), cents, Long::sum);
            });
        }
        assertThat(total(balances(accounts))).as("the total").isEqualTo(total(firstBalances()));
        assertThat(balances(accounts)).isEqualTo(expected);
        return references;
    }

    private static long total(Map<String, Long> balances) {
        return balances.values().stream().mapToLong(Long::longValue).sum();
    }
}
