package org.zcics.runtime.resource;

/** A transient data queue. */
public sealed interface TdQueueDefinition {
    String name();

    /** What becomes of a queue's items: lost with the region, kept, or kept and part of the unit of work. */
    enum Recovery {
        NO,
        PHYSICAL,
        LOGICAL
    }

    /**
     * A queue inside the region. When it holds {@code triggerLevel} items, unless that is 0, {@code transaction} is
     * started, at {@code terminal} unless that is empty.
     */
    record Intrapartition(String name, Recovery recovery, int triggerLevel, String transaction, String terminal)
            implements TdQueueDefinition {}

    /** A queue that is a sequential file. An output file starts empty in each region, unless {@code append}. */
    record Extrapartition(String name, String file, boolean input, int recordSize, boolean fixed, boolean append)
            implements TdQueueDefinition {}

    /** Another name for the queue {@code target}. */
    record Indirect(String name, String target) implements TdQueueDefinition {}
}
