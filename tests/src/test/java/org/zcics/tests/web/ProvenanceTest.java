package org.zcics.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.services.web.WebServer;

/** Host and Origin, on a request that runs a program and on the terminal's handshake. */
class ProvenanceTest {
    private static Served served;

    @BeforeAll
    static void serve() throws IOException {
        served = new Served(WebServer.Limits.STANDARD);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | Host: LocalHost:8080
            200 | Host: 127.0.0.1:8080, Origin: http://127.0.0.1:8080, Sec-Fetch-Site: same-origin
            200 | Host: [::1]:8080, Origin: http://[::1]:8080
            200 | Host: cics.example.com, Origin: https://cics.example.com
            403 | Host: rebound.example:8080, Origin: http://rebound.example:8080
            403 | Host: localhost.rebound.example
            403 | Host: 127.0.0.1.rebound.example
            403 | Host: www.cics.example.com
            400 | Host: localhost@rebound.example
            403 | Host: localhost:8080, Origin: http://other.example
            403 | Host: localhost:8080, Origin: http://localhost:3000
            403 | Host: localhost:8080, Origin: https://localhost:8080
            403 | Host: localhost:8080, Origin: null
            403 | Host: localhost:8080, Sec-Fetch-Site: cross-site
            403 | Host: localhost:8080, Sec-Fetch-Site: same-site
            """)
    void onlyTheRegionsOwnPagesAndPlainClientsGetIn(int status, String headers) throws IOException {
        String[] lines = headers.split(", ", -1);
        served.ask("POST /programs/QUIET", new byte[0], lines).is(status);
        served.get("/terminal", ArrayUtils.addAll(lines, Client.UPGRADE)).is(status == 200 ? 101 : status);
    }

    @Test
    void aPageCanBeLinkedToButNotFramed() throws IOException {
        Client.Answer page = served.get("/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document");
        page.is(200);
        assertThat(page.headers().get("content-security-policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        served.get("/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: iframe").is(403);
    }

    @Test
    void anUnknownNameIsToldWhatToDo() throws IOException {
        served.get("/status.json", "Host: cics2.example.com").is(403, "--http-host cics2.example.com");
    }
}
