package org.zcics.assembler.cics;

import org.zcics.assembler.source.Code;

/** The diagnostics of this package. EXC001 to EXC008 are those of the command table's {@code Problem}. */
final class Codes {
    static final Code SYNTAX = Code.error("EXC010");
    static final Code NOT_CICS = Code.error("EXC011");
    static final Code NO_PROLOG = Code.error("EXC012");
    static final Code MACRO_OPERAND = Code.error("EXC013");
    static final Code UNKNOWN_NAME = Code.error("EXC014");
    static final Code DOUBTFUL_REMARK = Code.warning("EXC015");
    static final Code IGNORED_OPTION = Code.warning("EXC016");

    static final Code NOT_CONTINUED = Code.error("EXC017");

    static final Code MARK_MOVED = Code.warning("EXC018");

    private Codes() {}
}
