package org.zcics.services.region;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Key;
import org.zcics.runtime.datastream.Aid;

/** What a program has said with HANDLE and IGNORE. */
final class Handlers {
    /** In place of a label: the program has asked for the default action by name. */
    static final int DEFAULT = 0;
    /** In place of a label: go on after the command. */
    static final int IGNORE = -1;

    private static final int DEEPEST_PUSH = 10_000;

    sealed interface AbendExit {}

    /** {@code frames} is how many DSAs the level had. */
    record LabelExit(int address, CpuState state, int frames, Dialect dialect) implements AbendExit {}

    record ProgramExit(String name) implements AbendExit {}

    private final Map<Condition, Integer> conditions = new HashMap<>();
    private final Map<Aid, Integer> keys = new HashMap<>();
    private int anyKey = DEFAULT;
    private @Nullable AbendExit abendExit;
    private boolean abendExitActive;

    private @Nullable Handlers pushed;
    private int pushDepth;

    Handlers push() {
        if (pushDepth == DEEPEST_PUSH) {
            throw new ConditionException(Condition.NOSTG, 0);
        }
        Handlers fresh = new Handlers();
        fresh.pushed = this;
        fresh.pushDepth = pushDepth + 1;
        return fresh;
    }

    Handlers pop(Dialect dialect) {
        if (pushed == null) {
            ConditionException nothingPushed = new ConditionException(Condition.INVREQ, 0);
            // zCICS counts the handlers that are in effect as a level of the stack, and its programs rely on going on.
            boolean tolerated = dialect == Dialect.ZCICS && !(keys.isEmpty() && conditions.isEmpty());
            throw tolerated ? nothingPushed.withoutAbend() : nothingPushed;
        }
        return pushed;
    }

    /** After XCTL no label means anything, but an abend program still does. */
    Handlers forSuccessor() {
        Handlers fresh = new Handlers();
        if (abendExit instanceof ProgramExit) {
            fresh.abendExit = abendExit;
            fresh.abendExitActive = abendExitActive;
        }
        return fresh;
    }

    void set(Condition condition, int label) {
        conditions.put(condition, label);
    }

    void forget(Condition condition) {
        conditions.remove(condition);
    }

    /** A label, {@link #IGNORE} or {@link #DEFAULT}. ERROR stands in for the conditions that would abend the task. */
    int labelFor(Condition condition) {
        Integer label = conditions.get(condition);
        if (label != null) {
            return label;
        }
        return condition.abendCode() == null ? DEFAULT : conditions.getOrDefault(Condition.ERROR, DEFAULT);
    }

    void set(Key key, int label) {
        key.aids().forEach(aid -> keys.put(aid, label));
    }

    void setAnyKey(int label) {
        anyKey = label;
    }

    int labelFor(Aid aid) {
        Integer label = keys.get(aid);
        return label != null ? label : anyKey != DEFAULT && Key.ANYKEY.aids().contains(aid) ? anyKey : DEFAULT;
    }

    void setAbendExit(AbendExit exit) {
        abendExit = exit;
        abendExitActive = true;
    }

    void setAbendExitActive(boolean active) {
        abendExitActive = active;
    }

    boolean hasAbendExit() {
        return abendExitActive && abendExit != null;
    }

    /** Taking the exit cancels it, so that an abend inside it does not loop. */
    @Nullable
    AbendExit takeAbendExit() {
        AbendExit exit = abendExitActive ? abendExit : null;
        abendExitActive = false;
        return exit;
    }
}
