package org.zcics.tests.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What this process logs while it is open. */
final class Log implements AutoCloseable {
    private final PrintStream original = System.err;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Log() {
        System.setErr(new PrintStream(bytes, true, UTF_8));
    }

    String text() {
        return bytes.toString(UTF_8);
    }

    String await(String part) throws InterruptedException {
        while (!text().contains(part)) {
            Thread.sleep(5);
        }
        return text();
    }

    @Override
    public void close() {
        System.setErr(original);
    }
}
