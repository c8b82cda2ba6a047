package org.zcics.services.web;

import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Screen;

/** What the browser sends, one to a message: {@code type TEXT}, {@code key NAME} or {@code move POSITION}. */
sealed interface Keystroke {
    /** One character, or what was pasted. */
    record Text(String text) implements Keystroke {}

    record Move(int position) implements Keystroke {}

    record Attention(Aid aid) implements Keystroke {}

    /** A key that the display deals with by itself. */
    enum Local implements Keystroke {
        LEFT,
        RIGHT,
        UP,
        DOWN,
        TAB,
        BACK_TAB,
        HOME,
        END,
        NEW_LINE,
        BACKSPACE,
        DELETE,
        INSERT,
        ERASE_EOF,
        ERASE_INPUT,
        RESET
    }

    /** How many keys it stands for. */
    default int keys() {
        return this instanceof Text typed ? typed.text().length() : 1;
    }

    /** Null if the message is none of these. */
    static @Nullable Keystroke parse(String message) {
        String operand = StringUtils.substringAfter(message, ' ');
        return switch (StringUtils.substringBefore(message, ' ')) {
            case "type" -> operand.isEmpty() ? null : new Text(operand);
            case "move" -> {
                int position = NumberUtils.toInt(operand, -1);
                yield position >= 0 && position < Screen.SIZE ? new Move(position) : null;
            }
            case "key" -> {
                Aid aid = EnumUtils.getEnum(Aid.class, operand, Aid.NONE);
                yield aid == Aid.NONE || aid == Aid.SELECT
                        ? EnumUtils.getEnum(Local.class, operand)
                        : new Attention(aid);
            }
            default -> null;
        };
    }
}
