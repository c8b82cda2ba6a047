package org.zcics.cobol;

import java.util.List;
import java.util.Optional;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Statement;
import org.zcics.cobol.generate.Generator;
import org.zcics.cobol.model.Settings;
import org.zcics.cobol.model.Unit;
import org.zcics.cobol.parse.Extension;
import org.zcics.cobol.parse.Options;
import org.zcics.cobol.parse.ProgramParser;
import org.zcics.cobol.parse.SyntaxError;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.text.CodePage;

/** From tokens to assembler statements. */
final class Stages {
    private Stages() {}

    /** Empty if {@code diagnostics} has an error, from here or from before. */
    static Optional<List<Statement>> compile(
            List<Token> tokens,
            List<Token> options,
            CodePage codePage,
            boolean cics,
            Extension extension,
            Diagnostics diagnostics) {
        Settings settings = Options.read(options, codePage, cics, diagnostics);
        Unit unit = new ProgramParser(tokens, settings, extension, diagnostics).parse();
        try {
            return diagnostics.hasErrors() ? Optional.empty() : Optional.of(Generator.generate(unit, settings));
        } catch (SyntaxError beyondLimit) {
            diagnostics.add(beyondLimit.diagnostic());
            return Optional.empty();
        }
    }
}
