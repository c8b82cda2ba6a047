package org.zcics.services.queue;

import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.ITEM;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.NUMITEMS;
import static org.zcics.runtime.command.Option.QNAME;
import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.REWRITE;

import java.util.SortedMap;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.QueueCommands;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Region;
import org.zcics.services.terminal.OperatorsOnly;

/** WRITEQ TS, READQ TS and DELETEQ TS. */
public final class TemporaryStorageControl implements Domain {
    /** The bytes that all queues together may take. */
    public static final long CAPACITY = Runtime.getRuntime().maxMemory() / 4;

    private static final int LONGEST_IBM_ITEM = 32_763;

    /** CICS keeps for itself the names that start with this byte or a higher one. */
    private static final int FIRST_RESERVED_BYTE = 0xFA;

    private final TemporaryStorage storage = new TemporaryStorage(CAPACITY);
    private final TemporaryQueues queues = new TemporaryQueues(storage);

    public TemporaryStorage storage() {
        return storage;
    }

    /** The number of items in each queue. It may read the store. */
    public SortedMap<QueueName, Integer> counts(Region region) {
        return queues.counts(region);
    }

    @Override
    public void install(Installation installation) {
        installation.command(QueueCommands.WRITEQ_TS, this::write);
        installation.command(QueueCommands.READQ_TS, this::read);
        installation.command(QueueCommands.DELETEQ_TS, this::delete);
        installation.transaction("CEBR", new OperatorsOnly(task -> new QueueBrowser(task, queues).run()));
    }

    private void write(Call call) {
        QueueName name = name(call, true);
        int length = call.length(FROM, LENGTH, FLENGTH);
        if (length <= 0 || (length > LONGEST_IBM_ITEM && call.dialect() == Dialect.IBM && !call.has(FLENGTH))) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
        byte[] data = call.read(FROM, length);
        if (call.has(REWRITE)) {
            existing(call, name).rewrite(call.number(ITEM), data);
        } else {
            int number = queues.append(call.task(), name, data);
            call.setNumber(ITEM, number);
            call.setNumber(NUMITEMS, number);
        }
    }

    private void read(Call call) {
        TemporaryQueue queue = existing(call, name(call, false));
        TemporaryQueue.Item item = call.has(ITEM) ? queue.read(call.number(ITEM)) : queue.readNext();
        call.setNumber(NUMITEMS, item.count());
        if (!call.deliver(item.data(), this, LENGTH, FLENGTH)) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
    }

    private void delete(Call call) {
        if (!existing(call, name(call, false)).delete()) {
            throw new ConditionException(Condition.QIDERR, 0);
        }
    }

    private TemporaryQueue existing(Call call, QueueName name) {
        TemporaryQueue queue = queues.find(call.task(), name);
        if (queue == null) {
            throw new ConditionException(Condition.QIDERR, 0);
        }
        return queue;
    }

    private static QueueName name(Call call, boolean writing) {
        byte[] bytes = call.bytes(call.has(QUEUE) ? QUEUE : QNAME);
        String text = call.region().codePage().decode(bytes);
        call.setResource(text);
        QueueName name = QueueName.of(bytes);
        boolean nulls = name.high() == 0 && (name.low() == 0 || call.has(QUEUE));
        // IBM only advises against the prefixes that CICS uses. zCICS refuses them, but lets START's data be read.
        boolean reserved = call.dialect() == Dialect.ZCICS
                && ((bytes[0] & 0xFF) >= FIRST_RESERVED_BYTE
                        || text.startsWith("**")
                        || text.startsWith("$$")
                        || (writing && text.startsWith("DF")));
        if (nulls || reserved) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        return name;
    }
}
