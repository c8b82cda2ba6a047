package org.zcics.runtime.resource;

import java.util.Set;

/** A CICS file: the name by which programs reach a cluster or a path, and what they may do to it. */
public record FileDefinition(
        String name,
        String dataSet,
        Set<Service> services,
        Status status,
        boolean openAtStart,
        boolean fixed,
        boolean recoverable) {

    /** A kind of request that a file may allow. */
    public enum Service {
        READ,
        UPDATE,
        ADD,
        BROWSE,
        DELETE
    }

    /** Whether programs may use a file. Closing a file makes it UNENABLED, and opening it undoes that. */
    public enum Status {
        ENABLED,
        DISABLED,
        UNENABLED
    }

    public FileDefinition {
        services = Set.copyOf(services);
    }
}
