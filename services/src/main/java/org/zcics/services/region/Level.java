package org.zcics.services.region;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.services.cobol.RunUnit;

/** A link level: one program at a time, which XCTL replaces. */
public final class Level {
    /** The DSAs of the program and of the routines that it has called, outermost first. */
    final List<Area> frames = new ArrayList<>(1);

    /** The COBOL programs of this level, once there is one. */
    @Nullable
    RunUnit runUnit;

    Handlers handlers = new Handlers();
    Transfer running;
    String invoker;
    /** The program's entry point or its last command, which is all that a report has to go on after a wild branch. */
    int lastKnownAddress;

    boolean hasStarted;
    /** Whether the program stops after the command that is running. */
    boolean leaving;
    /** The program to enter when this one has stopped. */
    @Nullable
    Transfer successor;
    /** A COMMAREA that XCTL copied. */
    @Nullable
    Area ownCommarea;

    private final @Nullable Level parent;
    private final int depth;

    Level(@Nullable Level parent, Transfer first) {
        this.parent = parent;
        this.depth = parent == null ? 1 : parent.depth + 1;
        this.invoker = parent == null ? "" : parent.programName();
        this.running = first;
    }

    public @Nullable Level parent() {
        return parent;
    }

    /** 1 for the task's first program. */
    public int depth() {
        return depth;
    }

    public String programName() {
        return running.program().name();
    }

    /** The program that issued the LINK or XCTL; empty for the task's first. */
    public String invokerName() {
        return invoker;
    }

    public int commarea() {
        return running.commarea();
    }

    public int commareaLength() {
        return running.commareaLength();
    }

    /** The name of the current channel. */
    public @Nullable String channel() {
        return running.channel();
    }

    /** The program's DSA, then those of the routines that it is calling. */
    public List<Area> workingStorage() {
        List<Area> areas = new ArrayList<>();
        if (runUnit != null) {
            for (RunUnit.Block block : runUnit.workingStorage()) {
                areas.add(new Area("Working storage of " + block.owner(), block.address(), block.length()));
            }
        }
        for (Area frame : frames) {
            areas.add(new Area("Working storage of " + programName(), frame.address(), frame.length()));
        }
        return areas;
    }

    boolean isJava() {
        return running.program().javaProgram() != null;
    }
}
