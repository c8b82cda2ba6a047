package org.zcics.services.region;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Condition;

/** Ends a command with a condition. What the method has already stored for the program stays. */
public final class ConditionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Condition condition;
    private final int resp2;
    private int responseDetail;
    private boolean abends = true;
    private @Nullable String program;

    public ConditionException(Condition condition, int resp2) {
        super(null, null, false, false);
        this.condition = condition;
        this.resp2 = resp2;
    }

    /** Sets bytes 1 to 4 of EIBRCODE, from the high byte of {@code bytes} down. Byte 0 follows from the condition. */
    public ConditionException withResponseDetail(int bytes) {
        responseDetail = bytes;
        return this;
    }

    /** Names another program than the running one in the abend that this may lead to. */
    public ConditionException blaming(String name) {
        program = name;
        return this;
    }

    ConditionException withoutAbend() {
        abends = false;
        return this;
    }

    /** How the task ends if it does not handle this; null if it goes on. */
    @Nullable
    String abendCode() {
        return abends ? condition.abendCode() : null;
    }

    public Condition condition() {
        return condition;
    }

    public int resp2() {
        return resp2;
    }

    long responseCode(Command command) {
        return condition.responseCode(command) | Integer.toUnsignedLong(responseDetail) << Byte.SIZE;
    }

    @Nullable
    String program() {
        return program;
    }

    @Override
    public String getMessage() {
        return condition + " (RESP " + condition.resp() + ", RESP2 " + resp2 + ")";
    }
}
