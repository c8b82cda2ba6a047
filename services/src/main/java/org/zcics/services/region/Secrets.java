package org.zcics.services.region;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.zcics.runtime.machine.Tracer;
import org.zcics.runtime.text.CodePage;

/**
 * What was typed into dark fields or given to a command as a password. A program may copy it anywhere, so logs, dumps and
 * CEDF look for it by its value. A terminal keeps it for its later tasks.
 */
public final class Secrets implements TaskState {
    /** Anything shorter is found everywhere. */
    private static final int SHORTEST = 3;

    private static final int MOST = 16;
    private static final char COVER = '*';
    private static final int COVERED_WORD = 0x5C5C5C5C;
    private static final Secrets NONE = new Secrets();
    private static final TaskKey<Secrets> KEY = new TaskKey<>(Secrets.class, task -> new Secrets());

    /** The oldest first. */
    private List<String> values = List.of();

    /** Whether one has come with the terminal's latest input, or since. */
    private boolean fresh;

    Secrets() {}

    /** For a command that was given a password. */
    public static void keep(Task task, String password) {
        TaskTerminal terminal = task.terminal();
        (terminal == null ? task.state(KEY) : terminal.memory().secrets()).add(password);
    }

    private static Secrets of(Task task) {
        TaskTerminal terminal = task.terminal();
        Secrets found =
                terminal == null ? task.stateIfAny(KEY) : terminal.memory().secrets();
        return found == null ? NONE : found;
    }

    /** Other input has come. */
    public void age() {
        fresh = false;
    }

    public void add(String typed) {
        String value = typed.trim();
        fresh |= !value.isEmpty();
        if (value.length() >= SHORTEST) {
            List<String> more = new ArrayList<>(values);
            more.remove(value);
            more.add(value);
            values = List.copyOf(more.subList(Math.max(0, more.size() - MOST), more.size()));
        }
    }

    void clear() {
        values = List.of();
        fresh = false;
    }

    /** Programs commonly turn their input into capitals. The longest comes first, as it may hold another. */
    private List<String> forms() {
        return values.stream()
                .flatMap(value -> Stream.of(value, value.toUpperCase(Locale.ROOT)))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** A program's text, fit for the log: on one line, and without the task's secrets. */
    public static String hide(Task task, String text) {
        String hidden = text;
        for (String form : of(task).forms()) {
            hidden = hidden.replace(form, String.valueOf(COVER).repeat(form.length()));
        }
        return Dumps.printable(hidden);
    }

    /** Overwrites the task's secrets in a copy of its storage, and returns that. */
    public static byte[] hide(Task task, byte[] copy) {
        CodePage codePage = task.region().codePage();
        for (String form : of(task).forms()) {
            byte[] sought = codePage.encode(form);
            for (int at = 0; at + sought.length <= copy.length; at++) {
                if (Arrays.equals(copy, at, at + sought.length, sought, 0, sought.length)) {
                    Arrays.fill(copy, at, at + sought.length, codePage.encode(COVER));
                }
            }
        }
        return copy;
    }

    /** Covers a register whose four bytes are a piece of one of the task's secrets. */
    static int hide(Task task, int word) {
        String piece = task.region()
                .codePage()
                .decode(ByteBuffer.allocate(Integer.BYTES).putInt(word).array());
        return of(task).forms().stream().anyMatch(form -> form.contains(piece)) ? COVERED_WORD : word;
    }

    /** A secret may pass through registers in any pieces, so a task that works on one is traced without them. */
    static Tracer discreet(Task task, Tracer tracer) {
        if (tracer == Tracer.NONE) {
            return tracer;
        }
        return cpu -> {
            if (of(task).fresh) {
                tracer.beforeWithoutData(cpu);
            } else {
                tracer.before(cpu);
            }
        };
    }
}
