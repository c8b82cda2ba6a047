package org.zcics.tests.web;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.Regions;
import org.zcics.services.access.Tls;
import org.zcics.services.region.Region;
import org.zcics.services.store.Store;
import org.zcics.services.web.WebServer;
import org.zcics.tests.fixture.Sources;

/** The test application, on a port of its own. */
final class Served implements AutoCloseable {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    final Form form = new Form();
    final Region region;
    final WebServer server;

    Served(WebServer.Limits limits) throws IOException {
        this(Store.temporary(), null, limits, 0);
    }

    Served(Store store, @Nullable Tls tls, WebServer.Limits limits, int port) throws IOException {
        region = Regions.builder(Sources.application("web"))
                .store(store)
                .domain(form)
                .build();
        server = WebServer.listen(
                new InetSocketAddress(LOOPBACK, port), region, tls, List.of("Cics.Example.com"), limits);
    }

    Client connect() throws IOException {
        return new Client(new Socket(LOOPBACK, server.address().getPort()));
    }

    Client.Answer ask(String line, byte[] body, String... headers) throws IOException {
        try (Client client = connect()) {
            return client.request(line, body, headers).answer();
        }
    }

    Client.Answer get(String path, String... headers) throws IOException {
        return ask("GET " + path, new byte[0], headers);
    }

    /** With a COMMAREA for LEDGER. */
    Client.Answer ledger(String request, String... headers) throws IOException {
        return ask("POST /programs/LEDGER", commarea(request), ArrayUtils.add(headers, Client.BYTES));
    }

    static byte[] commarea(String request) {
        return CodePage.DEFAULT.encode(request, 13);
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertThat(System.nanoTime() - start).as(what).isLessThan(SECONDS.toNanos(30));
            Thread.sleep(10);
        }
    }

    @Override
    public void close() {
        region.close();
        server.close();
    }
}
