package org.zcics.assembler;

import java.util.List;
import java.util.function.Supplier;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** Assembles and links. Keep one for many programs: it parses each library macro once. Safe for several threads. */
@SuppressWarnings("DoNotCallSuggester")
public final class Assembler {
    private final Library library;

    public Assembler(Library library) {
        this.library = library;
    }

    public Library library() {
        return library;
    }

    /** Assembles one source that needs no extension. */
    public Assembly assemble(SourceFile source, Diagnostics diagnostics) {
        return assemble(List.of(source), () -> Extension.NONE, diagnostics);
    }

    /**
     * Assembles each source, and each routine that they call and the library holds, and links them into one module.
     * {@code extensions} is asked once for each, in that order.
     */
    public Assembly assemble(List<SourceFile> sources, Supplier<Extension> extensions, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the assembler's core is not there yet");
    }

    /** As {@link #assemble}, for the statements that a compiler made of {@code source} with {@link Statement#of}. */
    public Assembly assembleGenerated(
            SourceFile source, List<Statement> statements, Supplier<Extension> extensions, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("the assembler's core is not there yet");
    }
}
