package org.zcics.cobol.parse;

import java.util.Optional;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.ProcedureName;
import org.zcics.cobol.model.Settings;

/** The parser, as an {@link Extension} sees it. */
public interface Syntax {
    Tokens tokens();

    Settings settings();

    boolean decimalComma();

    /** Reads a literal, an identifier, LENGTH OF, ADDRESS OF, a function, or an arithmetic expression of those. */
    Operand expression();

    /** Reads the name of a paragraph or section. */
    ProcedureName procedureName();

    /** The data item that has this name, if there is just one and it is in no table. */
    Optional<Operand> find(String name);
}
