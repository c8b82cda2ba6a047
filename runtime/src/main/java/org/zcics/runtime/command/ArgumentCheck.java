package org.zcics.runtime.command;

import java.util.List;
import java.util.Optional;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Problem.Cause;

/** Holds what stands between an option's parentheses against the option's kind. */
record ArgumentCheck(Kind kind, String name, int index, Dialect dialect) {
    private static final int LAST_REGISTER = 15;
    private static final int LONGEST_TIME = 999_999;

    static Optional<Problem> of(Kind kind, Word word, int index, Dialect dialect) {
        return new ArgumentCheck(kind, word.name(), index, dialect).check(word.argument());
    }

    private Optional<Problem> check(Word.Argument argument) {
        if (argument instanceof Word.Alone) {
            return kind.type() == Kind.Type.FLAG || kind.optional()
                    ? Optional.empty()
                    : error(Cause.WRONG_ARGUMENT, "needs " + wanted() + " in parentheses");
        }
        if (kind.type() == Kind.Type.FLAG) {
            return error(Cause.WRONG_ARGUMENT, "takes nothing in parentheses");
        }
        if (argument instanceof Word.Field field) {
            return field(field);
        }
        if (argument instanceof Word.Constant constant && kind.type() == Kind.Type.POINTER) {
            return range(constant.value(), 0, LAST_REGISTER, "a register");
        }
        if (kind.use() == Kind.Use.RECEIVED) {
            return error(Cause.WRONG_ARGUMENT, "is set by the command, so it needs " + wanted());
        }
        if (argument instanceof Word.Constant constant) {
            return number(constant.value());
        }
        return argument instanceof Word.Text text
                ? text(text.characters())
                : literal(((Word.Literal) argument).length());
    }

    private Optional<Problem> field(Word.Field field) {
        if (kind.type() != Kind.Type.NUMBER || !field.isBinary() || field.length() == kind.size()) {
            return Optional.empty();
        }
        String message = name + " takes a field of " + kind.size() + " bytes, and this one has " + field.length();
        return Optional.of(new Problem(Cause.FIELD_SIZE, true, index, message, List.of()));
    }

    private Optional<Problem> number(int value) {
        return switch (kind.type()) {
            case NUMBER, CVDA ->
                kind.size() == Short.BYTES
                        ? range(value, Short.MIN_VALUE, Short.MAX_VALUE, "a number")
                        : Optional.empty();
            case BYTE -> range(value, 0, 0xFF, "a number");
            case TIME -> range(value, 0, LONGEST_TIME, "hhmmss, a number");
            default -> wrongKind();
        };
    }

    private Optional<Problem> text(String characters) {
        if (characters.isEmpty()) {
            return error(Cause.VALUE_OUT_OF_RANGE, "cannot be an empty string");
        }
        return switch (kind.type()) {
            case CHARACTERS -> fits(characters.length());
            case BYTE, DATA, FIELD -> Optional.empty();
            default -> wrongKind();
        };
    }

    private Optional<Problem> literal(int length) {
        return switch (kind.type()) {
            case CHARACTERS -> fits(length);
            case NUMBER, CVDA, POINTER ->
                length == kind.size()
                        ? Optional.empty()
                        : error(Cause.FIELD_SIZE, "takes a literal of " + kind.size() + " bytes, not " + length);
            default -> Optional.empty();
        };
    }

    private Optional<Problem> fits(int length) {
        if (length <= kind.size()) {
            return Optional.empty();
        }
        boolean cut = dialect == Dialect.IBM;
        String message = name + " takes at most " + kind.size() + " characters, not " + length
                + (cut ? ", and the rest is left out" : "");
        return Optional.of(new Problem(Cause.VALUE_OUT_OF_RANGE, cut, index, message, List.of()));
    }

    private Optional<Problem> range(int value, int low, int high, String what) {
        return value >= low && value <= high
                ? Optional.empty()
                : error(Cause.VALUE_OUT_OF_RANGE, "takes " + what + " from " + low + " to " + high + ", not " + value);
    }

    private Optional<Problem> wrongKind() {
        return error(Cause.WRONG_ARGUMENT, "needs " + wanted());
    }

    private String wanted() {
        if (kind.type() == Kind.Type.POINTER) {
            return "a register or a fullword";
        }
        return kind.use() == Kind.Use.RECEIVED
                ? "a field"
                : switch (kind.type()) {
                    case CHARACTERS -> "a quoted string or a field";
                    case NUMBER, TIME -> "a number or a field";
                    case CVDA -> "a CVDA or a field";
                    case BYTE -> "a number, a quoted character or a field";
                    case LABEL -> "a label";
                    default -> "a field";
                };
    }

    private Optional<Problem> error(Cause cause, String predicate) {
        return Optional.of(new Problem(cause, false, index, name + " " + predicate, List.of()));
    }
}
