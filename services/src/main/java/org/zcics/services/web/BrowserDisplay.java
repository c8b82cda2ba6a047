package org.zcics.services.web;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.access.User;
import org.zcics.services.terminal.Device;
import org.zcics.services.terminal.Terminal;
import org.zcics.services.terminal.Terminals;

/**
 * The 3270 behind a browser's terminal. It is kept here, and the browser only sends keys and draws what is visible, so
 * dark fields keep their content without it ever leaving. Only the latest picture is sent, so none pile up.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which the socket sees.
final class BrowserDisplay implements Device {
    static final int MOST_TYPED_AHEAD = 10_000;

    /** As for an emulator, a short task's screens appear together and after its commit. */
    private static final long HOLD_MILLISECONDS = 100;

    /** Keys that were typed ahead must not go to the first of two screens that a task sends. */
    private static final long UNLOCK_DELAY_MILLISECONDS = 1000;

    private final Channel channel;
    private final InetSocketAddress remote;
    private final CodePage codePage;
    private final Runnable closer;
    private final Screen screen = new Screen();
    private final Editor editor;
    private final Queue<Keystroke> typedAhead = new ArrayDeque<>();
    private final Terminal terminal;
    private int keysAhead;
    private boolean locked = true;
    private boolean alarm;

    /** Whether the browser lacks something. */
    private boolean changed;

    private boolean holdTimerIsSet;
    private boolean unlockTimerIsSet;

    /** Whether the last write since the last key or invitation restores the keyboard. */
    private boolean restored;

    /** Counts keys and invitations, so that a delayed unlock can tell that it is out of date. */
    private int turn;

    /** {@code closer} is run on the channel's thread when the region ends the terminal. */
    BrowserDisplay(Channel channel, Terminals terminals, Runnable closer) {
        this.channel = channel;
        this.closer = closer;
        remote = (InetSocketAddress) channel.remoteAddress();
        codePage = terminals.codePage();
        editor = new Editor(screen, codePage);
        terminal = terminals.connect(this);
    }

    Terminal terminal() {
        return terminal;
    }

    /** False if too many keys wait already. {@link #show} must follow. */
    synchronized boolean take(Keystroke keystroke) {
        if (keystroke == Keystroke.Local.RESET) {
            typedAhead.clear();
            keysAhead = 0;
            perform(keystroke);
            return true;
        }
        typedAhead.add(keystroke);
        keysAhead += keystroke.keys();
        catchUp();
        return keysAhead <= MOST_TYPED_AHEAD;
    }

    private void catchUp() {
        while (!locked && !typedAhead.isEmpty()) {
            Keystroke next = typedAhead.remove();
            keysAhead -= next.keys();
            perform(next);
        }
    }

    private void perform(Keystroke keystroke) {
        changed = true;
        if (keystroke instanceof Keystroke.Text typed) {
            editor.type(typed.text());
        } else if (keystroke instanceof Keystroke.Move move) {
            editor.moveTo(move.position());
        } else if (keystroke instanceof Keystroke.Local key) {
            editor.press(key);
        } else if (keystroke instanceof Keystroke.Attention attention) {
            locked = true;
            nextTurn();
            terminal.input(editor.press(attention.aid()));
        }
    }

    private void nextTurn() {
        turn++;
        restored = false;
        unlockTimerIsSet = false;
    }

    @Override
    public synchronized void write(Outbound outbound) {
        screen.write(outbound);
        changed = true;
        alarm |= (outbound.wcc() & Wcc.ALARM) != 0;
        restored = outbound.restoresKeyboard();
        if (!holdTimerIsSet) {
            holdTimerIsSet = true;
            later(HOLD_MILLISECONDS, this::holdExpired);
        }
    }

    /** If the task is still running, shows what it has written so far. */
    private synchronized void holdExpired() {
        holdTimerIsSet = false;
        if (locked && restored && !unlockTimerIsSet) {
            unlockTimerIsSet = true;
            int due = turn;
            later(UNLOCK_DELAY_MILLISECONDS, () -> unlockLate(due));
        }
        show();
    }

    private synchronized void unlockLate(int due) {
        if (due == turn) {
            invite();
        }
    }

    @Override
    public synchronized void invite() {
        nextTurn();
        // A started task may end just after a key was pressed; the answer to that key is still to come.
        locked = terminal.hasInput();
        changed = true;
        catchUp();
        later(0, this::show);
    }

    /** On the channel's thread: sends the picture, if the browser lacks it and has read the earlier ones. */
    synchronized void show() {
        if (changed && channel.isWritable()) {
            channel.writeAndFlush(new TextWebSocketFrame(Unpooled.wrappedBuffer(Json.object(this::describe))));
            changed = false;
            alarm = false;
        }
    }

    private void describe(JsonGenerator json) throws IOException {
        User user = terminal.user();
        json.writeStringField("terminal", terminal.id());
        json.writeStringField("user", user == null ? "" : user.name());
        json.writeNumberField("cursor", screen.cursor());
        json.writeBooleanField("locked", locked);
        json.writeBooleanField("insert", editor.isInserting());
        json.writeBooleanField("numeric", (screen.attributeAt(screen.cursor()) & Attribute.SKIP) == Attribute.NUMERIC);
        json.writeBooleanField("alarm", alarm);
        json.writeStringField("complaint", editor.complaint());
        ScreenJson.writeRows(json, screen, codePage);
    }

    private void later(long milliseconds, Runnable action) {
        try {
            channel.eventLoop().schedule(action, milliseconds, MILLISECONDS);
        } catch (RejectedExecutionException serverIsClosed) {
            // The browser has been dropped, and there is nobody left to tell.
        }
    }

    @Override
    public void close() {
        later(0, () -> {
            show();
            closer.run();
        });
    }

    @Override
    public boolean hasExtendedAttributes() {
        return true;
    }

    @Override
    public InetAddress peer() {
        return remote.getAddress();
    }

    @Override
    public String description() {
        return "Browser " + NetUtil.toSocketAddressString(remote);
    }
}
