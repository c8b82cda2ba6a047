package org.zcics.services.channel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.services.region.Channel;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;

/** A channel, as DFHCHAN maps it. */
final class ChannelBlock extends Chain.Block<ChannelBlock> {
    private static final int LINK_LEVEL = 20;
    private static final int FIRST_CONTAINER = 22;
    private static final int SIZE = 26;
    private static final int MOST_CONTAINERS = 100_000;

    /** The depth of the link level with which it ends. */
    final int owner;

    private final Task task;
    private final Chain<ContainerBlock> order;
    private final Map<String, ContainerBlock> containers = new HashMap<>();

    ChannelBlock(Task task, String name, int owner) {
        super(task, name, SIZE);
        this.task = task;
        this.owner = owner;
        task.storage().bytes().storeHalfword(address + LINK_LEVEL, owner - 1);
        order = new Chain<>(task.storage().bytes(), address + FIRST_CONTAINER);
    }

    @Nullable
    ContainerBlock find(String container) {
        return containers.get(container);
    }

    List<ContainerBlock> containers() {
        return order.toList();
    }

    @Nullable
    ContainerBlock firstContainer() {
        return order.first();
    }

    /** Adds a container at the end. One of that name goes, but only once there is room for the new one. */
    ContainerBlock put(String container, byte[] data, boolean isText) {
        ContainerBlock old = containers.get(container);
        if (old == null && containers.size() == MOST_CONTAINERS) {
            throw new ConditionException(Condition.NOSTG, 2);
        }
        ContainerBlock block = new ContainerBlock(task, container, data, isText);
        if (old != null) {
            delete(old);
        }
        containers.put(container, block);
        order.add(block);
        return block;
    }

    void delete(ContainerBlock container) {
        containers.remove(container.name);
        order.remove(container);
        container.free();
    }

    Channel copy() {
        return new Channel(
                name,
                containers().stream()
                        .map(block -> new Channel.Container(block.name, block.data(), block.isText))
                        .toList());
    }

    void free() {
        containers.values().forEach(ContainerBlock::free);
        containers.clear();
        task.storage().space().free(address, size);
    }
}
