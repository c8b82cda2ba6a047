package org.zcics.services.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.resource.TransactionDefinition;

/** One run of a transaction. Other threads may read its identity and {@link #waits}, and {@link #purge} it. */
public final class Task {
    private static final int MOST_HELD_RECORDS = 1000;

    final Attach attach;
    final Cpu cpu;
    boolean withdrawn;
    final TaskStates states;

    private final Region region;
    private final int number;
    private final TransactionDefinition transaction;
    private final Edition edition;
    private final Waits waits = new Waits(this);
    private final TaskStorage storage;
    private final Eib eib;
    private final Levels levels;

    private @Nullable Inbound firstInput;
    private @Nullable Inbound latestInput;
    /** Null unless output is being held back. */
    private @Nullable List<Outbound> heldOutput;

    private Outcome.Ended next = Outcome.FINISHED;
    private int abendCount;
    private @Nullable AbendRecord firstAbend;
    private @Nullable AbendRecord lastAbend;
    private @Nullable AbendRecord lastProgramCheck;

    Task(Region region, int number, TransactionDefinition transaction, Attach attach, AddressSpace space) {
        this.region = region;
        this.number = number;
        this.transaction = transaction;
        this.attach = attach;
        edition = region.programs().edition();
        states = attach.states;
        firstInput = attach.input;
        latestInput = attach.input;
        cpu = new Cpu(space, new TaskSupervisor(this));
        cpu.setTracer(Secrets.discreet(this, region.settings.tracer));
        eib = new Eib(space, region.codePage());
        storage = new TaskStorage(this, space, region.codePage());
        levels = new Levels(this, cpu);
    }

    public Region region() {
        return region;
    }

    /** The programs and mapsets as they were when the task began. */
    public Edition edition() {
        return edition;
    }

    public int number() {
        return number;
    }

    public TransactionDefinition transaction() {
        return transaction;
    }

    public Attach.StartCode startCode() {
        return attach.startCode;
    }

    /** The transient data queue that triggered the task. */
    public Optional<String> triggeringQueue() {
        return Optional.ofNullable(attach.queue);
    }

    public String user() {
        return attach.user;
    }

    /** The channel that the task was started with. */
    public @Nullable Channel firstChannel() {
        return attach.channel;
    }

    public Eib eib() {
        return eib;
    }

    public TaskStorage storage() {
        return storage;
    }

    public Levels levels() {
        return levels;
    }

    public Waits waits() {
        return waits;
    }

    /** Abends the task as soon as it waits, issues a command, or has run a little longer. */
    public void purge() {
        waits.purge();
    }

    /** A domain's state, which is made now if the task has none yet. */
    public <T extends TaskState> T state(TaskKey<T> key) {
        TaskState state = states.get(key);
        if (state == null) {
            state = key.create(this);
            states.put(key, state);
        }
        return key.cast(state);
    }

    public <T extends TaskState> @Nullable T stateIfAny(TaskKey<T> key) {
        TaskState state = states.get(key);
        return state == null ? null : key.cast(state);
    }

    public @Nullable TaskTerminal terminal() {
        return attach.terminal;
    }

    private TaskTerminal requireTerminal() {
        TaskTerminal terminal = attach.terminal;
        if (terminal == null) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        return terminal;
    }

    /** Writes to the terminal. Raises INVREQ if there is none. */
    public void send(Outbound record) {
        TaskTerminal terminal = requireTerminal();
        firstInput = null;
        if (heldOutput == null) {
            terminal.send(record);
        } else if (heldOutput.size() < MOST_HELD_RECORDS) {
            heldOutput.add(record);
        } else {
            throw new Abend(Abend.NO_STORAGE, "it sent over " + MOST_HELD_RECORDS + " records in one unit of work");
        }
    }

    /** Keeps what is sent from now on until {@link #releaseOutput} or a normal end. A read shows it; an abend drops it. */
    public void holdOutput() {
        if (heldOutput == null) {
            heldOutput = new ArrayList<>();
        }
    }

    public void releaseOutput() {
        List<Outbound> held = heldOutput;
        heldOutput = null;
        if (held != null) {
            held.forEach(this::send);
        }
    }

    /** The input that started the task, the first time that it is asked for and if nothing was sent or read since. */
    public @Nullable Inbound takeFirstInput() {
        Inbound input = firstInput;
        firstInput = null;
        return input;
    }

    /** What the task last read, or else the input that started it. */
    public @Nullable Inbound latestInput() {
        return latestInput;
    }

    /** Waits for new input from the terminal, and notes its AID and cursor in the EIB. Raises INVREQ if there is none. */
    public Inbound receive() {
        TaskTerminal terminal = requireTerminal();
        if (heldOutput != null) {
            releaseOutput();
            holdOutput();
        }
        firstInput = null;
        Inbound input = waits.forEvent("TERMINAL", terminal::receive);
        latestInput = input;
        eib.setInput(input);
        return input;
    }

    /** For {@link Installation#atTaskStart}: the task is not needed after all, and ends without running a program. */
    public void withdraw() {
        withdrawn = true;
    }

    /** What the task will end with, unless it abends. */
    public Outcome.Ended next() {
        return next;
    }

    public void setNext(Outcome.Ended outcome) {
        next = outcome;
    }

    public @Nullable AbendRecord firstAbend() {
        return firstAbend;
    }

    public @Nullable AbendRecord lastAbend() {
        return lastAbend;
    }

    public @Nullable AbendRecord lastProgramCheck() {
        return lastProgramCheck;
    }

    int abendCount() {
        return abendCount;
    }

    void setLastAbend(AbendRecord abend) {
        abendCount++;
        lastProgramCheck = abend.interruption() == 0 ? lastProgramCheck : abend;
        firstAbend = firstAbend == null ? abend : firstAbend;
        lastAbend = abend;
    }

    /** Writes a dump of the given areas, after the whole task if {@code complete}. */
    public void dump(String code, boolean complete, List<Area> areas) {
        region.dumps.requested(this, code, complete, areas);
    }

    /** How the log refers to it. */
    @Override
    public String toString() {
        String where = attach.terminal == null ? "" : " at " + attach.terminal.id();
        return Dumps.printable("task " + number + " (" + transaction.id() + where + ")");
    }
}
