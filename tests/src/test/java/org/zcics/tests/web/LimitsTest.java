package org.zcics.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.web.WebServer;

/** Each refusal of bad HTTP and WebSocket input. A terminal that was there before must work after each. */
class LimitsTest {
    private static final Duration LONG = Duration.ofSeconds(30);
    private static final String POST = "POST /programs/QUIET HTTP/1.1\r\nHost: localhost\r\n";

    private static Served served;
    private static Client bystander;

    @BeforeAll
    static void serve() throws IOException {
        served = new Served(new WebServer.Limits(100, 2, 100_000, Duration.ofMinutes(5)));
        bystander = served.connect().terminal().send("type FORM", "key ENTER");
    }

    @AfterEach
    void othersAreStillServed() throws Exception {
        bystander.send("type here", "key PF1");
        assertThat(served.form.nextInput()).isEqualTo("PF1 2=here");
        bystander.showing("Form");
        served.get("/health").is(200);
    }

    @AfterAll
    static void stop() throws IOException {
        bystander.close();
        served.close();
    }

    private static void refuses(String request, int status) throws IOException {
        try (Client client = served.connect()) {
            client.write(request).answer().is(status, "\"error\"");
            assertThat(client.isClosed()).isTrue();
        }
    }

    @Test
    void malformedRequests() throws IOException {
        refuses("nonsense\r\n\r\n", 400);
        refuses("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n", 505);
        refuses("GET /health HTTP/1.1\r\n\r\n", 400);
        refuses("GET /health HTTP/1.1\r\nHost: localhost\r\nHost: localhost\r\n\r\n", 400);
        refuses(POST + "No colon\r\n\r\n", 400);
        refuses(POST + "Content-Length: -1\r\n\r\n", 400);
        refuses(POST + "Content-Length: 1\r\nContent-Length: 2\r\n\r\nab", 400);
        refuses(POST + Client.BYTES + "\r\nContent-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n", 400);
        refuses(POST + Client.BYTES + "\r\nTransfer-Encoding: chunked\r\n\r\nxyz\r\n", 400);
        refuses(POST + Client.BYTES + "\r\nTransfer-Encoding: gzip\r\n\r\n", 400);
        refuses(POST + Client.BYTES + "\r\nTransfer-Encoding: gzip, chunked\r\n\r\n0\r\n\r\n", 415);
    }

    @Test
    void oversizedRequests() throws IOException {
        refuses("GET /" + "a".repeat(4096) + " HTTP/1.1\r\n\r\n", 414);
        refuses(POST + "Cookie: " + "a".repeat(32 * 1024) + "\r\n\r\n", 431);
        refuses(POST + Client.BYTES + "\r\nContent-Length: 32764\r\n\r\n", 413);
        refuses(POST + Client.JSON + "\r\nContent-Length: 16777217\r\nExpect: 100-continue\r\n\r\n", 413);
        refuses(POST + Client.BYTES + "\r\nTransfer-Encoding: chunked\r\n\r\nFFFFFF\r\n" + "a".repeat(200_000), 413);
        refuses("GET /health HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1\r\n\r\n", 413);
    }

    @Test
    void largeBodiesShareTheirMemoryAndGiveItBack() throws IOException {
        served.ask("POST /programs/QUIET", (" ".repeat(140_000) + "{}").getBytes(UTF_8), Client.JSON)
                .is(503, "large requests");
        try (Client client = served.connect()) {
            for (int round = 0; round < 3; round++) {
                client.request("POST /programs/QUIET", (" ".repeat(130_000) + "{}").getBytes(UTF_8), Client.JSON)
                        .answer()
                        .is(200);
            }
        }
    }

    @Test
    void tooManyRequestsSentAhead() throws IOException {
        try (Client client = served.connect()) {
            client.write("GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(1000));
            assertThatThrownBy(() -> {
                        for (int answers = 0; answers < 1000; answers++) {
                            client.answer();
                        }
                    })
                    .isInstanceOfAny(EOFException.class, SocketException.class);
        }
    }

    @Test
    void tooManyLinksAtOnce() throws Exception {
        try (Client first = served.connect();
                Client second = served.connect()) {
            first.request("POST /programs/LEDGER", Served.commarea("WKEY1"), Client.BYTES);
            second.request("POST /programs/LEDGER", Served.commarea("WKEY2"), Client.BYTES);
            Served.await("both links", () -> links().size() == 2);
            Client.Answer third = served.ledger("RKEY3");
            third.is(503, "busy with 2 links");
            assertThat(third.headers()).containsKey("retry-after");
            served.get("/health").is(200);
            links().forEach(Task::purge);
            first.answer().is(500);
            second.answer().is(500);
            Served.await("a free place", () -> served.ledger("RKEY3").status() == 200);
        }
    }

    private static List<Task> links() {
        return served.region.tasks().stream()
                .filter(task -> task.terminal() == null)
                .toList();
    }

    @Test
    void tooManyConnections() throws Exception {
        try (Served small = new Served(new WebServer.Limits(1, 1, 0, LONG))) {
            try (Client only = small.connect().terminal()) {
                small.get("/health").is(503, "its 1 HTTP connections");
                only.send("type FORM", "key ENTER").showing("Form");
            }
            Served.await("a free place", () -> small.get("/health").status() == 200);
        }
    }

    @Test
    void clientsThatNeverFinish() throws Exception {
        try (Served hasty = new Served(new WebServer.Limits(100, 1, 0, Duration.ofMillis(500)));
                Client silent = hasty.connect();
                Client head = hasty.connect().write(POST);
                Client body = hasty.connect().write(POST + Client.BYTES + "\r\nContent-Length: 2\r\n\r\na");
                Client idle = hasty.connect().request("GET /health", new byte[0]);
                Client frame = hasty.connect().terminal().write(new byte[] {(byte) 0x81, (byte) 0x85})) {
            silent.answer().is(408);
            head.answer().is(408);
            body.answer().is(408);
            idle.answer().is(200);
            assertThat(idle.isClosed()).isTrue();
            assertThat(frame.closure()).startsWith("1008 it answered no ping");
        }
    }

    @Test
    void clientsThatNeverRead() throws Exception {
        try (Served hasty = new Served(new WebServer.Limits(100, 1, 0, Duration.ofMillis(500)));
                Client pages = hasty.connect();
                Client terminal = hasty.connect().terminal()) {
            assertThatThrownBy(() -> {
                        for (int requests = 0; requests < 100_000; requests++) {
                            // Long enough that one read never holds too many.
                            pages.request("GET /status.js", new byte[0], "Padding: " + "a".repeat(2000));
                        }
                    })
                    .isInstanceOf(SocketException.class);
            assertThatThrownBy(() -> {
                        for (int keys = 0; keys < 10_000; keys++) {
                            terminal.send("key TAB");
                            Thread.sleep(1);
                        }
                    })
                    .isInstanceOf(SocketException.class);
            Served.await(
                    "the terminal's end",
                    () -> TerminalControl.of(hasty.region).all().isEmpty());
        }
    }

    @Test
    void badHandshakes() throws IOException {
        served.get("/terminal").is(426, "WebSocket");
        served.get("/terminal", Arrays.copyOf(Client.UPGRADE, 3)).is(400, "handshake");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            810161                         | 1002 a frame was malformed
            C18000000000                   | 1002 a frame was malformed
            838000000000                   | 1002 a frame was malformed
            808000000000                   | 1002 a frame was malformed
            818100000000FF                 | 1007 a frame was malformed
            828000000000                   | 1003 a message was not text
            81FF000000010000000000000000   | 1009 a message had over 16384 bytes
            """)
    void badFrames(String hex, String closure) throws IOException {
        try (Client client = served.connect().terminal()) {
            assertThat(client.write(HexFormat.of().parseHex(hex)).closure()).isEqualTo(closure);
        }
    }

    @Test
    void aMessageThatGrowsInFragments() throws IOException {
        try (Client client = served.connect().terminal()) {
            client.frame(Client.TEXT, new byte[10_000]).frame(0, new byte[10_000]);
            assertThat(client.closure()).startsWith("1009");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "type", "key PF25", "key NONE", "move 1920", "move -1", "move x", "{}"})
    void badMessages(String message) throws IOException {
        try (Client client = served.connect().terminal()) {
            assertThat(client.send(message).closure()).isEqualTo("1008 a message was not a keystroke");
        }
    }

    @Test
    void tooManyKeysAhead() throws IOException {
        try (Client client = served.connect().terminal()) {
            client.send("type SLOW", "key ENTER", "type " + "a".repeat(10_000), "key TAB");
            assertThat(client.closure()).isEqualTo("1008 over 10000 keys were typed ahead");
        }
    }
}
