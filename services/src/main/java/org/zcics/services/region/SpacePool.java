package org.zcics.services.region;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.SharedStorage;

/**
 * The address spaces that no task is using. Each thread searches from a slot of its own, so it tends to get back the
 * space that its processor still has in the cache, and seldom meets another thread.
 */
final class SpacePool {
    private static final int SLOTS = 64;

    /** Puts each slot in a cache line of its own. */
    private static final int SPACING = 16;

    private final AtomicReferenceArray<AddressSpace> slots = new AtomicReferenceArray<>(SLOTS * SPACING);
    private final int limit;
    private final SharedStorage shared;

    SpacePool(int limit, SharedStorage shared) {
        this.limit = limit;
        this.shared = shared;
    }

    AddressSpace take() {
        for (int step = 0; step < SLOTS; step++) {
            int slot = slot(step);
            AddressSpace space = slots.get(slot);
            if (space != null && slots.compareAndSet(slot, space, null)) {
                return space;
            }
        }
        return new AddressSpace(limit, shared);
    }

    /** Wipes the space, and keeps it if there is room. */
    void giveBack(AddressSpace space) {
        space.reset();
        for (int step = 0; step < SLOTS; step++) {
            int slot = slot(step);
            if (slots.get(slot) == null && slots.compareAndSet(slot, null, space)) {
                return;
            }
        }
    }

    private static int slot(int step) {
        return Math.floorMod(Thread.currentThread().getId() + step, SLOTS) * SPACING;
    }
}
