package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Interruption;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Statistics;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.machine.Variant;
import org.zcics.runtime.module.LoadModule;

/** The translator against the interpreter. {@code -Dzcics.programs=1000000} makes a long run of it. */
final class EnginesAgreeTest {
    private static final int BATCHES = 100;
    private static final int PROGRAMS = Integer.getInteger("zcics.programs", 3000);
    private static final int INSTRUCTIONS = 300;
    private static final int MOST_PROGRAM_CHECKS = 12;

    @Property(tries = BATCHES, seed = "390", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomProgramsLeaveTheSameState(@ForAll Random seeds) {
        Statistics total = new Statistics();
        seeds.longs(PROGRAMS / BATCHES).boxed().toList().parallelStream()
                .forEach(seed -> total.add(compare(RandomProgram.generate(seed), seed, INSTRUCTIONS)));
        assertThat(total.translated()).as("instructions that ran translated").isGreaterThan(total.total() / 10);
    }

    @Property(tries = BATCHES, seed = "370", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomCallsAndLoopsLeaveTheSameState(@ForAll Random seeds) {
        Statistics total = new Statistics();
        seeds.longs(PROGRAMS / BATCHES / 10)
                .forEach(seed -> total.add(compare(RandomFlow.generate(seed), seed, 10 * INSTRUCTIONS)));
        assertThat(total.translated()).as("instructions that ran translated").isGreaterThan(total.total() / 100);
    }

    @Property(tries = BATCHES, seed = "360", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomFieldsAndConstantsLeaveTheSameState(@ForAll Random seeds) {
        Statistics total = new Statistics();
        seeds.longs(PROGRAMS / BATCHES / 3)
                .forEach(seed -> total.add(compare(RandomFields.generate(seed), seed, INSTRUCTIONS)));
        assertThat(total.translated()).as("instructions that ran translated").isGreaterThan(total.total() / 10);
    }

    private static Statistics compare(LoadModule module, long seed, int instructions) {
        Run translated = new Run(Engine.TRANSLATOR, module, seed, instructions);
        // Translated code overruns its budget to the end of a loop, so it sets the count.
        for (Engine engine : List.of(Engine.INTERPRETER, Engine.STEPS)) {
            Run interpreted = new Run(engine, module, seed, translated.stepsToRepeat());

            assertThat(translated.events).as("program %d, %s", seed, engine).isEqualTo(interpreted.events);
            assertThat(Arrays.mismatch(
                            translated.cpu.storage().bytes(),
                            interpreted.cpu.storage().bytes()))
                    .as("the first address that differs after program %d, %s", seed, engine)
                    .isNegative();
        }
        return translated.cpu.statistics();
    }

    /** Runs a program, and notes the whole state at each SVC, at each program check, and at the end. */
    private static final class Run implements Supervisor {
        private final List<Object> events = new ArrayList<>();
        private final Cpu cpu;

        Run(Engine engine, LoadModule module, long seed, long instructions) {
            SharedStorage shared = new SharedStorage(1024);
            AddressSpace space = new AddressSpace(1 << 20, shared);
            cpu = engine.newCpu(space, this);
            SplittableRandom random = new SplittableRandom(seed);
            cpu.setMode(AddressingMode.of(!module.amode31() ? 24 : random.nextInt(8) == 0 ? 64 : 31));
            cpu.setProgramMask(random.nextInt(4) == 0 ? random.nextInt(16) : 0);
            Variant variant = new Variant(cpu.mode(), cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK));
            int origin = space.load(engine.prepare(module, Set.of(variant)), Storage.PROTECTED + 8 * random.nextInt(64))
                    .address();
            long[] values = {
                0,
                1,
                2,
                4,
                17,
                -1,
                Integer.MIN_VALUE,
                Integer.MAX_VALUE,
                random.nextLong(),
                origin + 0x680L,
                space.storage().bytes().length - 40L,
                Storage.PROTECTED - 20,
                shared.allocate(512)
            };
            for (int register = 0; register < 15; register++) {
                cpu.setDoubleword(register, values[random.nextInt(values.length)]);
            }
            cpu.setWord(15, origin);
            cpu.setInstructionAddress(origin);
            cpu.setBudget((int) instructions);
            runPastProgramChecks();
            events.add(CpuState.of(cpu));
            events.add(HexFormat.of().formatHex(space.storage().read(SharedStorage.START, 512)));
        }

        private void runPastProgramChecks() {
            for (int checks = 0; checks < MOST_PROGRAM_CHECKS; checks++) {
                try {
                    Dispatcher.run(cpu);
                    return;
                } catch (ProgramCheck check) {
                    note(check.interruption().description());
                }
            }
        }

        long stepsToRepeat() {
            return cpu.statistics().total();
        }

        private void note(String event) {
            events.add(event + " at " + Integer.toHexString(cpu.currentAddress()) + ", step "
                    + cpu.statistics().total());
            events.add(CpuState.of(cpu));
        }

        @Override
        public void supervisorCall(Cpu caller, int number) {
            note("SVC " + number);
        }

        @Override
        public CommandHandler handler(Command command) {
            return (caller, descriptor) -> note(descriptor.toString());
        }

        /** Data that is run as code may be STCK, which never stores the same value twice. */
        @Override
        public Clock clock() {
            throw new ProgramCheck(Interruption.SPECIAL_OPERATION);
        }

        @Override
        public void poll(Cpu caller) {
            caller.stop();
        }
    }
}
