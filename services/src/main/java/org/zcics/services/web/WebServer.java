package org.zcics.services.web;

import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.zcics.services.access.Tls;
import org.zcics.services.net.Port;
import org.zcics.services.region.Region;

/** Listens for HTTP. Until a client comes, nothing but this class is loaded, so that the region starts sooner. */
public final class WebServer implements AutoCloseable {
    /**
     * What clients may take of the region.
     *
     * @param links those that may be running at once
     * @param bodyMemory the bytes that all requests together may hold, beyond a COMMAREA's length each
     * @param patience how long a client may take to send a request's head, to send its body, or to read
     */
    public record Limits(int connections, int links, int bodyMemory, Duration patience) {
        public static final Limits STANDARD = new Limits(5000, 500, 64 << 20, Duration.ofSeconds(30));
    }

    private final Port port;
    private final Admission admission;

    private WebServer(Port port, Admission admission) {
        this.port = port;
        this.admission = admission;
    }

    /** {@code hosts} are the names that requests may use for the region, beside localhost and IP addresses. */
    public static WebServer listen(
            InetSocketAddress address, Region region, @Nullable Tls tls, Collection<String> hosts, Limits limits)
            throws IOException {
        Admission admission = new Admission(region, tls, List.copyOf(hosts), limits);
        return new WebServer(Port.listen("http", address, admission), admission);
    }

    public InetSocketAddress address() {
        return port.address();
    }

    /** As {@code http://HOST:PORT}, or {@code https:} with TLS. */
    public String url() {
        return port.url(admission.tls == null ? "http" : "https");
    }

    /** Close the region first: links that have ended by then are still answered. */
    @Override
    public void close() {
        admission.awaitAnswers();
        port.close();
    }

    private static final class Admission extends ChannelInitializer<Channel> {
        private final AtomicInteger connections = new AtomicInteger();
        private final Region region;
        private final @Nullable Tls tls;
        private final List<String> hosts;
        private final Limits limits;
        private @Nullable Site site;

        Admission(Region region, @Nullable Tls tls, List<String> hosts, Limits limits) {
            this.region = region;
            this.tls = tls;
            this.hosts = hosts;
            this.limits = limits;
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the close.
        protected void initChannel(Channel channel) {
            channel.closeFuture().addListener(closed -> connections.decrementAndGet());
            boolean admitted = connections.incrementAndGet() <= limits.connections();
            if (tls != null && !admitted) {
                // Saying why would cost a handshake.
                channel.close();
                return;
            }
            if (tls != null) {
                channel.pipeline().addLast(tls.newHandler(channel.alloc()));
            }
            HttpConnection.serve(channel, site(), admitted);
        }

        private synchronized Site site() {
            if (site == null) {
                site = new Site(region, new Provenance(hosts, tls != null), limits);
            }
            return site;
        }

        synchronized void awaitAnswers() {
            if (site != null) {
                site.awaitAnswers();
            }
        }
    }
}
