package org.zcics.services.terminal.tn3270;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelPromise;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.terminal.Device;

/**
 * The writing half of a connection. Writes are held until the region next waits for input, so that a short task's
 * screens leave together and after its commit; those of a task that goes on leave after {@link #HOLD_MILLISECONDS}.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which the connection sees.
final class Display implements Device {
    static final int HEADER_LENGTH = 5;
    static final int DATA_3270 = 0;

    private static final long HOLD_MILLISECONDS = 100;
    private static final long UNLOCK_DELAY_MILLISECONDS = 1000;
    private static final int MAXIMUM_HELD = 32 * 1024;
    private static final Outbound UNLOCK = new OutboundBuilder(WriteCommand.WRITE, Wcc.RESTORE_KEYBOARD).build();

    private final Channel channel;
    private final Duration patience;
    private final Refusals refusals;

    /** Empty until negotiation has ended. */
    private volatile String type = "";

    private volatile boolean tn3270e;

    private @Nullable ByteBuf held;
    private long heldSince;
    private boolean timerIsSet;

    /** Whether the last write since the last key or invitation restores the keyboard. */
    private boolean restored;

    /** Where the held bytes have a WCC that restores the keyboard. */
    private final BitSet restoringWccs = new BitSet();

    /** Counts inputs and invitations, so that a delayed unlock can tell that it is out of date. */
    private int turn;

    Display(Channel channel, Duration patience, Refusals refusals) {
        this.refusals = refusals;
        this.channel = channel;
        this.patience = patience;
    }

    void open(String deviceType, boolean withHeaders) {
        tn3270e = withHeaders;
        type = deviceType;
    }

    @Override
    public synchronized void inputTaken() {
        turn++;
        restored = false;
    }

    @Override
    public void write(Outbound outbound) {
        if (hold(outbound) > MAXIMUM_HELD || !channel.isWritable()) {
            keepPace(flush());
        } else {
            setTimer(HOLD_MILLISECONDS);
        }
    }

    @Override
    public void invite() {
        keepPace(unlockAndFlush());
    }

    private synchronized ChannelFuture unlockAndFlush() {
        if (!restored) {
            hold(UNLOCK);
        }
        turn++;
        restored = false;
        return flush();
    }

    private synchronized int hold(Outbound outbound) {
        if (held == null) {
            // Unpooled and on the heap, so that what a dropped connection leaves here is simply garbage.
            held = Unpooled.buffer(outbound.body().length + 16);
            heldSince = System.nanoTime();
        }
        if (tn3270e) {
            held.writeByte(DATA_3270).writeZero(HEADER_LENGTH - 1);
        }
        held.writeByte(outbound.command().code());
        // A WCC that is doubled as IAC must keep its value.
        if (outbound.command().takesOrders()
                && outbound.restoresKeyboard()
                && outbound.body()[0] != (byte) Telnet.IAC) {
            restoringWccs.set(held.writerIndex());
        }
        Telnet.escape(outbound.body(), held);
        held.writeByte(Telnet.IAC).writeByte(Telnet.EOR);
        restored = outbound.restoresKeyboard();
        return held.readableBytes();
    }

    /** It is never cancelled: a busy terminal sets one in each period, not one for each task. */
    private synchronized void setTimer(long milliseconds) {
        if (!timerIsSet && channel.isActive()) {
            timerIsSet = true;
            channel.eventLoop().schedule(this::timerExpired, milliseconds, MILLISECONDS);
        }
    }

    private synchronized void timerExpired() {
        timerIsSet = false;
        if (held == null) {
            return;
        }
        long left = HOLD_MILLISECONDS - NANOSECONDS.toMillis(System.nanoTime() - heldSince);
        if (left > 0) {
            setTimer(left);
        } else {
            delayUnlock(held);
            flush();
        }
    }

    /**
     * The task is still running and may write again. A script that answered this screen at once would take the next
     * one for the reply, and be a screen ahead from then on.
     */
    private void delayUnlock(ByteBuf bytes) {
        if (!restoringWccs.isEmpty()) {
            restoringWccs.stream().forEach(at -> bytes.setByte(at, bytes.getByte(at) & ~Wcc.RESTORE_KEYBOARD));
            restored = false;
            int due = turn;
            channel.eventLoop().schedule(() -> unlockLate(due), UNLOCK_DELAY_MILLISECONDS, MILLISECONDS);
        }
    }

    private synchronized void unlockLate(int due) {
        if (due == turn && !restored) {
            hold(UNLOCK);
            flush();
        }
    }

    private synchronized ChannelFuture flush() {
        ByteBuf bytes = held == null ? Unpooled.EMPTY_BUFFER : held;
        held = null;
        restoringWccs.clear();
        if (!channel.eventLoop().inEventLoop()) {
            return channel.writeAndFlush(bytes);
        }
        // Written from here at once, it would overtake what a task's thread has queued.
        ChannelPromise written = channel.newPromise();
        channel.eventLoop().execute(() -> channel.writeAndFlush(bytes, written));
        return written;
    }

    /** A client that reads slowly slows its task down, so that no more than a few screens ever wait for it. */
    private void keepPace(ChannelFuture written) {
        if (channel.isWritable() || !channel.isActive() || channel.eventLoop().inEventLoop()) {
            return;
        }
        if (!written.awaitUninterruptibly(patience.toMillis())) {
            refusals.log(channel, "it read nothing for " + patience.toSeconds() + " seconds");
            channel.close();
        }
    }

    @Override
    public void close() {
        if (!type.isEmpty() && channel.isActive()) {
            flush().addListener(ChannelFutureListener.CLOSE);
            channel.eventLoop().schedule(() -> channel.close(), HOLD_MILLISECONDS, MILLISECONDS);
        }
    }

    @Override
    public boolean hasExtendedAttributes() {
        return type.endsWith("-E") || type.contains("3279") || type.contains("3179") || type.contains("DYNAMIC");
    }

    @Override
    public String description() {
        return type + " " + Refusals.address(channel);
    }

    @Override
    public @Nullable InetAddress peer() {
        return channel.remoteAddress() instanceof InetSocketAddress remote ? remote.getAddress() : null;
    }
}
