package org.zcics.cobol.parse;

import java.util.List;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Statement;
import org.zcics.cobol.source.Token;

/** The parts of the language that the parser leaves to others. Each may throw {@link SyntaxError}. */
public interface Extension {
    /** Reads EXEC CICS to END-EXEC; the next token is EXEC. After an error the parser skips past END-EXEC. */
    Statement command(Syntax syntax);

    /** An intrinsic function. A subscript ALL has been spelled out, and reference modification is still to come. */
    Operand function(Token name, List<Operand> arguments, Syntax syntax);

    /** Whether this is a CICS program in zCICS's dialect, which may count on what zCOBOL does otherwise than IBM. */
    boolean isZcobol();

    /** What ACCEPT moves from DATE, DAY, DAY-OF-WEEK or TIME. {@code longYear} tells of YYYYMMDD or YYYYDDD. */
    Operand clock(Token source, boolean longYear);
}
