package org.zcics.cobol.source;

import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Position;

/** Ends a COPY or REPLACE statement that cannot be carried out. */
final class TextFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    TextFault(Code code, Position position, String message) {
        super(message, null, false, false);
        diagnostic = new Diagnostic(code, position, message);
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
