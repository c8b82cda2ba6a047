package org.zcics.cobol.parse;

import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Position;

/** Abandons a statement or an entry. The parser reports it, and goes on with the next. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public SyntaxError(Code code, Position position, String message) {
        super(message, null, false, false);
        this.diagnostic = new Diagnostic(code, position, message);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
