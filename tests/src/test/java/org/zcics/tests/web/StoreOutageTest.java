package org.zcics.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.zcics.services.store.Store;
import org.zcics.services.store.StoreException;
import org.zcics.services.web.WebServer;

/** The reports, while a real store's calls fail or hang. */
class StoreOutageTest {
    private final Semaphore answering = new Semaphore(1);
    private volatile boolean failing;

    private Served serve() throws IOException {
        Store real = Store.temporary();
        Store faulty = (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("session")) {
                        answering.acquire();
                        answering.release();
                        if (failing) {
                            throw new StoreException("the store at /srv/data is down");
                        }
                    }
                    return method.invoke(real, arguments);
                });
        Served served = new Served(faulty, null, WebServer.Limits.STANDARD, 0);
        served.ledger("RKEY1").is(200);
        return served;
    }

    @Test
    void healthFailsAndRecoversAndTheStatusPageSaysWhy() throws IOException {
        try (Served served = serve()) {
            failing = true;
            Client.Answer health = served.get("/health");
            health.is(503, "DOWN");
            assertThat(health.text()).doesNotContain("/srv/data");
            served.get("/status.json").is(200, "\"storeFault\":\"the store at /srv/data is down\"", "WEB.LEDGER");
            failing = false;
            served.get("/health").is(200, "UP");
        }
    }

    @Test
    void reportsThatHangAreLimited() throws Exception {
        List<Client> clients = new ArrayList<>();
        try (Served served = serve()) {
            answering.acquire();
            try {
                for (int number = 0; number < 17; number++) {
                    clients.add(served.connect().request("GET /status.json", new byte[0]));
                }
                Served.await("a refusal", () -> clients.stream().anyMatch(Client::hasAnswer));
                served.get("/metrics").is(503, "busy with 16 reports");
            } finally {
                answering.release();
            }
            List<Integer> statuses = new ArrayList<>();
            for (Client client : clients) {
                try (client) {
                    statuses.add(client.answer().status());
                }
            }
            assertThat(statuses).containsOnly(200, 503).containsOnlyOnce(503);
        }
    }
}
