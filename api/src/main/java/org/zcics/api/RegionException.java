package org.zcics.api;

import org.jspecify.annotations.Nullable;

/** A region could not start, or could not run a program. The message says why, with every error of a compilation. */
public sealed class RegionException extends RuntimeException permits AbendException {
    private static final long serialVersionUID = 1L;

    RegionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
