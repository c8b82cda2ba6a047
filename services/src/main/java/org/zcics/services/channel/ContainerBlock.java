package org.zcics.services.channel;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.services.region.Area;
import org.zcics.services.region.Task;

/** A container, as DFHCONT maps it. */
final class ContainerBlock extends Chain.Block<ContainerBlock> {
    private static final int SET_ADDRESS = 20;
    private static final int LENGTH = 24;
    private static final int DATA = 28;

    final boolean isText;
    private final AddressSpace space;
    /** What the last GET with SET gave the program. */
    private @Nullable Area copy;

    ContainerBlock(Task task, String name, byte[] data, boolean isText) {
        super(task, name, DATA + data.length);
        this.isText = isText;
        space = task.storage().space();
        space.storage().storeWord(address + LENGTH, data.length);
        space.storage().write(address + DATA, data);
    }

    int length() {
        return size - DATA;
    }

    int dataAddress() {
        return address + DATA;
    }

    byte[] data() {
        return space.storage().read(dataAddress(), length());
    }

    /** The address of a new copy of the data from {@code offset} on, which replaces the last one. */
    int copyFrom(int offset) {
        setCopy(null);
        int length = length() - offset;
        Area area = new Area(name, space.allocate(length), length);
        space.storage().copy(area.address(), dataAddress() + offset, length);
        setCopy(area);
        return area.address();
    }

    /** A pointer from GET with SET stays good when its container is moved. */
    void takeCopyOf(ContainerBlock moved) {
        setCopy(moved.copy);
        moved.copy = null;
    }

    private void setCopy(@Nullable Area area) {
        if (copy != null) {
            space.free(copy.address(), copy.length());
        }
        copy = area;
        space.storage().storeWord(address + SET_ADDRESS, area == null ? 0 : area.address());
    }

    void free() {
        setCopy(null);
        space.free(address, size);
    }
}
