package org.zcics.services.recovery;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;
import org.zcics.services.store.Key;

/** ENQ and DEQ. They take the store's locks, so one deadlock search covers them and the records. */
final class Enqueues {
    private static final int LONGEST_NAME = 255;
    private static final byte[] BY_NAME = {0};
    private static final byte[] BY_ADDRESS = {1};

    private final TaskKey<Claims> claimsKey = new TaskKey<>(Claims.class, Claims::new);
    private final Set<Claims> claimants = ConcurrentHashMap.newKeySet();

    /** An address means something only in its own region, and others may share the store. */
    private final long regionMark = ThreadLocalRandom.current().nextLong();

    private record Resource(Key key, String name) {}

    void enqueue(Call call) {
        Resource resource = resource(call);
        boolean untilTaskEnd = lastsUntilTaskEnd(call);
        boolean wait = !call.has(Option.NOSUSPEND) && !call.handles(Condition.ENQBUSY);
        call.task().state(claimsKey).take(resource, wait, untilTaskEnd);
    }

    void dequeue(Call call) {
        Resource resource = resource(call);
        lastsUntilTaskEnd(call);
        call.task().state(claimsKey).give(resource.key());
    }

    private Resource resource(Call call) {
        if (!call.has(Option.LENGTH)) {
            String place = call.task().storage().identify(call.address(Option.RESOURCE));
            Key key = Key.of(Key.ENQUEUES).plus(BY_ADDRESS).plus(regionMark);
            return new Resource(key.plus(place.getBytes(StandardCharsets.UTF_8)), "at " + place);
        }
        int length = call.number(Option.LENGTH);
        if (length < 1 || length > LONGEST_NAME) {
            throw new ConditionException(Condition.LENGERR, 1);
        }
        byte[] name = call.read(Option.RESOURCE, length);
        return new Resource(
                Key.of(Key.ENQUEUES).plus(BY_NAME).plus(name),
                call.region().codePage().printable(name));
    }

    private static boolean lastsUntilTaskEnd(Call call) {
        int lifetime = call.number(Option.MAXLIFETIME, call.has(Option.TASK) ? Cvda.TASK.value() : Cvda.UOW.value());
        if (lifetime != Cvda.TASK.value() && lifetime != Cvda.UOW.value()) {
            throw new ConditionException(Condition.INVREQ, 2);
        }
        return lifetime == Cvda.TASK.value();
    }

    List<Enqueue> all() {
        return claimants.stream()
                .flatMap(claims -> claims.byKey.values().stream())
                .sorted(Comparator.comparing(Enqueue::resource).thenComparing(enqueue -> enqueue.uses() == 0))
                .toList();
    }

    /** One task's ENQs. Only its thread changes them; CEMT reads them. */
    private final class Claims implements TaskState {
        private final Task task;
        private final TaskWork work;
        private final Map<Key, Enqueue> byKey = new ConcurrentHashMap<>();

        Claims(Task task) {
            this.task = task;
            work = TaskWork.of(task);
            work.afterEachSyncpoint(
                    () -> byKey.keySet().removeIf(key -> !work.unit().holds(key)));
            claimants.add(this);
        }

        void take(Resource resource, boolean wait, boolean untilTaskEnd) {
            Key key = resource.key();
            int uses = byKey.computeIfAbsent(key, unused -> new Enqueue(resource.name(), task, 0))
                    .uses();
            try {
                if (!work.perform(Request.ENQ, unit -> unit.lock(key, wait))) {
                    throw new ConditionException(Condition.ENQBUSY, 0);
                }
                uses++;
                if (untilTaskEnd) {
                    work.unit().keep(key);
                }
            } finally {
                setUses(key, uses);
            }
        }

        /** DEQ of what the task does not hold does nothing. */
        void give(Key key) {
            Enqueue claim = byKey.get(key);
            if (claim != null) {
                setUses(key, claim.uses() - 1);
                if (claim.uses() == 1) {
                    work.run(Request.ENQ, unit -> unit.unlock(key));
                }
            }
        }

        private void setUses(Key key, int uses) {
            byKey.computeIfPresent(key, (unused, old) -> uses == 0 ? null : new Enqueue(old.resource(), task, uses));
        }

        @Override
        public void ended(boolean abended) {
            claimants.remove(this);
        }
    }
}
