package org.zcics.tests.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What this process logs while it is open. */
public final class Log implements AutoCloseable {
    private final PrintStream original = System.err;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Log() {
        System.setErr(new PrintStream(bytes, true, UTF_8));
    }

    public String text() {
        return bytes.toString(UTF_8);
    }

    public String await(String part) throws InterruptedException {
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
