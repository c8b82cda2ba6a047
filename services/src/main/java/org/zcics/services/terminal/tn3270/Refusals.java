package org.zcics.services.terminal.tn3270;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs why a server closed connections, but not so often that clients could fill the disk. */
final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
    private static final int MOST_A_MINUTE = 100;
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private long minuteStart = System.nanoTime();
    private int count;

    /** {@code reason} must hold nothing that the client sent, unless that was checked. */
    void log(Channel channel, String reason) {
        int number = next();
        if (number <= MOST_A_MINUTE) {
            LOG.warn(
                    "Closed the connection from {}: {}{}",
                    address(channel),
                    reason,
                    number == MOST_A_MINUTE ? " (no more of these are logged this minute)" : "");
        }
    }

    private synchronized int next() {
        long now = System.nanoTime();
        if (now - minuteStart > MINUTE) {
            minuteStart = now;
            count = 0;
        }
        return ++count;
    }

    /** Plain text, which both an emulator and a bare Telnet client show. */
    static ByteBuf text(String reason) {
        return Unpooled.copiedBuffer("zcics: " + reason + "\r\n", US_ASCII);
    }

    static String address(Channel channel) {
        return channel.remoteAddress() instanceof InetSocketAddress remote
                ? NetUtil.toSocketAddressString(remote)
                : String.valueOf(channel.remoteAddress());
    }
}
