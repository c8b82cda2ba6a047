package org.zcics.jit.flow;

import java.util.List;
import java.util.stream.Stream;

/**
 * The blocks of one segment. The dispatcher enters only its {@code own}. The {@code copies} are small subroutines that
 * belong to other segments, repeated here so that calling them does not leave this one.
 */
public record Group(List<Block> own, List<Block> copies) {
    /** A block's place in this list is its place in the segment. */
    public List<Block> blocks() {
        return Stream.concat(own.stream(), copies.stream()).toList();
    }

    /** Smaller groups that together own the same blocks, for when this one's method came out too long. */
    public List<Group> split() {
        if (!copies.isEmpty()) {
            return List.of(new Group(own, List.of()));
        }
        if (own.size() == 1) {
            throw new IllegalStateException("the block at " + own.get(0).start() + " does not fit a method");
        }
        int half = own.size() / 2;
        return List.of(new Group(own.subList(0, half), copies), new Group(own.subList(half, own.size()), copies));
    }
}
