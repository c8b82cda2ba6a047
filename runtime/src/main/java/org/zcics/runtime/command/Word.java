package org.zcics.runtime.command;

/**
 * One word of a command as a program wrote it, in terms that hold for every language.
 *
 * @param name in upper case
 */
public record Word(String name, Argument argument) {
    /** What stands between the word's parentheses. */
    public sealed interface Argument {}

    /** There are no parentheses. */
    public record Alone() implements Argument {}

    /** A number known when compiling. For a pointer, it is a register. */
    public record Constant(int value) implements Argument {}

    /** A quoted string. */
    public record Text(String characters) implements Argument {}

    /** Read-only storage of {@code length} bytes. */
    public record Literal(int length) implements Argument {}

    /**
     * The program's own storage.
     *
     * @param length {@link Operand#UNKNOWN_LENGTH} if only its address is known
     * @param isBinary whether it is declared as a binary number
     */
    public record Field(int length, boolean isBinary) implements Argument {}
}
