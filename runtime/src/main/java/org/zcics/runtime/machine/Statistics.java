package org.zcics.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How many instructions ran translated, and why the others did not. One task counts into one of these, unlocked. */
public final class Statistics {
    /** Why an instruction was interpreted. */
    public enum Reason {
        NOT_TRANSLATED("the program has no translation, or --interpret or --trace was given"),
        OUTSIDE_PROGRAMS("the code lies outside every program"),
        NOT_FOUND("the translator did not find this code"),
        CHANGED("the program stored into this code"),
        OTHER_MODE("the code was not translated for this addressing mode or program mask"),
        HANDED_OVER("a store into code, shared storage, a program check, or EX of an unforeseen target");

        private final String text;

        Reason(String text) {
            this.text = text;
        }
    }

    private static final Reason[] REASONS = Reason.values();

    private long translated;
    private final long[] interpreted = new long[REASONS.length];

    void countTranslated(int instructions) {
        translated += instructions;
    }

    void countInterpreted(Reason reason, int instructions) {
        interpreted[reason.ordinal()] += instructions;
    }

    public long translated() {
        return translated;
    }

    public long interpreted(Reason reason) {
        return interpreted[reason.ordinal()];
    }

    public long total() {
        long total = translated;
        for (long count : interpreted) {
            total += count;
        }
        return total;
    }

    /** Adds the counts of a task that has ended. Many threads may add to one total. */
    public synchronized void add(Statistics task) {
        translated += task.translated;
        for (int reason = 0; reason < interpreted.length; reason++) {
            interpreted[reason] += task.interpreted[reason];
        }
    }

    /** What {@code --stats} prints. */
    public synchronized List<String> report() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%,d instructions, %s translated", total(), share(translated)));
        for (Reason reason : REASONS) {
            long count = interpreted(reason);
            if (count > 0) {
                lines.add(String.format(Locale.ROOT, "%,d interpreted (%s): %s", count, share(count), reason.text));
            }
        }
        return lines;
    }

    /** Rounded down, so that 100% means all. */
    private String share(long count) {
        return String.format(Locale.ROOT, "%.2f%%", Math.floor(10_000.0 * count / Math.max(total(), 1)) / 100);
    }
}
