package org.zcics.runtime.machine;

import java.nio.charset.StandardCharsets;
import org.zcics.runtime.command.Descriptor;

/** Up to 64 basic blocks of a program, translated into one JVM method. The translator's classes extend this. */
public abstract class Segment {
    /**
     * In place of an offset: the interpreter must execute the next instruction. No offset is this large, since no
     * program lies in low storage.
     */
    public static final int DECLINED = Integer.MAX_VALUE;

    /** In place of an offset: the last instruction may have changed anything, as an SVC or a store into code does. */
    public static final int PASSED_CONTROL = Integer.MAX_VALUE - 1;

    /** How many segments may wait on the Java stack for their subroutines, over all of a task's link levels. */
    public static final int MOST_CALLERS = 32;

    /** The static field in which each of the translator's classes has its one instance. */
    public static final String INSTANCE = "INSTANCE";

    /** For the translator's classes. */
    protected Segment() {}

    /** For the translator's classes, which keep the answer as a constant. Without it they take no block as dropped. */
    public static boolean heedsDrops(Class<?> segment) {
        return Translation.heedsDrops(segment);
    }

    /** The same, for whether they may use a constant of the program without fetching it. */
    public static boolean trustsConstants(Class<?> segment) {
        return Translation.trustsConstants(segment);
    }

    /** For the translator's classes, which keep a descriptor as a string with a character for each byte. */
    public static Descriptor descriptor(String bytes) {
        return Descriptor.decode(bytes.getBytes(StandardCharsets.ISO_8859_1), 0);
    }

    /**
     * For the translator's classes, when an instruction has thrown and the Cpu stands at it. {@code position} is four
     * times the instruction's offset, plus its length in halfwords. An operand outside the task's array is declined.
     */
    public static int failed(RuntimeException failure, Cpu cpu, int position) {
        if (failure instanceof IndexOutOfBoundsException) {
            return DECLINED;
        }
        cpu.spendTranslated();
        cpu.advance(cpu.instructionAddress(), 2 * (position & 3));
        throw failure;
    }

    /**
     * Runs from one block until control leaves the segment or the budget is spent.
     *
     * @param origin the address at which the program is loaded
     * @param offset that of the block to start with; if the segment has none there, it leaves at once
     * @param dropped a bit for each block that must not be entered
     * @param callers how many segments are waiting for a subroutine in another
     * @return the offset to go on at, and all else in the {@link Cpu} is exact; or {@link #DECLINED} or {@link
     *     #PASSED_CONTROL}, and the instruction address is too
     */
    public abstract int run(Cpu cpu, int origin, int offset, long dropped, int callers);
}
