package org.zcics.services.region;

/** A program written in Java, as the supplied transactions are. */
@FunctionalInterface
public interface JavaProgram {
    void run(Task task);
}
