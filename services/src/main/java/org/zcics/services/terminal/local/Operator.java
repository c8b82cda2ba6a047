package org.zcics.services.terminal.local;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Keyboard;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.terminal.Terminals;

/**
 * Works a terminal as a person would. Like a person it waits for the keyboard to unlock before it types or reads, and
 * throws {@link OperatorException} when it cannot go on. Rows and columns count from 1.
 */
public final class Operator implements AutoCloseable {
    static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(30);

    private final Screen screen = new Screen();
    private final Keyboard keyboard = new Keyboard(screen);
    private final CodePage codePage;
    private final LocalTerminal local;
    private Duration patience = DEFAULT_PATIENCE;

    /** Connects a new terminal, which shows the greeting. */
    public Operator(Terminals terminals) {
        codePage = terminals.codePage();
        local = new LocalTerminal(terminals, "script", screen::write);
        local.terminal().greet();
    }

    public String terminalId() {
        return local.terminal().id();
    }

    /** Sets how long any one wait may last. */
    public Operator patience(Duration limit) {
        patience = limit;
        return this;
    }

    public Operator type(String text) {
        return use(keys -> typeNow(text));
    }

    private void typeNow(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (!codePage.canEncode(character) || Character.isISOControl(character)) {
                throw new OperatorException(
                        String.format("a keyboard for %s has no key for U+%04X", codePage, (int) character));
            }
            if (!keyboard.type(codePage.encode(character))) {
                throw notInput();
            }
        }
    }

    /** Replaces what is in the first input field that follows {@code label} on the screen. */
    public Operator fill(String label, String text) {
        return use(keys -> {
            int found = text().indexOf(label);
            if (found < 0) {
                throw new OperatorException("\"" + label + "\" is not on the screen");
            }
            int labelEnd = found + label.stripTrailing().length() - 1;
            keys.moveTo(Math.max(labelEnd, 0));
            keys.tab();
            int start = screen.cursor();
            if (start <= labelEnd) {
                throw new OperatorException("no input field follows \"" + label + "\"");
            }
            int width = 0;
            while (!screen.cell((start + width) % Screen.SIZE).startsField()) {
                width++;
            }
            if (text.length() > width) {
                throw new OperatorException("the field after \"" + label + "\" holds only " + width + " characters");
            }
            keys.eraseEndOfField();
            typeNow(text);
        });
    }

    public Operator moveTo(int row, int column) {
        return use(keys -> keys.moveTo(BufferAddress.of(row, column)));
    }

    public Operator eraseEndOfField() {
        return use(keys -> {
            if (!keys.eraseEndOfField()) {
                throw notInput();
            }
        });
    }

    /** Uses keys that send nothing, as in {@code use(Keyboard::tab)}. */
    public Operator use(Consumer<Keyboard> keys) {
        return whenUnlocked(() -> {
            keys.accept(keyboard);
            return this;
        });
    }

    /** Does not wait for the answer: whatever is done next does. */
    public Operator press(Aid aid) {
        local.input(whenUnlocked(() -> {
            if (local.isClosed()) {
                throw new OperatorException("the region has closed terminal " + terminalId());
            }
            return keyboard.press(aid);
        }));
        return this;
    }

    /** Waits for {@code text} to appear, whether or not the keyboard is locked. */
    public Operator await(String text) {
        if (!await(() -> text().contains(text))) {
            throw new OperatorException("\"" + text + "\" did not appear in " + patience.toSeconds() + " seconds");
        }
        return this;
    }

    /** The screen's rows, each with all of its columns. */
    public List<String> rows() {
        return whenUnlocked(this::rowsNow);
    }

    /** The cursor's position, counted along the rows from 0. */
    public int cursor() {
        return whenUnlocked(screen::cursor);
    }

    List<String> rowsNow() {
        String text;
        synchronized (local) {
            text = text();
        }
        return IntStream.range(0, Screen.ROWS)
                .mapToObj(row -> text.substring(row * Screen.COLUMNS, (row + 1) * Screen.COLUMNS))
                .toList();
    }

    private String text() {
        return codePage.decode(screen.visible());
    }

    private <T> T whenUnlocked(Supplier<T> action) {
        synchronized (local) {
            if (!await(local::isUnlocked)) {
                throw new OperatorException("the keyboard is still locked after " + patience.toSeconds() + " seconds");
            }
            return action.get();
        }
    }

    private boolean await(BooleanSupplier condition) {
        try {
            return local.await(condition, patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OperatorException("interrupted");
        }
    }

    static String place(int position) {
        return "row " + (position / Screen.COLUMNS + 1) + ", column " + (position % Screen.COLUMNS + 1);
    }

    private OperatorException notInput() {
        return new OperatorException("the cursor is at " + place(screen.cursor()) + ", which is not in an input field");
    }

    @Override
    public void close() {
        local.terminal().disconnect();
    }
}
