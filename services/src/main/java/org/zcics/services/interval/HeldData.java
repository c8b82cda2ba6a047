package org.zcics.services.interval;

import java.util.HashMap;
import java.util.Map;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.queue.QueueName;
import org.zcics.services.queue.TemporaryQueue;
import org.zcics.services.queue.TemporaryStorage;
import org.zcics.services.region.ConditionException;

/**
 * Keeps the data of STARTs in temporary storage, under their REQIDs. There it counts against the limit, and programs
 * can read or delete it. The caller has one thread use this at a time.
 */
final class HeldData {
    /** What one request holds. */
    interface Hold {
        /** False once a program has deleted the queue. */
        boolean isIntact();

        void release();
    }

    private final TemporaryStorage storage;
    private final CodePage codePage;
    private final Map<String, Holder> holders = new HashMap<>();

    HeldData(TemporaryStorage storage, CodePage codePage) {
        this.storage = storage;
        this.codePage = codePage;
    }

    /** Raises IOERR if the REQID names a queue that is not this request's to add to, or if there is no room. */
    Hold hold(StartRequest request) {
        QueueName name = QueueName.of(codePage.encode(request.requestId()));
        Holder holder = holders.get(request.requestId());
        boolean adding = holder != null && holder.isIntact() && holder.accepts(request);
        if (!adding && storage.find(name) != null) {
            throw new ConditionException(Condition.IOERR, 0);
        }
        storage.append(name, request.data());
        TemporaryQueue queue = storage.find(name);
        if (queue == null) {
            throw new ConditionException(Condition.IOERR, 0);
        } else if (holder == null || !adding) {
            holder = new Holder(request, queue);
            holders.put(request.requestId(), holder);
        }
        holder.requests++;
        return holder;
    }

    private final class Holder implements Hold {
        private final StartRequest first;
        private final TemporaryQueue queue;
        private int requests;

        Holder(StartRequest first, TemporaryQueue queue) {
            this.first = first;
            this.queue = queue;
        }

        boolean accepts(StartRequest next) {
            return !next.batch().isEmpty()
                    && next.transaction().equals(first.transaction())
                    && next.terminal().equals(first.terminal());
        }

        @Override
        public boolean isIntact() {
            return queue.count() > 0;
        }

        @Override
        public void release() {
            if (--requests == 0) {
                holders.remove(first.requestId(), this);
                queue.delete();
            }
        }
    }
}
