package org.zcics.runtime.resource;

/** A transaction code, without trailing blanks, and the program that it starts. */
public record TransactionDefinition(String id, String program, int twaSize, boolean enabled) {
    public TransactionDefinition(String id, String program) {
        this(id, program, 0, true);
    }
}
