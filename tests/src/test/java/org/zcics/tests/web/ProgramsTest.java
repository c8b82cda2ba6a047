package org.zcics.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.services.web.WebServer;

/** POST /programs/NAME, and what the reports say about it afterwards. */
class ProgramsTest {
    private static Served served;

    @BeforeAll
    static void serve() throws IOException {
        served = new Served(WebServer.Limits.STANDARD);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static Client.Answer post(String program, String json) throws IOException {
        return served.ask("POST /programs/" + program, json.replace('\'', '"').getBytes(UTF_8), Client.JSON);
    }

    @Test
    void theCommareaComesBackChangedAndCommitted() throws IOException {
        Client.Answer first = served.ledger("RKEY1");
        assertThat(first.ebcdic()).isEqualTo("RKEY1CICSUSER");
        assertThat(first.headers()).containsEntry("content-type", "application/octet-stream");
        assertThat(served.ledger("RKEY1").ebcdic()).isEqualTo("RKEY1TAKEN");
    }

    @Test
    void anAbendGivesItsCodeAndBacksOut() throws IOException {
        Client.Answer answer = served.ledger("AKEY2");
        answer.is(500);
        assertThat(Tree.parse(answer.text()).text("abend")).isEqualTo("<B>\"");
        assertThat(Tree.parse(answer.text()).text("program")).isEqualTo("LEDGER");
        assertThat(served.ledger("RKEY2").ebcdic()).isEqualTo("RKEY2CICSUSER");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 32_763})
    void anyBytesPassUnchanged(int length) throws IOException {
        byte[] commarea = new byte[length];
        new Random(length).nextBytes(commarea);
        Client.Answer answer = served.ask("POST /programs/quiet", commarea, Client.BYTES);
        answer.is(200);
        assertThat(answer.body()).isEqualTo(commarea);
    }

    @Test
    void jsonGivesContainers() throws IOException {
        Client.Answer answer =
                post("GREET", "{'channel':'POST','containers':{'NAME':'Rene\u0301','RAW':{'base64':'AP8='}}}");
        assertThat(answer.text().strip().replace('"', '\''))
                .isEqualTo("{'channel':'POST','containers':{'RAW':{'base64':'AP8='},'GREETING':{'text':'Hello René'},"
                        + "'SIZE':{'base64':'AAAABA=='},'CHANNEL':{'text':'POST','base64':'19bi4w=='}}}");
        assertThat(post("QUIET", answer.text()).text()).isEqualTo(answer.text());
        post("QUIET", "\uFEFF{}\r\n").is(200, "{\"channel\":\"HTTP\",\"containers\":{}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                  | must be an object
            []                                                  | must be an object
            {'containers':{'A':'x'                              | wrong at line 1
            {} {}                                               | nothing after it
            {'NAME':'x'}                                        | but not \\"NAME
            {'channel':1}                                       | must be a string
            {'channel':'A B'}                                   | a channel's name is
            {'containers':[]}                                   | must be an object
            {'containers':{'A':'x','A':'y'}}                    | Duplicate
            {'containers':{'SEVENTEEN-LETTERS':'x'}}            | a container's name is
            {'containers':{'A':1}}                              | A must be a string,
            {'containers':{'A':{}}}                             | A must be a string,
            {'containers':{'A':{'hex':'00'}}}                   | A must be a string,
            {'containers':{'A':{'base64':'?'}}}                 | base64 of container A is wrong
            {'containers':{'A':{'base64':'AA==','text':'x'}}}   | differ
            {'containers':{'A':'5 €'}}                          | U+20AC, which code page IBM1047 lacks
            """)
    void wrongJsonIsExplained(String json, String message) throws IOException {
        post("QUIET", json).is(400, message);
    }

    @Test
    void refusesWhatCannotRun() throws IOException {
        post("NOSUCH", "{}").is(404, "there is no program NOSUCH");
        post("CEMT", "{}").is(404);
        post("", "{}").is(404);
        post("%zz", "{}").is(400);
        post(
                        "QUIET",
                        IntStream.rangeClosed(0, 10_000)
                                .mapToObj(number -> "'C" + number + "':''")
                                .collect(Collectors.joining(",", "{'containers':{", "}}")))
                .is(413, "10000 containers");
        assertThat(served.get("/programs/QUIET").headers()).containsEntry("allow", "POST");
        served.ask("DELETE /health", new byte[0]).is(405);
        served.ask("POST /programs/QUIET", new byte[1], "Content-Type: text/plain")
                .is(415, "application/octet-stream");
        served.ask("POST /programs/QUIET", new byte[1]).is(415);
        served.ask("POST /programs/QUIET", new byte[1], Client.BYTES, "Content-Encoding: gzip")
                .is(415);
        served.get("/../../../../META-INF/MANIFEST.MF").is(404);
        served.get("/Site.class").is(404);
        served.region.programs().find("GREET").setEnabled(false);
        post("GREET", "{}").is(503, "disabled");
        served.region.programs().find("GREET").setEnabled(true);
    }

    @Test
    void oneConnectionTakesChunksContinueAndRequestsSentAhead() throws IOException {
        try (Client client = served.connect()) {
            client.request(
                            "POST /programs/QUIET",
                            new byte[0],
                            Client.BYTES,
                            "Transfer-Encoding: chunked",
                            "Expect: 100-continue")
                    .answer()
                    .is(100);
            client.write("2\r\nab\r\n1\r\nc\r\n0\r\n\r\n");
            for (int number = 0; number < 20; number++) {
                client.request("POST /programs/QUIET", ("n" + number).getBytes(UTF_8), Client.BYTES);
            }
            assertThat(client.answer().text()).isEqualTo("abc");
            for (int number = 0; number < 20; number++) {
                assertThat(client.answer().text()).isEqualTo("n" + number);
            }
            client.write("GET /health HTTP/1.0\r\n\r\n").answer().is(200, "UP");
            assertThat(client.isClosed()).isTrue();
        }
    }

    @Test
    void reportsCountWhatRan() throws Exception {
        try (Served own = new Served(WebServer.Limits.STANDARD);
                Client waiting = own.connect()) {
            own.ask("POST /programs/QUEUES", new byte[0]).is(200);
            own.get("/metrics").is(200, "zcics_task_duration_seconds_count{transaction=\"CSMI\"} 1\n");
            own.ledger("AKEY1").is(500);
            own.ask("POST /programs/NOSUCH", new byte[0]).is(404);
            waiting.request("POST /programs/LEDGER", Served.commarea("WKEY1"), Client.BYTES);
            Served.await("a task", () -> !own.region.tasks().isEmpty());

            Client.Answer metrics = own.get("/metrics");
            metrics.is(
                    200,
                    "# TYPE zcics_task_duration_seconds histogram\n",
                    "zcics_task_duration_seconds_bucket{transaction=\"CSMI\",le=\"+Inf\"} 2\n",
                    "zcics_abends_total{transaction=\"CSMI\"} 1.0\n",
                    "zcics_program_uses_total{program=\"QUEUES\"} 1.0\n",
                    "zcics_http_responses_total{status=\"404\"} 1.0\n",
                    "zcics_tasks 1.0\n",
                    "jvm_memory_used_bytes");
            assertThat(metrics.text()).doesNotContain("NOSUCH");

            Tree status = Tree.parse(own.get("/status.json").text());
            assertThat(status.text("tasks/0/transaction")).isEqualTo("CSMI");
            assertThat(status.text("files/0/dataSet")).isEqualTo("WEB.LEDGER");
            assertThat(status.at("queues").items())
                    .extracting(queue -> queue.text("name") + "=" + queue.text("items"))
                    .containsExactly("MAIL=1", "<img src=x>=1", "KEPT1=1");
            assertThat(status.text("abends/0/place")).contains("LEDGER.cbl:22");
            assertThat(status.text("abends/0/source")).startsWith("EXEC CICS ABEND");

            own.close();
            waiting.answer().is(500, "AEXY");
        }
    }

    @Test
    void healthFollowsTheStoreAndTheShutdown() throws IOException {
        try (Served own = new Served(WebServer.Limits.STANDARD)) {
            own.ledger("RKEY1").is(200);
            own.get("/health").is(200, "UP");
            own.region.store().close();
            own.get("/health").is(503, "DOWN", "the store cannot be read");
            own.region.requestShutdown();
            own.get("/health").is(503, "shutting down");
        }
    }
}
