package org.zcics.services.interval;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.zcics.services.region.Channel;
import org.zcics.services.store.Key;

/**
 * What a START asked for.
 *
 * @param terminal empty for a task without one
 * @param batch of the STARTs for one transaction and terminal, those with the same batch can share a task
 * @param data empty if there is none; otherwise as {@link StartData} lays it out
 * @param stored where the store has it, if it is protected
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StartRequest(
        String transaction,
        String terminal,
        String requestId,
        String batch,
        String user,
        Instant due,
        byte[] data,
        @Nullable Channel channel,
        @Nullable Key stored) {
    boolean hasData() {
        return data.length > 0;
    }

    long channelSize() {
        return channel == null
                ? 0
                : channel.containers().stream()
                        .mapToLong(container -> container.data().length)
                        .sum();
    }
}
