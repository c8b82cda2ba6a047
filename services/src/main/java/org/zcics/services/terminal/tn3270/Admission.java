package org.zcics.services.terminal.tn3270;

import com.sun.management.UnixOperatingSystemMXBean;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.zcics.services.access.Tls;
import org.zcics.services.terminal.Terminals;

/** Sets a new connection up, or refuses it as one too many. */
final class Admission extends ChannelInitializer<Channel> {
    /** Every system allows a process more files than this, and asking it would slow the start down. */
    private static final int SURELY_POSSIBLE = 100;

    /** For the store, dumps and the other port. */
    private static final int FILES_KEPT_FREE = 1000;

    private final AtomicInteger connections = new AtomicInteger();
    private final Refusals refusals = new Refusals();
    private final Terminals terminals;
    private final @Nullable Tls tls;
    private final Tn3270Server.Limits limits;

    Admission(Terminals terminals, @Nullable Tls tls, Tn3270Server.Limits limits) {
        this.terminals = terminals;
        this.tls = tls;
        this.limits = limits;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Whether a refused client hears why makes no difference.
    protected void initChannel(Channel channel) {
        channel.closeFuture().addListener(closed -> connections.decrementAndGet());
        int count = connections.incrementAndGet();
        long most = count <= SURELY_POSSIBLE ? limits.connections() : Math.min(limits.connections(), Room.SOCKETS);
        if (count > most) {
            String reason = "the region has its " + most + " terminals";
            refusals.log(channel, reason);
            channel.writeAndFlush(Refusals.text(reason));
            channel.close();
            return;
        }
        if (tls != null) {
            channel.pipeline().addLast(tls.newHandler(channel.alloc()));
        }
        TelnetDecoder decoder = new TelnetDecoder();
        channel.pipeline().addLast(decoder, new Connection(channel, decoder, terminals, limits.patience(), refusals));
    }

    /** Connections that took the process's last file would make the store fail for everybody. */
    private static final class Room {
        static final long SOCKETS = sockets();

        private static long sockets() {
            if (ModuleLayer.boot().findModule("jdk.management").isPresent()
                    && ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
                    && system.getMaxFileDescriptorCount() > 0) {
                long files = system.getMaxFileDescriptorCount();
                return Math.max(files / 2, files - FILES_KEPT_FREE);
            }
            return Long.MAX_VALUE;
        }
    }
}
