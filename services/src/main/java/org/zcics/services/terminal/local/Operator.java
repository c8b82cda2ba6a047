package org.zcics.services.terminal.local;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    private final Fields fields;
    private final LocalTerminal local;
    private Duration patience = DEFAULT_PATIENCE;

    /** Connects a new terminal, which shows the greeting. */
    public Operator(Terminals terminals) {
        codePage = terminals.codePage();
        fields = new Fields(screen, codePage);
        local = new LocalTerminal(terminals, "script", screen::write);
        local.terminal().greet();
    }

    /** Learns the names of the fields of each map that is sent from now on, which slows SEND MAP a little. */
    public Operator learningNames() {
        local.terminal().memory().setMapListener(fields);
        return this;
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
        return fill(fields -> fields.inputAfter(label), "the field after \"" + label + "\"", text);
    }

    /** Replaces what is in a field, which a failure calls {@code description}. */
    public Operator fill(Function<Fields, Fields.Field> finder, String description, String text) {
        return use(keys -> {
            Fields.Field field = finder.apply(fields);
            if (!field.isInput()) {
                throw new OperatorException(description + " is not an input field");
            }
            if (text.length() > field.length()) {
                throw new OperatorException(description + " holds only " + field.length() + " characters");
            }
            // Not Erase EOF, which would take the later parts of a group too.
            keys.moveTo(field.start());
            for (int index = 0; index < field.length(); index++) {
                keys.type(0);
            }
            keys.moveTo(field.start());
            typeNow(text);
        });
    }

    /** Looks at the screen's fields. */
    public <T> T read(Function<Fields, T> reader) {
        return whenUnlocked(() -> reader.apply(fields));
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

    /** The screen in a frame, whether or not the keyboard is locked. */
    public String picture() {
        String edge = "+" + "-".repeat(Screen.COLUMNS) + "+";
        return rowsNow().stream().map(row -> "|" + row + "|\n").collect(Collectors.joining("", edge + "\n", edge));
    }

    private List<String> rowsNow() {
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

    public static String place(int position) {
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
