package org.zcics.cobol.parse;

import org.zcics.assembler.source.Code;

/** The compiler's diagnostics. */
public final class Codes {
    static final Code SYNTAX = Code.error("COB001");
    static final Code UNDEFINED = Code.error("COB002");
    static final Code AMBIGUOUS = Code.error("COB003");
    static final Code PICTURE = Code.error("COB004");
    static final Code DESCRIPTION = Code.error("COB005");
    static final Code OPERAND = Code.error("COB006");
    static final Code SUBSCRIPT = Code.error("COB007");
    static final Code UNSUPPORTED = Code.error("COB008");
    public static final Code LIMIT = Code.error("COB009");
    static final Code OPTION = Code.warning("COB010");
    static final Code DOUBTFUL = Code.warning("COB011");

    private Codes() {}
}
