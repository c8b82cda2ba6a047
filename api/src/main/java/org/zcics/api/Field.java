package org.zcics.api;

import java.util.function.Function;
import org.zcics.services.terminal.local.Fields;

/**
 * A field of a {@link Terminal}. It is sought on the screen each time that it is used, so it can be kept from one screen
 * to the next. A field that is not there throws an {@link AssertionError} that shows the screen.
 */
public final class Field {
    private final Terminal terminal;
    private final String description;
    private final Function<Fields, Fields.Field> finder;

    Field(Terminal terminal, String description, Function<Fields, Fields.Field> finder) {
        this.terminal = terminal;
        this.description = description;
        this.finder = finder;
    }

    /** {@return what the field shows, without the blanks around it} */
    public String text() {
        return terminal.ask(operator -> operator.read(fields -> fields.text(finder.apply(fields))))
                .strip();
    }

    /** {@return whether one can type into it} */
    public boolean isInput() {
        return terminal.ask(operator -> operator.read(finder)).isInput();
    }

    /** Replaces what is in the field. */
    public Terminal fill(String text) {
        return terminal.act(operator -> operator.fill(finder, description, text));
    }

    /** Moves the cursor to the start of the field. */
    public Terminal select() {
        int start = terminal.ask(operator -> operator.read(finder)).start();
        return terminal.act(operator -> operator.use(keys -> keys.moveTo(start)));
    }

    /** Checks that {@link #text} is exactly this. */
    public Terminal expect(String text) {
        String shown = text();
        return terminal.check(shown.equals(text), description + " shows \"" + shown + "\", not \"" + text + "\"");
    }

    @Override
    public String toString() {
        return description;
    }
}
