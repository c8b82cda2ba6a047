package org.zcics.services.interval;

import static org.zcics.runtime.command.Option.QUEUE;
import static org.zcics.runtime.command.Option.REQID;
import static org.zcics.runtime.command.Option.TERMID;
import static org.zcics.runtime.command.Option.TRANSID;
import static org.zcics.runtime.command.Option.WAIT;

import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.IntervalCommands;
import org.zcics.runtime.command.Option;
import org.zcics.services.channel.Channels;
import org.zcics.services.queue.TemporaryStorageControl;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.store.Key;

/** Interval control's commands. All of them go by the region's clock. */
public final class IntervalControl implements Domain {
    private final AtomicInteger generatedIds = new AtomicInteger();
    private @Nullable Alarms alarms;
    private @Nullable Starts starts;
    private @Nullable ProtectedStarts protectedStarts;

    @Override
    public void install(Installation installation) {
        Region region = installation.region();
        alarms = new Alarms(region.clock());
        Delays delays = new Delays(alarms);
        Starts scheduled = new Starts(
                region, alarms, region.domain(TemporaryStorageControl.class).storage());
        starts = scheduled;
        ProtectedStarts stored = new ProtectedStarts(region, alarms, scheduled);
        protectedStarts = stored;
        installation.atTaskStart(task -> taskStarted(task, stored));
        installation.command(IntervalCommands.ASKTIME, TimeCommands::ask);
        installation.command(IntervalCommands.ASKTIME_ABSTIME, TimeCommands::ask);
        installation.command(IntervalCommands.FORMATTIME, TimeCommands::format);
        installation.command(IntervalCommands.DELAY, delays::delay);
        installation.command(IntervalCommands.START, call -> start(call, scheduled, stored));
        installation.command(IntervalCommands.RETRIEVE, IntervalControl::retrieve);
        installation.command(IntervalCommands.CANCEL, call -> cancel(call, scheduled, stored, delays));
    }

    @Override
    public void start() {
        Objects.requireNonNull(protectedStarts).recover();
    }

    private static void taskStarted(Task task, ProtectedStarts protectedStarts) {
        Starts.Served served = Starts.servedBy(task);
        Key stored = served == null ? null : served.request().stored();
        if (stored != null && !protectedStarts.claim(task, stored)) {
            task.withdraw();
        }
    }

    @Override
    public void close() {
        if (starts != null && alarms != null) {
            starts.close();
            alarms.cancelAll();
        }
    }

    private void start(Call call, Starts scheduled, ProtectedStarts stored) {
        StartRequest request = request(call);
        if (call.has(Option.PROTECT)) {
            stored.add(call.task(), request);
        } else {
            scheduled.schedule(request, () -> {});
        }
        if (!call.has(REQID)) {
            call.task().eib().setText(EibField.EIBREQID, request.requestId());
        }
    }

    private StartRequest request(Call call) {
        String transaction = call.name(TRANSID);
        call.setResource(call.has(TERMID) ? call.name(TERMID) : transaction);
        Instant due = Expiry.of(call, call.region().clock().instant());
        boolean named = call.has(REQID);
        boolean zcics = call.dialect() == Dialect.ZCICS;
        if (zcics && named && call.has(QUEUE) && Arrays.equals(call.bytes(REQID), call.bytes(QUEUE))) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        if (call.region().transactions().find(transaction) == null) {
            throw new ConditionException(Condition.TRANSIDERR, 0);
        }
        byte[] data = StartData.collect(call);
        String terminal = call.has(TERMID) ? call.name(TERMID) : "";
        if (call.has(TERMID) && terminal.isEmpty()) {
            throw new ConditionException(Condition.TERMIDERR, 0);
        }
        String id = named
                ? call.name(REQID)
                : "DF" + HexFormat.of().withUpperCase().toHexDigits(generatedIds.incrementAndGet(), 6);
        // zCICS starts a task for each REQID, where IBM starts one for all that have expired.
        String batch = zcics && named ? id : "";
        return new StartRequest(
                transaction, terminal, id, batch, call.task().user(), due, data, Channels.copy(call), null);
    }

    private static void retrieve(Call call) {
        Starts.Served served = Starts.servedBy(call.task());
        if (served == null && call.dialect() == Dialect.ZCICS) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        byte[] item = served == null ? null : served.retrieve(call.task(), call.has(WAIT));
        if (item == null) {
            throw new ConditionException(Condition.ENDDATA, 0);
        }
        StartData.deliver(item, call);
    }

    private static void cancel(Call call, Starts scheduled, ProtectedStarts stored, Delays delays) {
        String id = call.name(REQID);
        if (id.chars().allMatch(character -> character == 0)) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        boolean delayEnded = delays.cancel(id);
        boolean startEnded = scheduled.cancel(id, request -> request.stored() == null);
        if (!stored.cancel(call.task(), id) && !startEnded && !delayEnded) {
            throw new ConditionException(Condition.NOTFND, 0);
        }
    }
}
