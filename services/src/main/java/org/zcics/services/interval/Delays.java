package org.zcics.services.interval;

import static org.zcics.runtime.command.Option.REQID;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Region;
import org.zcics.services.region.Waits;

/** DELAY, and its early end by another task's CANCEL. */
final class Delays {
    private final Alarms alarms;

    /** The REQID of each delay that has one. */
    private final Map<CountDownLatch, String> named = new ConcurrentHashMap<>();

    Delays(Alarms alarms) {
        this.alarms = alarms;
    }

    void delay(Call call) {
        Instant now = call.region().clock().instant();
        Instant due = Expiry.of(call, now);
        CountDownLatch over = new CountDownLatch(1);
        if (!due.isAfter(now)) {
            // Even a delay of nothing lets the tasks that want the CWA have it.
            call.task().waits().forTask("DELAY", () -> over);
            if (call.dialect() == Dialect.ZCICS || Expiry.isTimeOfDay(call)) {
                throw new ConditionException(Condition.EXPIRED, 0);
            }
            return;
        }
        if (call.has(REQID)) {
            named.put(over, call.name(REQID));
        }
        Alarms.Alarm alarm = alarms.set(due, over::countDown);
        try {
            Waits.Wait<CountDownLatch> wait = () -> {
                over.await();
                return over;
            };
            // A region that is closing lets a task finish if its delay is short enough for that.
            if (due.isBefore(call.region().clock().instant().plus(Region.GRACE))) {
                call.task().waits().forTask("DELAY", wait);
            } else {
                call.task().waits().forEvent("DELAY", wait);
            }
        } finally {
            alarms.cancel(alarm);
            named.remove(over);
        }
    }

    /** False if no delay has this REQID. */
    boolean cancel(String requestId) {
        boolean found = false;
        for (Map.Entry<CountDownLatch, String> delay : named.entrySet()) {
            if (delay.getValue().equals(requestId) && delay.getKey().getCount() > 0) {
                delay.getKey().countDown();
                found = true;
            }
        }
        return found;
    }
}
