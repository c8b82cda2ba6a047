package org.zcics.services.terminal.tn3270;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.zcics.services.access.Tls;
import org.zcics.services.net.Port;
import org.zcics.services.terminal.Terminals;

/** Listens for 3270 emulators. A few threads serve them all, and run no task. */
public final class Tn3270Server implements AutoCloseable {
    /** Three times what a 24 by 80 screen can send. */
    static final int MAXIMUM_RECORD = 16 * 1024;

    /** {@code patience} is how long a client may take to negotiate, to finish a record, or to read what is waiting for it. */
    record Limits(int connections, Duration patience) {
        static final Limits STANDARD = new Limits(20_000, Duration.ofSeconds(30));
    }

    private final Port port;
    private final boolean secure;

    private Tn3270Server(Port port, boolean secure) {
        this.port = port;
        this.secure = secure;
    }

    /** With {@code tls}, every connection starts with a handshake. */
    public static Tn3270Server listen(InetSocketAddress address, Terminals terminals, @Nullable Tls tls)
            throws IOException {
        return listen(address, terminals, tls, Limits.STANDARD);
    }

    static Tn3270Server listen(InetSocketAddress address, Terminals terminals, @Nullable Tls tls, Limits limits)
            throws IOException {
        return new Tn3270Server(Port.listen("tn3270", address, new Admission(terminals, tls, limits)), tls != null);
    }

    public InetSocketAddress address() {
        return port.address();
    }

    /** As {@code tn3270://HOST:PORT}, or {@code tn3270s:} with TLS. */
    public String url() {
        return port.url(secure ? "tn3270s" : "tn3270");
    }

    /** Stops listening, and drops every connection. */
    @Override
    public void close() {
        port.close();
    }
}
