package org.zcics.services.region;

import org.jspecify.annotations.Nullable;

/**
 * A program to enter, and what it is passed.
 *
 * @param commarea its address, or 0 with a length of 0
 * @param channel the name of its current channel
 */
public record Transfer(
        InstalledProgram program,
        int commarea,
        int commareaLength,
        @Nullable String channel) {}
