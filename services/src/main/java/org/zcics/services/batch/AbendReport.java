package org.zcics.services.batch;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.zcics.runtime.instruction.Disassembler;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.LoadedProgram;
import org.zcics.runtime.machine.ProgramStatus;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.SystemAbend;

/** Says where and why a job abended, and in what state. */
record AbendReport(Cpu cpu, CodePage codePage, Frames frames) {
    private static final int MOST_CALLERS = 10;

    String of(SystemAbend abend) {
        List<String> lines = new ArrayList<>();
        int address = cpu.currentAddress();
        LoadedProgram program = cpu.space().programAt(address);
        lines.add("abend " + abend.code() + (program == null ? " at " : " in ")
                + cpu.space().describe(address) + ": " + abend.getMessage());
        if (program == null) {
            lines.add(" R14 points to " + cpu.space().describe(cpu.address(14)));
        } else {
            program.lineAt(address)
                    .ifPresent(line ->
                            lines.add(" source " + line.text().stripTrailing().replaceAll("\\p{Cc}", ".")));
            lines.add(" object " + instruction(address));
        }
        addCallers(lines);
        long status = ProgramStatus.of(cpu).shortForm();
        lines.add(String.format(" PSW   %08X %08X", status >>> 32, (int) status));
        DumpLines dump = new DumpLines(codePage, lines::add);
        dump.registers('R', cpu::doubleword);
        if (abend.wantsDump()) {
            for (LoadedProgram loaded : cpu.space().programs()) {
                lines.add(" " + loaded.program().name());
                dump.storage(cpu.storage(), loaded.address(), loaded.length());
            }
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String instruction(int address) {
        long bits = Instruction.bitsAt(cpu.storage().bytes(), address);
        String digits =
                HexFormat.of().withUpperCase().toHexDigits(bits, 12).substring(0, 2 * Instruction.lengthOf(bits));
        return digits
                + Disassembler.statement(bits)
                        .map(statement -> "  " + statement)
                        .orElse("");
    }

    private void addCallers(List<String> lines) {
        int outermost = Math.max(frames.depth() - MOST_CALLERS, 1);
        for (int depth = frames.depth() - 1; depth >= outermost; depth--) {
            if (frames.all().get(depth) instanceof Frames.Link link) {
                lines.add(" linked from " + cpu.space().describe(link.caller()));
            }
        }
    }
}
