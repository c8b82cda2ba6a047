package org.zcics.bench.region;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * TN3270 terminals on loopback, all on the calling thread. Each presses its next key as soon as the last one is
 * answered. A run has a limit in time and in count, and fails if the server falls silent.
 */
final class LoadDriver implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** What a run achieved. */
    record Result(int answers, double perSecond, double p99Microseconds) {}

    /** Reacts to an unlocked keyboard. True if that terminal has nothing more to wait for. */
    private interface Reaction {
        boolean isDone(Emulator terminal) throws IOException;
    }

    private final InetSocketAddress address;
    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(4096);
    private final List<Emulator> terminals = new ArrayList<>();
    private int answers;

    LoadDriver(int port) throws IOException {
        address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    /** Connects one more terminal, and waits for its first screen. */
    Emulator connect() throws IOException {
        SocketChannel channel = SocketChannel.open(address).setOption(StandardSocketOptions.TCP_NODELAY, true);
        Emulator terminal = new Emulator(channel, buffer);
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, terminal);
        terminals.add(terminal);
        await(1, answered -> true);
        return terminal;
    }

    /** Presses a key at one terminal, and gives the answer. */
    byte[] converse(Emulator terminal, byte[] inbound) throws IOException {
        terminal.press(inbound);
        await(1, answered -> true);
        return terminal.screen();
    }

    /** Connects terminals, and brings each to the inquiry's screen. */
    void startInquiries(int count) throws IOException {
        for (int started = 0; started < count; started++) {
            converse(connect(), Inquiry.START);
        }
    }

    /** Makes inquiries at all terminals until either limit is reached, and checks every answer. */
    Result inquire(Duration time, int count) throws IOException {
        long[] latencies = new long[count + terminals.size()];
        answers = 0;
        long start = System.nanoTime();
        for (Emulator terminal : terminals) {
            terminal.press(Inquiry.anyRequest());
        }
        await(terminals.size(), terminal -> {
            latencies[answers++] = terminal.sincePressed();
            terminal.requireAccount();
            boolean done = answers >= count || System.nanoTime() - start > time.toNanos();
            if (!done) {
                terminal.press(Inquiry.anyRequest());
            }
            return done;
        });
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        Arrays.sort(latencies, 0, answers);
        return new Result(answers, answers / seconds, (double) latencies[(int) (answers * 0.99)] / 1e3);
    }

    private void await(int count, Reaction reaction) throws IOException {
        for (int waiting = count; waiting > 0; selector.selectedKeys().clear()) {
            if (selector.select(PATIENCE.toMillis()) == 0) {
                throw new IOException("the server has been silent for " + PATIENCE.toSeconds() + " seconds");
            }
            for (SelectionKey key : selector.selectedKeys()) {
                Emulator terminal = (Emulator) key.attachment();
                if (terminal.read() && reaction.isDone(terminal)) {
                    waiting--;
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (SelectionKey key : selector.keys()) {
            key.channel().close();
        }
        selector.close();
    }
}
