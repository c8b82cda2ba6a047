package org.zcics.services.program;

import static org.zcics.runtime.command.Option.ENTRY;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.HOLD;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.SET;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.module.LoadModule;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Level;
import org.zcics.services.region.Region;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;
import org.zcics.services.region.TaskTerminal;

/** LOAD and RELEASE. A module loaded with HOLD lies in shared storage, where every task finds the same copy. */
final class Loader {
    private static final TaskKey<Loads> LOADS = new TaskKey<>(Loads.class, task -> new Loads());

    /** By name, how often a task has loaded a module of its own and not released it. */
    private static final class Loads implements TaskState {
        final Map<String, Integer> counts = new HashMap<>();
    }

    private record Held(int address, LoadModule module, int holds) {}

    private final Map<String, Held> held = new ConcurrentHashMap<>();

    void load(Call call) {
        InstalledProgram program = ProgramControl.program(call);
        Held shared = call.has(HOLD)
                ? held.compute(program.name(), (name, old) -> hold(call, program, old))
                : held.get(program.name());
        if (shared != null) {
            report(call, shared.address(), shared.module());
            return;
        }
        LoadedProgram image = call.task().storage().image(program);
        call.task().state(LOADS).counts.merge(program.name(), 1, Integer::sum);
        TaskTerminal terminal = call.task().terminal();
        if (terminal != null && call.dialect() == Dialect.ZCICS) {
            terminal.memory().loaded().add(program.name());
        }
        report(call, image.address(), image.program().module());
    }

    private static Held hold(Call call, InstalledProgram program, @Nullable Held old) {
        if (old != null) {
            return new Held(old.address(), old.module(), old.holds() + 1);
        }
        LoadModule module = call.task().edition().copy(program).program().module();
        int address = call.region().sharedStorage().allocate(module.length());
        byte[] image = new byte[module.length()];
        module.loadInto(image, 0, address);
        call.task().storage().bytes().write(address, image);
        return new Held(address, module, 1);
    }

    private static void report(Call call, int address, LoadModule module) {
        boolean ibm = call.dialect() == Dialect.IBM;
        call.setNumber(LENGTH, module.length());
        call.setNumber(FLENGTH, module.length());
        call.setPointer(SET, address);
        call.setPointer(ENTRY, ibm ? (address + module.entry()) | (module.amode31() ? Integer.MIN_VALUE : 0) : address);
        if (ibm && call.has(LENGTH) && module.length() > Short.MAX_VALUE) {
            throw new ConditionException(Condition.LENGERR, 19);
        }
    }

    void release(Call call) {
        String name =
                call.dialect() == Dialect.IBM ? ProgramControl.program(call).name() : call.name(PROGRAM);
        call.setResource(name);
        if (!releaseOwn(call, name) && !releaseHeld(call.region(), name)) {
            throw new ConditionException(
                    Condition.INVREQ, name.equals(call.level().programName()) ? 5 : 6);
        }
    }

    private static boolean releaseOwn(Call call, String name) {
        Map<String, Integer> counts = call.task().state(LOADS).counts;
        int count = counts.getOrDefault(name, 0);
        if (count > 1) {
            counts.put(name, count - 1);
            return true;
        }
        counts.remove(name);
        TaskTerminal terminal = call.task().terminal();
        boolean byEarlierTask = terminal != null && terminal.memory().loaded().remove(name);
        boolean wasLoaded = count == 1 || byEarlierTask;
        if (wasLoaded && !isRunning(call, name)) {
            call.task().storage().dropImage(name);
        }
        return wasLoaded;
    }

    private static boolean isRunning(Call call, String name) {
        for (Level level = call.level(); level != null; level = level.parent()) {
            if (level.programName().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private boolean releaseHeld(Region region, String name) {
        for (Held old = held.get(name); old != null; old = held.get(name)) {
            if (old.holds() > 1 && held.replace(name, old, new Held(old.address(), old.module(), old.holds() - 1))) {
                return true;
            }
            if (old.holds() == 1 && held.remove(name, old)) {
                return region.sharedStorage().free(old.address(), old.module().length());
            }
        }
        return false;
    }
}
