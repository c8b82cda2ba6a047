package org.zcics.runtime.command;

/**
 * An option as one command takes it.
 *
 * @param code what stands for it in that command's descriptors
 */
public record Parameter(Keyword keyword, Kind kind, int code) {
    public String name() {
        return keyword.name();
    }
}
