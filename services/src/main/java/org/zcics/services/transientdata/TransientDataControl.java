package org.zcics.services.transientdata;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.TransientDataCommands;
import org.zcics.runtime.resource.TdQueueDefinition;
import org.zcics.runtime.resource.TdQueueDefinition.Extrapartition;
import org.zcics.runtime.resource.TdQueueDefinition.Indirect;
import org.zcics.runtime.resource.TdQueueDefinition.Intrapartition;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Region;
import org.zcics.services.region.Secrets;
import org.zcics.services.region.Task;

/** WRITEQ TD, READQ TD and DELETEQ TD. */
public final class TransientDataControl implements Domain {
    /** These go to the log, unless the application defines them. */
    private static final List<String> LOG_QUEUES = List.of("CSMT", "CSSL");

    private static final Logger LOG = LoggerFactory.getLogger(TransientDataControl.class);

    /** Filled before the first task. An indirect queue maps to its target. */
    private final Map<String, TdQueue> queues = new HashMap<>();

    private record LogQueue(String name) implements TdQueue {
        @Override
        public void write(Task task, byte[] item) {
            LOG.info(
                    "{} {}: {}",
                    name,
                    task,
                    Secrets.hide(task, task.region().codePage().decode(item)).stripTrailing());
        }
    }

    @Override
    public void install(Installation installation) {
        Region region = installation.region();
        Map<String, TdQueueDefinition> definitions = region.resources().tdQueues();
        LOG_QUEUES.forEach(name -> queues.put(name, new LogQueue(name)));
        definitions.forEach((name, definition) -> {
            if (definition instanceof Intrapartition intra) {
                boolean stored = intra.recovery() != TdQueueDefinition.Recovery.NO;
                queues.put(name, stored ? new StoredQueue(region, intra) : new MemoryQueue(region, intra));
            } else if (definition instanceof Extrapartition extra) {
                queues.put(name, new FileQueue(extra, region.dataFolder(), region.codePage()));
            } else {
                queues.remove(name);
            }
        });
        definitions
                .keySet()
                .forEach(name -> queues.computeIfAbsent(name, indirect -> queues.get(target(indirect, definitions))));
        installation.command(TransientDataCommands.WRITEQ_TD, this::write);
        installation.command(TransientDataCommands.READQ_TD, this::read);
        installation.command(
                TransientDataCommands.DELETEQ_TD, call -> queue(call).delete(call.task()));
    }

    /** Follows indirect queues; a circle of them ends at one that has no queue. */
    private static String target(String name, Map<String, TdQueueDefinition> definitions) {
        String target = name;
        for (int step = 0; step < definitions.size() && definitions.get(target) instanceof Indirect indirect; step++) {
            target = indirect.target();
        }
        return target;
    }

    @Override
    public void start() {
        Set.copyOf(queues.values()).forEach(TdQueue::start);
    }

    /** The items that wait in an intrapartition queue. It may read the store. */
    public long count(String name) {
        TdQueue queue = queues.get(name);
        return queue == null ? 0 : queue.count();
    }

    private void write(Call call) {
        TdQueue queue = queue(call);
        int length = call.length(Option.FROM, Option.LENGTH);
        if (length < 1 || length > Short.MAX_VALUE) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
        queue.write(call.task(), call.read(Option.FROM, length));
    }

    private void read(Call call) {
        boolean wait = !call.has(Option.NOSUSPEND) && !call.handles(Condition.QBUSY);
        if (!call.deliver(queue(call).read(call.task(), wait), this, Option.LENGTH)) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
    }

    private TdQueue queue(Call call) {
        String name = call.name(Option.QUEUE);
        call.setResource(name);
        TdQueue queue = queues.get(name);
        if (queue == null) {
            throw new ConditionException(Condition.QIDERR, 0);
        }
        return queue;
    }

    @Override
    public void close() {
        queues.values().forEach(TdQueue::close);
    }
}
