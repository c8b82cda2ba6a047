package org.zcics.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.web.Chromium.ALT;
import static org.zcics.tests.web.Chromium.CTRL;
import static org.zcics.tests.web.Chromium.SHIFT;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.cli.Zcics;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.store.Store;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.web.WebServer;

/** The pages, in a real browser. It leaves its screenshots in {@code target}. */
class BrowserTest {
    private static Chromium browser;

    /** Chromium's helpers may still be writing to a profile when JUnit would delete it. */
    @BeforeAll
    static void start() throws Exception {
        browser = Chromium.start(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"));
    }

    @BeforeEach
    void newPage() throws Exception {
        browser.call("Page.navigate", "'url':'about:blank'");
        browser.resize(1000, 760);
        browser.errors.clear();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theBankExample(@TempDir Path data) throws Exception {
        PipedReader pipe = new PipedReader(1 << 16);
        PrintWriter out = new PrintWriter(new PipedWriter(pipe));
        Thread region = new Thread(() -> Zcics.run(
                out, out, "run", "../examples/bank", "../examples/http", "--port", "0", "--data", data.toString()));
        region.start();
        try {
            String ready = new BufferedReader(pipe).readLine();
            assertThat(ready).matches("zcics ready: tn3270://127.0.0.1:\\d+ http://127.0.0.1:\\d+");
            String url = StringUtils.substringAfterLast(ready, " ");
            bankAtTheTerminal(url);
            bankOnTheStatusPage(url);
            assertThat(browser.errors).isEmpty();
        } finally {
            region.interrupt();
            region.join();
        }
    }

    private static void bankAtTheTerminal(String url) throws Exception {
        browser.open(url);
        browser.type("xfer");
        browser.press("Enter");
        browser.type("100010100040" + "50000");
        browser.press("Tab");
        browser.paste("RENT-MAY");
        browser.click("[value=ENTER]");
        browser.awaitText("The transfer is made.");

        browser.press("F3");
        browser.type("bank");
        browser.press("Enter");
        browser.type("100040");
        browser.press("Enter");
        browser.awaitText("18,250.00-");
        browser.click("[value=PF3]");
        browser.type("blst");
        browser.press("Enter");
        browser.awaitText("12,000.75");
        browser.screenshot("terminal");

        browser.click("#screen div:nth-child(5)");
        browser.press("Enter");
        browser.awaitText("Account inquiry");
        browser.awaitText("Beacon Bakery");
        browser.resize(390, 700);
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
        browser.screenshot("terminal-narrow");
    }

    private static void bankOnTheStatusPage(String url) throws Exception {
        try (Client client =
                new Client(new Socket(Served.LOOPBACK, URI.create(url).getPort()))) {
            client.request(
                            "POST /programs/BANKBAL",
                            "{\"containers\": {\"ACCOUNT\": \"100040\"}}".getBytes(UTF_8),
                            Client.JSON)
                    .answer()
                    .is(200, "\"HOLDER\":{\"text\":\"Dale Dairy\"},\"BALANCE\":{\"text\":\"-18250.00\"}");
            byte[] transfer = CodePage.DEFAULT.encode("BAD-AMOUNT" + "100010" + "100020" + "        . ");
            client.request("POST /programs/BANKMOVE", transfer, Client.BYTES)
                    .answer()
                    .is(500, "ASRA");
        }
        browser.resize(1200, 760);
        browser.open(url + "/status");
        browser.awaitText("AP    CENTS,CHANGE");
        assertThat(browser.evaluate("document.body.innerText")).contains("XFER", "BANK.ACCOUNTS", "BANKMOVE.asm:");
        browser.screenshot("status");
    }

    @Test
    void theGuidesKeys() throws Exception {
        try (Served served = new Served(WebServer.Limits.STANDARD)) {
            openForm(served);
            List<String> wanted = new ArrayList<>();
            for (int number = 1; number <= 12; number++) {
                browser.press("F" + number);
                browser.press("F" + number, CTRL | ALT);
                wanted.addAll(List.of("PF" + number, "PF" + (number + 12)));
            }
            browser.press("F1", SHIFT);
            browser.press("F1", CTRL);
            browser.press("F2", CTRL);
            browser.press("F3", CTRL);
            browser.press("c", CTRL);
            browser.type("abc");
            browser.press("ArrowLeft");
            browser.press("F6", CTRL);
            browser.press("Home", "Insert");
            browser.call("Input.insertText", "'text':%s", "é");
            browser.press("Enter");
            browser.type("abc");
            browser.press("F7", CTRL);
            browser.paste("one\r\n2\r\n");
            browser.press("Enter");
            wanted.addAll(List.of("PF13", "PA1", "PA2", "PA3", "CLEAR", "ENTER 2=éab", "ENTER 2=one 3=2"));
            for (String input : wanted) {
                assertThat(served.form.nextInput()).isEqualTo(input);
            }

            browser.press("Escape", "Tab");
            assertThat(browser.evaluate("document.activeElement.value")).isEqualTo("PF1");
            assertThat(browser.errors).isEmpty();
        }
    }

    private static void openForm(Served served) throws Exception {
        browser.open(served.server.url());
        browser.type("FORM");
        browser.press("Enter");
        browser.awaitText("<b>Form</b>");
    }

    @Test
    void textStaysTextAndDarkTextStaysAway() throws Exception {
        try (Served served = new Served(WebServer.Limits.STANDARD)) {
            openForm(served);
            browser.press("Tab", SHIFT);
            browser.type("hunter2");
            browser.awaitText("04/09");
            assertThat(browser.evaluate("document.body.innerHTML + keyboard.value"))
                    .doesNotContain("hunter", Form.SECRET, "<b>");
            assertThat(browser.evaluate("getComputedStyle(document.querySelector('.pink.reverse')).backgroundColor"))
                    .isEqualTo("rgb(255, 138, 226)");
            browser.press("Enter");
            assertThat(served.form.nextInput()).isEqualTo("ENTER 4=hunter2");

            served.ask("POST /programs/QUEUES", new byte[0]).is(200);
            served.ledger("AKEY1").is(500);
            browser.open(served.server.url() + "/status");
            browser.awaitText("<img src=x>");
            browser.awaitText("ABCODE('<B>\"')");
            assertThat(browser.evaluate("document.querySelectorAll('main img, main b').length"))
                    .isEqualTo("0");
        }
    }

    @Test
    void anotherSitesPageCannotUseTheRegion() throws Exception {
        HttpServer other = HttpServer.create(new InetSocketAddress(Served.LOOPBACK, 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.close();
        });
        other.start();
        try (Served served = new Served(WebServer.Limits.STANDARD)) {
            browser.open("http://127.0.0.1:" + other.getAddress().getPort());
            String socket = browser.evaluate("""
                    (async (url) => {
                      await fetch(url + "/programs/QUIET", {method: "POST", mode: "no-cors"}).catch(() => {});
                      const frame = Object.assign(document.createElement("iframe"), {src: url});
                      await new Promise((done) => (document.body.appendChild(frame).onload = done));
                      const socket = new WebSocket(url.replace("http", "ws") + "/terminal");
                      return new Promise((done) => (socket.onopen = socket.onerror = (event) => done(event.type)));
                    })("%s")
                    """.formatted(served.server.url()));
            assertThat(socket).isEqualTo("error");
            assertThat(served.region.activity().byTransaction()).isEmpty();
            served.get("/metrics").is(200, "zcics_http_responses_total{status=\"403\"} 3.0", "zcics_terminals 0.0");
        } finally {
            other.stop(0);
        }
    }

    @Test
    void connectsAgainAfterARestart() throws Exception {
        int port;
        try (Served served = new Served(WebServer.Limits.STANDARD)) {
            openForm(served);
            port = served.server.address().getPort();
        }
        browser.awaitText("Trying again");
        browser.type("stale");
        try (Served again = new Served(Store.temporary(), null, WebServer.Limits.STANDARD, port)) {
            browser.awaitText("Type a transaction");
            assertThat(browser.evaluate("document.body.innerText")).doesNotContain("stale");
            TerminalControl.of(again.region).all().forEach(Terminal::disconnect);
            browser.awaitText("the region ended the session");
            browser.press("Enter");
            browser.awaitText("Ready");
        }
    }
}
