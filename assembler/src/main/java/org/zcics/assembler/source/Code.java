package org.zcics.assembler.source;

/**
 * A kind of diagnostic. Its {@code id}, such as {@code ASM012}, never changes its meaning. Each package declares its
 * own codes, under its own three letters.
 */
public record Code(String id, Severity severity) {
    /** Only an error keeps a module from being built. */
    public enum Severity {
        NOTE,
        WARNING,
        ERROR
    }

    public static Code error(String id) {
        return new Code(id, Severity.ERROR);
    }

    public static Code warning(String id) {
        return new Code(id, Severity.WARNING);
    }
}
