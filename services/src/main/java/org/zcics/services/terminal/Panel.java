package org.zcics.services.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskTerminal;

/**
 * A whole screen of a supplied transaction. Rows and columns count from 1 and place a field's first character; its
 * attribute takes the position before. Text is cut at the end of its row, and can never turn into orders.
 */
public final class Panel {
    public enum Style {
        PLAIN(0, Attribute.GREEN),
        LABEL(0, Attribute.TURQUOISE),
        KEYS(0, Attribute.BLUE),
        BRIGHT(Attribute.BRIGHT, Attribute.WHITE),
        ERROR(Attribute.BRIGHT, Attribute.RED),
        /** For an input field that is sent back even if it is not changed. */
        KEPT(Attribute.MODIFIED, Attribute.GREEN),
        DARK(Attribute.DARK, Attribute.GREEN);

        private final int attribute;
        private final int colour;

        Style(int attribute, int colour) {
            this.attribute = attribute;
            this.colour = colour;
        }
    }

    /** The operator's answer. {@code typed} has the input fields that were changed, by name, without outer blanks. */
    public record Reply(Aid aid, int cursorRow, int cursorColumn, Map<String, String> typed) {
        public Optional<String> typed(String name) {
            return Optional.ofNullable(typed.get(name));
        }
    }

    /** Only an input field has a name. */
    private record Field(
            int position,
            int width,
            String text,
            Style style,
            @Nullable String name) {}

    private final List<Field> fields = new ArrayList<>();
    private int cursor = -1;

    public Panel text(int row, int column, String text) {
        return text(row, column, text, Style.PLAIN);
    }

    public Panel text(int row, int column, String text, Style style) {
        return add(row, column, text.length(), text, style, null);
    }

    public Panel input(String name, int row, int column, int width, String text) {
        return input(name, row, column, width, text, Style.PLAIN);
    }

    /** The cursor goes to the first input field, unless {@link #cursor} places it. */
    public Panel input(String name, int row, int column, int width, String text, Style style) {
        if (cursor < 0) {
            cursor(row, column);
        }
        return add(row, column, width, text, style, name);
    }

    /** A dark input field, which goes on in the next row if it must. */
    Panel secret(String name, int row, int column, int width) {
        fields.add(new Field(BufferAddress.of(row, column), width, "", Style.DARK, name));
        return this;
    }

    public Panel cursor(int row, int column) {
        cursor = BufferAddress.of(row, column);
        return this;
    }

    private Panel add(int row, int column, int width, String text, Style style, @Nullable String name) {
        if (row < 1 || row > Screen.ROWS || column < 1 || column > Screen.COLUMNS) {
            throw new IllegalArgumentException("row " + row + ", column " + column + " is not on the screen");
        }
        int fitting = Math.min(width, Screen.COLUMNS - column + 1);
        fields.add(new Field(BufferAddress.of(row, column), fitting, StringUtils.left(text, fitting), style, name));
        return this;
    }

    /** Shows the panel and waits for a key. */
    public Reply converse(Task task) {
        send(task);
        return read(task.receive(), task.region().codePage());
    }

    /** Raises INVREQ if the task has no terminal. */
    public void send(Task task) {
        TaskTerminal terminal = task.terminal();
        if (terminal == null) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        task.send(outbound(terminal, task.region().codePage()));
    }

    public Outbound outbound(TaskTerminal terminal, CodePage codePage) {
        OutboundBuilder builder = new OutboundBuilder(WriteCommand.ERASE_WRITE, Notices.READY, Screen.SIZE);
        // The ends of the input fields come first, so that a field that starts there replaces one.
        for (Field field : fields) {
            if (field.name() != null) {
                builder.at((field.position() + field.width()) % Screen.SIZE).field(Attribute.SKIP);
            }
        }
        boolean extended = terminal.hasExtendedAttributes();
        for (Field field : fields) {
            boolean input = field.name() != null;
            builder.at(Math.floorMod(field.position() - 1, Screen.SIZE))
                    .field(
                            (input ? Attribute.UNPROTECTED : Attribute.SKIP) | field.style().attribute,
                            extended ? field.style().colour : Attribute.DEFAULT,
                            extended && input && field.text().isEmpty() && field.style() != Style.DARK
                                    ? Attribute.UNDERSCORE
                                    : Attribute.DEFAULT)
                    .text(codePage.encode(field.text()));
        }
        return builder.at(Math.max(cursor, 0)).cursor().build();
    }

    /** Reads input that came while this panel was showing. */
    public Reply read(Inbound inbound, CodePage codePage) {
        Map<String, String> typed = new HashMap<>();
        for (Inbound.Field sent : inbound.fields()) {
            for (Field field : fields) {
                if (field.name() != null && field.position() == sent.position()) {
                    String text = codePage.decode(inbound.bytes(sent));
                    typed.put(
                            field.name(), StringUtils.left(text, field.width()).trim());
                }
            }
        }
        int position = inbound.cursor() % Screen.SIZE;
        return new Reply(inbound.aid(), position / Screen.COLUMNS + 1, position % Screen.COLUMNS + 1, typed);
    }
}
