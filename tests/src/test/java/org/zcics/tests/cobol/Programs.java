package org.zcics.tests.cobol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.cobol.CobolCompiler;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.text.CodePage;
import org.zcics.tests.fixture.Sources;

/** COBOL sources for tests. */
final class Programs {
    private static final CobolCompiler COMPILER =
            new CobolCompiler(new Assembler(new Library(List.of())), CodePage.DEFAULT, Dialect.IBM, Set.of());

    private Programs() {}

    static List<Path> in(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Sources.resource("cobol/" + folder))) {
            return files.filter(file -> file.toString().endsWith(".cbl"))
                    .sorted()
                    .toList();
        }
    }

    /** A program in free form, whose data starts on line 3. */
    static String of(String data, String procedure) {
        return "IDENTIFICATION DIVISION. PROGRAM-ID. TRIAL.\nDATA DIVISION. WORKING-STORAGE SECTION.\n" + data
                + "\nPROCEDURE DIVISION.\n" + procedure + "\n";
    }

    /** Compiles and assembles, only to see what is said. */
    static Diagnostics findings(String source) {
        Diagnostics diagnostics = new Diagnostics();
        if (COMPILER.compile(SourceFile.of("TRIAL.cbl", source), diagnostics).isEmpty() && !diagnostics.hasErrors()) {
            throw new AssertionError("there is neither a module nor an error");
        }
        return diagnostics;
    }
}
