package org.zcics.tests.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.cli.Zcics;
import org.zcics.tests.fixture.Invocation;
import org.zcics.tests.fixture.S3270;

/** The example, as the README runs it, with a real 3270 emulator. */
@Timeout(120)
class BankTest {
    private static final Path BANK = Path.of("../examples/bank");
    private static final String READY = "zcics ready: tn3270://";

    private static Thread region;
    private static String address;

    @BeforeAll
    static void serve(@TempDir Path data) throws IOException {
        PipedReader pipe = new PipedReader(1 << 16);
        PrintWriter out = new PrintWriter(new PipedWriter(pipe));
        region =
                new Thread(() -> Zcics.run(out, out, "run", BANK.toString(), "--port", "0", "--data", data.toString()));
        region.start();
        String line = new BufferedReader(pipe).readLine();
        assertThat(line).matches(READY + "127\\.0\\.0\\.1:\\d+ http://127\\.0\\.0\\.1:\\d+");
        address = line.substring(READY.length(), line.lastIndexOf(' '));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        region.interrupt();
        region.join();
    }

    /** The prefix N: keeps s3270 from TN3270E. */
    @ParameterizedTest
    @CsvSource({"'', 3279-4-E, connected-tn3270e", "N:, 3278-2, connected-3270"})
    void s3270CompletesAConversation(String prefix, String model, String state) throws Exception {
        String output = S3270.run("""
                Connect(%s%s)
                Wait(30,InputField)
                Query(ConnectionState)
                String("bank")
                Enter
                String("100040")
                Enter
                Ascii1(6,1,3,40)
                PF(5)
                PF(8)
                MoveCursor1(5,2)
                Enter
                Ascii1(6,1,3,40)
                PF(3)
                String("nope")
                Enter
                Ascii1(24,1,80)
                Quit
                """.formatted(prefix, address), "-model", model);
        assertThat(output.lines()).doesNotContain("error");
        assertThat(output)
                .containsSubsequence(
                        state, "Dale Dairy", "18,750.00-", "Orchard Press", "4,481.20", "NOPE IS NOT RECOGNISED");
    }

    @Test
    void theTourHolds(@TempDir Path data) {
        Invocation tour = zcics("run", BANK, "--data", data, "--script", BANK.resolve("tour.script"));
        assertThat(tour.succeeds().out()).contains("Dale Dairy", "Kiln Lane Pottery");
    }
}
