package org.zcics.services.region;

import java.util.List;

/** A channel and its containers, in order, on their way from one task to another. */
public record Channel(String name, List<Container> containers) {
    /** Nobody changes {@code data}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Container(String name, byte[] data, boolean isText) {}

    public Channel {
        containers = List.copyOf(containers);
    }
}
