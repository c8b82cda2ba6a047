package org.zcics.cobol.generate;

import java.util.ArrayList;
import java.util.List;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.model.Unit;

/** Writes a source's programs as one control section, which is re-entrant: nothing is ever stored into it. */
public final class Generator {
    private static final String SECTION = "COBOL";

    private Generator() {}

    /** Throws {@link org.zcics.cobol.parse.SyntaxError} if a limit is reached. */
    public static List<Statement> generate(Unit unit, Settings settings) {
        Position start = unit.programs().get(0).heading().position();
        Code code = new Code(start, unit.staticSize());
        String constants = code.newLabel();
        code.mark(SECTION);
        code.emit("CSECT");
        code.mark(SECTION);
        code.emit("AMODE", 31);
        code.mark(SECTION);
        code.emit("RMODE", "ANY");
        List<ProgramWriter.Entry> entries = unit.programs().stream()
                .map(program -> new ProgramWriter.Entry(program.heading(), code.newLabel(), code.staticWord()))
                .toList();
        List<ProgramWriter> writers = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            writers.add(new ProgramWriter(code, settings, unit.programs().get(index), entries.get(index), entries));
            writers.get(index).write(constants);
        }
        code.blame(start);
        writers.forEach(ProgramWriter::writeSizes);
        return code.finish(constants);
    }
}
