package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Segment;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;

/** Calls from one segment to another, which translated code makes itself. */
final class SegmentCallTest {
    /** Enough to give what follows a segment of its own. */
    private static final String PADDING = " LR 0,0\n".repeat(130);

    private static Cpu run(String statements) {
        return run(statements, 1 << 28);
    }

    private static Cpu run(String statements, int budget) {
        return run(statements, budget, new Stopper());
    }

    private static Cpu run(String statements, int budget, Supervisor supervisor) {
        LoadModule module =
                RandomFlow.assemble("T CSECT\nT AMODE 31\n LR 12,15\n USING T,12\n" + statements + " END\n");
        AddressSpace space = new AddressSpace(1 << 20, new SharedStorage(0));
        Cpu cpu = new Cpu(space, supervisor);
        int origin = space.load(Engine.TRANSLATOR.prepare(module, Set.of(new Variant(cpu.mode(), false))))
                .address();
        cpu.setWord(13, space.allocate(500_000));
        cpu.setWord(15, origin);
        cpu.setInstructionAddress(origin);
        cpu.setBudget(budget);
        Dispatcher.run(cpu);
        return cpu;
    }

    @Test
    void recursionGoesFarDeeperThanTheJavaStack() {
        String level =
                " ST 14,0(,13)\n LA 13,4(,13)\n AHI 2,-1\n JZ *+8\n JAS 14,%s\n AHI 3,1\n AHI 13,-4\n L 14,0(,13)\n BR 14\n";
        Cpu cpu = run(" IILF 2,100000\n JAS 14,PING\n SVC 3\nPING DS 0H\n" + PADDING + level.formatted("PONG")
                + "PONG DS 0H\n" + PADDING + level.formatted("PING"));
        assertThat(cpu.word(3)).isEqualTo(100_000);
        assertThat(cpu.statistics().translated()).isEqualTo(cpu.statistics().total());
    }

    @Test
    void linkLevelsShareTheLimitOnWaitingSegments() {
        String level = " AHI 2,-1\n JNZ *+6\n SVC 6\n JAS 14,%s\n BR 14\n";
        Linker linker = new Linker();

        run(
                " LHI 2,20\n JAS 14,PING\n BR 14\n" + PADDING + "PING DS 0H\n" + level.formatted("PONG") + PADDING
                        + "PONG DS 0H\n" + level.formatted("PING"),
                1 << 28,
                linker);

        assertThat(linker.mostSegments)
                .isBetween((long) Segment.MOST_CALLERS, (long) Segment.MOST_CALLERS + Linker.LEVELS);
    }

    @Test
    void aSubroutineMayChangeTheInstructionThatItReturnsTo() {
        Cpu cpu = run(" JAS 14,SUB\n LHI 3,1\n SVC 3\n" + PADDING
                + "SUB LR 1,14\n SR 1,12\n AR 1,12\n MVC 3(1,1),NEW\n BR 14\nNEW DC X'07'\n");
        assertThat(cpu.word(3)).isEqualTo(7);
    }

    @Test
    void aSubroutineThatWasChangedIsNotCalledAsItWas() {
        Cpu cpu = run(" LA 1,3\n LHI 2,7\n STC 2,SUB(1)\n J CALL\nCALL JAS 14,SUB\n SVC 3\n" + PADDING
                + "SUB LHI 3,1\n BR 14\n");
        assertThat(cpu.word(3)).isEqualTo(7);
    }

    @Test
    void aCallFindsASubroutineWhoseSegmentHadToBeSplit() {
        String large = " AHI 3,1\n BNOR 14\n" + " DP 0(15,13),16(7,13)\n".repeat(13);
        Cpu cpu = run(PADDING + PADDING.substring(PADDING.length() / 2) + " JAS 14,FIRST\n JAS 14,LAST\n SVC 3\n"
                + "FIRST DS 0H\n" + large + "LAST DS 0H\n" + large + " BR 14\n");
        assertThat(cpu.word(3)).isEqualTo(2);
        assertThat(cpu.statistics().translated()).isEqualTo(cpu.statistics().total());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LOOP JAS 14,SUB\n J LOOP\n",
                "OUTER LR 0,0\nLOOP JAS 14,SUB\n JZ LOOP\n J OUTER\n",
                "LOOP BASR 5,0\n JAS 14,SUB\n ST 5,0(,13)\n L 6,0(,13)\n BR 6\n"
            })
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anEndlessLoopOfCallsIsPolled(String loop) {
        assertThat(instructionsUntilPolled(loop)).isBetween(10_000L, 30_000L);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anInnerLoopThatCallsOnceAndThenSpinsIsPolled() {
        String loop = "OUTER LR 0,0\nLOOP LTR 3,3\n JNZ SPIN\n JAS 14,SUB\nSPIN OILL 3,1\n JNZ LOOP\n J OUTER\n";
        // The budget is rounded up to 16,384, and an inner loop may run twice that.
        assertThat(instructionsUntilPolled(loop)).isBetween(10_000L, 34_000L);
    }

    /** With a budget of 10,000. */
    private static long instructionsUntilPolled(String loop) {
        // Too long together for the subroutine to be repeated in the loop's segment.
        String call = "LR 0,0\n ".repeat(70) + "JAS";
        Cpu cpu = run(loop.replace("JAS", call) + "SUB SR 0,0\n" + " LR 0,0\n".repeat(110) + " BR 14\n", 10_000);
        return cpu.statistics().total();
    }

    /** Answers an SVC by running the program again as a link level, and counts the segments on the Java stack. */
    private static final class Linker implements Supervisor {
        static final int LEVELS = 10;

        private int level = 1;
        private long mostSegments;

        @Override
        public void supervisorCall(Cpu cpu, int number) {
            long segments = StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("org.zcics.translated."))
                            .count());
            mostSegments = Math.max(mostSegments, segments);
            if (level++ < LEVELS) {
                cpu.setInstructionAddress(cpu.word(15));
                Dispatcher.run(cpu);
            }
            cpu.stop();
        }

        @Override
        public CommandHandler handler(Command command) {
            throw new AssertionError("the program has no commands");
        }
    }
}
