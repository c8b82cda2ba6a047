package org.zcics.runtime.command;

import java.util.List;

/**
 * Something wrong with a command as it is written.
 *
 * @param word the index of the word to point at
 * @param alternatives the names that could have been meant, if that word is unknown
 */
public record Problem(Cause cause, boolean isWarning, int word, String message, List<String> alternatives) {
    public enum Cause {
        UNKNOWN_COMMAND(1),
        UNKNOWN_OPTION(2),
        REPEATED_OPTION(3),
        MISSING_OPTION(4),
        CONFLICTING_OPTIONS(5),
        WRONG_ARGUMENT(6),
        VALUE_OUT_OF_RANGE(7),
        FIELD_SIZE(8);

        private final int number;

        Cause(int number) {
            this.number = number;
        }

        /** The stable code of its diagnostics. */
        public String code() {
            return "EXC00" + number;
        }
    }
}
