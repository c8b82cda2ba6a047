package org.zcics.services.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.Storage;
import org.zcics.services.region.Task;

/**
 * Blocks in a task's storage that are linked by address, because zCICS's programs walk them. The order is kept here
 * too, and storage is never read back, so a program that overwrites a link harms nothing but its own walk.
 */
final class Chain<T extends Chain.Block<T>> {
    /** Every block starts with its name, and then has the address of the next. */
    static final int NAME_LENGTH = 16;

    abstract static class Block<T extends Block<T>> {
        final String name;
        final int address;
        final int size;

        @Nullable
        T previous;

        @Nullable
        T next;

        Block(Task task, String name, int size) {
            this.name = name;
            this.size = size;
            this.address = task.storage().space().allocate(size);
            task.storage().bytes().write(address, task.region().codePage().encode(name, NAME_LENGTH));
        }
    }

    private final Storage storage;
    /** The address of the word that points to the first block. */
    private final int anchor;

    private @Nullable T first;
    private @Nullable T last;

    Chain(Storage storage, int anchor) {
        this.storage = storage;
        this.anchor = anchor;
    }

    @Nullable
    T first() {
        return first;
    }

    List<T> toList() {
        List<T> blocks = new ArrayList<>();
        for (T block = first; block != null; block = block.next) {
            blocks.add(block);
        }
        return blocks;
    }

    void add(T block) {
        join(last, block);
        join(block, null);
    }

    void remove(T block) {
        join(block.previous, block.next);
    }

    private void join(@Nullable T left, @Nullable T right) {
        if (left == null) {
            first = right;
        } else {
            left.next = right;
        }
        if (right == null) {
            last = left;
        } else {
            right.previous = left;
        }
        storage.storeWord(left == null ? anchor : left.address + NAME_LENGTH, right == null ? 0 : right.address);
    }
}
