package org.zcics.bench.machine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.jit.Translator;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.CommandHandler;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Dispatcher;
import org.zcics.runtime.machine.Program;
import org.zcics.runtime.machine.SharedStorage;
import org.zcics.runtime.machine.Supervisor;
import org.zcics.runtime.machine.Translation;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/** A program that is entered at +4, runs the number of rounds in the word at +8, and returns a checksum in R0. */
final class Kernel implements Supervisor {
    /** Of what bin/zcics gives the JVM, the option that still counts after a warm-up. */
    static final String LAUNCHER_OPTION = "-XX:-ClipInlining";

    private static final int ENTRY = 4;
    private static final int ROUNDS = 8;
    private static final int SVC_EXIT = 0x0A03;

    private final Program program;
    private final int ownRounds;
    private final AddressSpace space = new AddressSpace(1 << 24, new SharedStorage(0));
    private long instructions;

    Kernel(String name, SourceFile source, boolean translated) {
        Diagnostics diagnostics = new Diagnostics();
        LoadModule assembled = new Assembler(new Library(List.of()))
                .assemble(source, diagnostics)
                .module()
                .orElseThrow(() -> new IllegalStateException(diagnostics.render()));
        ByteBuffer image = ByteBuffer.wrap(assembled.image());
        ownRounds = image.getInt(ROUNDS);
        // Each run sets the rounds, so they must not look like a constant.
        LoadModule module = new LoadModule(
                image.putInt(ROUNDS, 0).array(),
                assembled.entry(),
                assembled.amode31(),
                assembled.rmode31(),
                assembled.relocations());
        Translation translation = translated
                ? Translation.load(name, Translator.translate(name, module, SourceMap.NONE)::get)
                : Translation.NONE;
        program = new Program(name, module, SourceMap.NONE, translation);
    }

    /** One of those in {@code bench/kernels}. */
    static Kernel named(String name, boolean translated) {
        try {
            return new Kernel(name, SourceFile.read(Path.of("bench", "kernels", name + ".MLC")), translated);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** {@code body} runs once a round. It has R12 as its base, and must keep R11 and R14. */
    static Kernel around(String body, String rest) {
        String source = """
                MAIN     CSECT
                         J     *+4
                         J     START
                ROUNDS   DC    F'1'
                START    LR    12,15
                         USING MAIN,12
                         L     11,ROUNDS
                ROUND    DS    0H
                """ + body + """
                         JCT   11,ROUND
                         BR    14
                """ + rest + "         END\n";
        return new Kernel("MAIN", SourceFile.decode("MAIN.mlc", source.getBytes(StandardCharsets.UTF_8)), true);
    }

    int ownRounds() {
        return ownRounds;
    }

    /** Runs a fresh copy. */
    int run(int rounds) {
        space.reset();
        Cpu cpu = new Cpu(space, this);
        int exit = space.allocate(2);
        int origin = space.load(program).address();
        space.storage().storeHalfword(exit, SVC_EXIT);
        space.storage().storeWord(origin + ROUNDS, rounds);
        cpu.setWord(14, exit);
        cpu.setWord(15, origin);
        cpu.setInstructionAddress(origin + ENTRY);
        Dispatcher.run(cpu);
        instructions = cpu.statistics().total();
        return cpu.word(0);
    }

    /** Of the last run. */
    long instructions() {
        return instructions;
    }

    @Override
    public void supervisorCall(Cpu cpu, int number) {
        cpu.stop();
    }

    @Override
    public CommandHandler handler(Command command) {
        throw new IllegalStateException("a kernel has no EXEC CICS commands");
    }
}
