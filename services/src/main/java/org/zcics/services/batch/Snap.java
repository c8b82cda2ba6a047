package org.zcics.services.batch;

import java.util.function.Consumer;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.text.CodePage;

/**
 * SNAP. The halves of register 0 say what to dump and give it a number. Register 1 points to a title, or is 0.
 * Registers 14 and 15 bound a range of storage.
 */
record Snap(CodePage codePage, Programs programs, Consumer<String> console) {
    private static final int RANGE = 0x8000;
    private static final int GENERAL_REGISTERS = 0x4000;
    private static final int FLOATING_REGISTERS = 0x2000;
    private static final int PROGRAM_LIST = 0x1000;
    /** The programs themselves, unless a range is given. */
    private static final int PROGRAM_STORAGE = 0x0400;

    private static final int LONGEST_TITLE = 60;

    void serve(Cpu cpu) {
        int parts = cpu.word(0) >>> 16;
        DumpLines lines = new DumpLines(codePage, console);
        console.accept("SNAP DUMP ID=" + (short) cpu.word(0) + (cpu.address(1) == 0 ? "" : " TEXT=" + title(cpu)));
        if ((parts & GENERAL_REGISTERS) != 0) {
            lines.registers('R', cpu::doubleword);
        }
        if ((parts & FLOATING_REGISTERS) != 0) {
            console.accept(String.format("  FPC  %08X", cpu.floatingControl()));
            lines.registers('F', cpu::floating);
        }
        for (LoadedProgram program : cpu.space().programs()) {
            if ((parts & PROGRAM_LIST) != 0) {
                console.accept(String.format(
                        " CDE  PGM=%s ENT=%08X LOC=%08X LEN=%08X USE=%04X",
                        program.program().name(),
                        Programs.markedEntry(program),
                        program.address(),
                        program.length(),
                        programs.useCount(program)));
            }
            if ((parts & (RANGE | PROGRAM_STORAGE)) == PROGRAM_STORAGE) {
                lines.storage(cpu.storage(), program.address(), program.length());
            }
        }
        if ((parts & RANGE) != 0) {
            lines.storage(cpu.storage(), cpu.address(14), Math.max(cpu.address(15) - cpu.address(14), 0));
        }
        cpu.setWord(15, 0);
    }

    /** It ends at a zero byte. */
    private String title(Cpu cpu) {
        int length = 0;
        while (length < LONGEST_TITLE && cpu.storage().loadByte(cpu.address(1) + length) != 0) {
            length++;
        }
        return codePage.printable(cpu.storage().read(cpu.address(1), length)).stripTrailing();
    }
}
