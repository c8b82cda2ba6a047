package org.zcics.tests.data;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.region.Transfer;
import org.zcics.tests.data.Probe.Field;
import org.zcics.tests.fixture.RecordingTerminal;

/** A running task that issues a {@link Probe}'s commands as a test asks for them. Its fields keep their values between them. */
final class ProbeTask {
    private static final String END = "";
    private static final long PATIENCE_SECONDS = 30;

    private final Probe probe;
    private final BlockingQueue<String> commands = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> results = new LinkedBlockingQueue<>();
    private final RecordingTerminal terminal = new RecordingTerminal();
    private final byte[] fields = new byte[Probe.LENGTH];
    private volatile Task task;
    private volatile boolean ended;

    ProbeTask(Region region, Probe probe) {
        this.probe = probe;
        region.executor().execute(() -> {
            Outcome outcome = region.run(new Attach("TEST").terminal(terminal).running(this::serve));
            ended = true;
            results.add(outcome instanceof Outcome.Abended abend ? "ABEND/" + abend.code() : "NORMAL");
        });
    }

    private void serve(Task running) {
        task = running;
        while (true) {
            String command = running.waits().forEvent("TEST", commands::take);
            if (command.equals(END)) {
                return;
            }
            fields[Field.STEP.offset()] = (byte) probe.step(command);
            int address = running.storage().buffer(this, fields);
            running.levels()
                    .link(new Transfer(
                            running.region().programs().find(probe.program(command)), address, fields.length, null));
            System.arraycopy(running.storage().bytes().read(address, fields.length), 0, fields, 0, fields.length);
            long resp = number(Field.RESP);
            Condition condition = Stream.of(Condition.values())
                    .filter(it -> it.resp() == resp)
                    .findFirst()
                    .orElseThrow();
            results.add(resp == 0 ? "NORMAL" : condition + "/" + number(Field.RESP2));
        }
    }

    /** Returns as {@link #result} does. */
    String run(String command) {
        begin(command);
        return result();
    }

    void begin(String command) {
        commands.add(command);
    }

    /** Lets the task end normally. */
    String end() {
        return run(END);
    }

    /** NORMAL, a condition and its RESP2 as in {@code NOTFND/80}, or as in {@code ABEND/AFCF}. */
    String result() {
        try {
            return Objects.requireNonNullElse(results.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "NO ANSWER");
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** Whether the command that was begun has reached the store and stays there. */
    boolean waits() throws InterruptedException {
        while (results.isEmpty()
                && (task == null
                        || !commands.isEmpty()
                        || Set.of("", "TEST")
                                .contains(Objects.toString(task.waits().reason(), "")))) {
            Thread.sleep(2);
        }
        Thread.sleep(120);
        return results.isEmpty();
    }

    boolean hasEnded() {
        return ended;
    }

    Task task() {
        return task;
    }

    /** How many writes have reached the terminal. */
    int sent() {
        return terminal.sent().size();
    }

    ProbeTask set(Field field, byte[] value) {
        System.arraycopy(value, 0, fields, field.offset(), value.length);
        return this;
    }

    ProbeTask set(Field field, String text) {
        return set(field, CodePage.DEFAULT.encode(text, field.length()));
    }

    ProbeTask set(Field field, long number) {
        byte[] wide = ByteBuffer.allocate(Long.BYTES).putLong(number).array();
        return set(field, Arrays.copyOfRange(wide, Long.BYTES - field.length(), Long.BYTES));
    }

    byte[] bytes(Field field) {
        return Arrays.copyOfRange(fields, field.offset(), field.offset() + field.length());
    }

    String text(Field field) {
        return CodePage.DEFAULT.decode(bytes(field)).stripTrailing();
    }

    long number(Field field) {
        return new BigInteger(bytes(field)).longValue();
    }
}
