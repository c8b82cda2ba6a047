package org.zcics.services.region;

import org.jspecify.annotations.Nullable;

/** Ends the task, unless one of its programs has issued HANDLE ABEND. The message is the cause, for the log. */
public final class Abend extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static final String PROGRAM_CHECK = "ASRA";
    static final String RUNAWAY = "AICA";
    static final String NO_PROGRAM = "APCT";
    static final String PURGED = "AEXY";
    static final String UNSUPPORTED = "AEY9";
    static final String NO_STORAGE = "AEYF";
    static final String TOO_MANY_TASKS = "AKCC";
    static final String TOO_DEEP = "ALNK";
    static final String INTERNAL_ERROR = "ASRJ";

    /** When an abend makes a transaction dump. */
    public enum Dump {
        NEVER,
        UNLESS_HANDLED,
        ALWAYS
    }

    private final String code;
    private Dump dump = Dump.UNLESS_HANDLED;
    private int interruption;
    private boolean handleable = true;
    private @Nullable String program;

    /** Set at the link level where it happened, before that is unwound. */
    transient @Nullable AbendRecord record;

    public Abend(String code, String cause) {
        super(cause, null, false, false);
        this.code = code;
    }

    /** Makes it pass every HANDLE ABEND. */
    public Abend cancelling() {
        handleable = false;
        return this;
    }

    public Abend dumping(Dump when) {
        dump = when;
        return this;
    }

    Abend blaming(@Nullable String name) {
        program = name;
        return this;
    }

    Abend interrupted(int interruptionCode) {
        interruption = interruptionCode;
        return this;
    }

    int interruption() {
        return interruption;
    }

    public String code() {
        return code;
    }

    Dump dump() {
        return dump;
    }

    boolean isHandleable() {
        return handleable;
    }

    @Nullable
    String program() {
        return program;
    }
}
