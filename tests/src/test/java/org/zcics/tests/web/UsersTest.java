package org.zcics.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.services.access.QuickUsers;
import org.zcics.services.access.Tls;
import org.zcics.services.access.UserList;
import org.zcics.services.store.Store;
import org.zcics.services.web.WebServer;
import org.zcics.tests.access.Certificate;
import org.zcics.tests.access.Log;

/** The HTTP port of a region that has users, and TLS. */
class UsersTest {
    private static final String PASSWORD = "pä:ss phrase";

    private static Served served;
    private static UserList users;

    @BeforeAll
    static void serve() throws IOException {
        Store store = Store.temporary();
        users = QuickUsers.in(store);
        users.add("ADA", PASSWORD, true);
        for (String name : List.of("CLERK", "GUESSER", "LEAVER", "CHANGER")) {
            users.add(name, PASSWORD, false);
        }
        served = new Served(store, null, WebServer.Limits.STANDARD, 0);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static String basic(String name, String password) {
        return "Authorization: Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "GET /,                 200, 200",
        "GET /health,           200, 200",
        "GET /metrics,          401, 200",
        "GET /status,           401, 403",
        "GET /status.json,      401, 403",
        "POST /programs/QUIET,  401, 200"
    })
    void whoMayAskForWhat(String request, int nobody, int clerk) throws IOException {
        served.ask(request, new byte[0]).is(nobody);
        served.ask(request, new byte[0], basic("clerk", PASSWORD)).is(clerk);
        served.ask(request, new byte[0], basic("ADA", PASSWORD)).is(200);
    }

    @Test
    void nothingRunsBeforeSignOn() throws IOException {
        assertThat(served.ledger("RKEY1").headers().get("www-authenticate")).startsWith("Basic realm=");
        served.ledger("RKEY1", "Authorization: Basic ???").is(401);
        served.ledger("RKEY1", "Authorization: Bearer abc").is(401);
        served.ask("POST /programs/NOSUCH", new byte[0]).is(401);
        assertThat(served.ledger("RKEY1", basic("clerk", PASSWORD)).ebcdic()).isEqualTo("RKEY1CLERK");
    }

    @Test
    void aConnectionIsNotSignedOn() throws IOException {
        try (Client client = served.connect()) {
            client.request("GET /metrics", new byte[0], basic("CLERK", PASSWORD))
                    .answer()
                    .is(200);
            client.request("GET /metrics", new byte[0]).answer().is(401);
        }
    }

    @Test
    void aWrongPasswordIsDelayedAndNotLogged() throws Exception {
        try (Log log = new Log();
                Client first = served.connect()) {
            first.request("GET /metrics", new byte[0], basic("GUESSER", "first-guess"));
            log.await("a wrong password for GUESSER");
            Client.Answer second = served.get("/metrics", basic("GUESSER", "second-guess"));
            second.is(429);
            assertThat(second.headers()).containsKey("retry-after");
            first.answer().is(401);
            served.get("/metrics", "Authorization Basic third-guess").is(400);
            assertThat(log.text()).doesNotContain("-guess", "Basic");
        }
    }

    @Test
    void aRemovedUserAndAnOldPasswordStopWorking() throws Exception {
        served.get("/metrics", basic("LEAVER", PASSWORD)).is(200);
        served.get("/metrics", basic("CHANGER", PASSWORD)).is(200);
        users.remove("LEAVER");
        users.setPassword("CHANGER", "another");
        served.get("/metrics", basic("CHANGER", "another")).is(200);
        try (Client leaver = served.connect().request("GET /metrics", new byte[0], basic("LEAVER", PASSWORD))) {
            served.get("/metrics", basic("CHANGER", PASSWORD)).is(401);
            leaver.answer().is(401);
        }
    }

    @Test
    void theTerminalSignsOnAtItsScreen() throws Exception {
        try (Client client = served.connect().terminal()) {
            client.send("type CLERK\t" + PASSWORD, "key ENTER")
                    .picture(it -> it.text("user").equals("CLERK"));
            client.send("type FORM", "key ENTER").showing("<b>Form</b>");
            assertThat(client.pictures).noneMatch(picture -> picture.contains("phrase"));
        }
    }

    @Test
    void tlsCoversRequestsAndTheTerminal(@TempDir Path folder) throws Exception {
        Path file = Certificate.make(folder, "web", "EC", "-1d").keyStore();
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(file.toFile(), Certificate.PASSWORD.toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        Tls tls = Tls.fromKeyStore(file, Certificate.PASSWORD);
        try (Served secure = new Served(Store.temporary(), tls, WebServer.Limits.STANDARD, 0);
                Client client = new Client(context.getSocketFactory()
                        .createSocket(Served.LOOPBACK, secure.server.address().getPort()))) {
            assertThat(secure.server.url()).startsWith("https://");
            assertThatThrownBy(() -> secure.get("/health")).isInstanceOf(IOException.class);
            client.request("POST /programs/QUIET", new byte[0], "Origin: https://localhost:80")
                    .answer()
                    .is(200);
            client.terminal().send("type FORM", "key ENTER").showing("<b>Form</b>");
        }
        try (Served full = new Served(Store.temporary(), tls, new WebServer.Limits(0, 1, 0, Duration.ofMinutes(1)), 0);
                Client tooMany = full.connect()) {
            assertThat(tooMany.isClosed()).isTrue();
        }
    }
}
