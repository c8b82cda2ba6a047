package org.zcics.services.region;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Inbound;

/** What a task is to start with. */
public final class Attach {
    /** Why a task was started, as ASSIGN STARTCODE says it. */
    public enum StartCode {
        /** Terminal input, or the previous task's RETURN. */
        TD,
        /** START without data. */
        S,
        /** START with data. */
        SD,
        /** A transient data queue's trigger. */
        QD,
        /** A caller outside CICS. */
        U
    }

    /** Of a task that nobody signed on for. */
    public static final String DEFAULT_USER = "CICSUSER";

    final String transaction;
    final TaskStates states = new TaskStates();
    StartCode startCode = StartCode.TD;
    byte[] commarea = Outcome.FINISHED.commarea();
    String user = DEFAULT_USER;

    @Nullable
    TaskTerminal terminal;

    @Nullable
    Inbound input;

    @Nullable
    Channel channel;

    @Nullable
    String requestId;

    @Nullable
    String queue;

    @Nullable
    TaskMonitor monitor;

    @Nullable
    InstalledProgram program;

    public Attach(String transaction) {
        this.transaction = transaction;
    }

    public String transaction() {
        return transaction;
    }

    public Attach terminal(TaskTerminal facility) {
        terminal = facility;
        return this;
    }

    /** The input that starts the task. */
    public Attach input(Inbound record) {
        input = record;
        return this;
    }

    public Attach commarea(byte[] data) {
        commarea = data;
        return this;
    }

    public Attach channel(@Nullable Channel current) {
        channel = current;
        return this;
    }

    public Attach startCode(StartCode code) {
        startCode = code;
        return this;
    }

    /** Makes it the task of a transient data queue's trigger. */
    public Attach triggeredBy(String queueName) {
        queue = queueName;
        return startCode(StartCode.QD);
    }

    /** For EIBREQID. */
    public Attach requestId(String id) {
        requestId = id;
        return this;
    }

    public Attach user(String id) {
        user = id;
        return this;
    }

    public Attach monitor(@Nullable TaskMonitor watcher) {
        monitor = watcher;
        return this;
    }

    /** Runs {@code code} in place of the transaction's program, so that the transaction needs no definition. */
    public Attach running(JavaProgram code) {
        program = new InstalledProgram(transaction, code);
        return this;
    }

    /** Gives the task a domain's state from its start. */
    public <T extends TaskState> Attach with(TaskKey<T> key, T state) {
        states.put(key, state);
        return this;
    }
}
