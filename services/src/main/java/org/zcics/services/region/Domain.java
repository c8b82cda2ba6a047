package org.zcics.services.region;

/** A part of CICS, such as file control. One instance serves one region, and all its tasks at once. */
public interface Domain {
    /** Registers commands and supplied transactions. The other domains may not be installed yet. */
    void install(Installation installation);

    /** Called when every domain is installed and tasks can run. */
    default void start() {}

    /** Called after the last task has ended, in the reverse order of installation. */
    default void close() {}
}
