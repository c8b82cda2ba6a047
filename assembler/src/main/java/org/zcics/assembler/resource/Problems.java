package org.zcics.assembler.resource;

import org.zcics.assembler.source.Code;

/** The diagnostics of resource definitions. */
final class Problems {
    static final Code SYNTAX = Code.error("RES001");
    static final Code UNKNOWN_COMMAND = Code.error("RES002");
    static final Code BAD_VALUE = Code.error("RES003");
    static final Code MISSING_ATTRIBUTE = Code.error("RES004");
    static final Code UNDEFINED = Code.error("RES005");
    static final Code CONFLICT = Code.error("RES006");
    static final Code BAD_DATA = Code.error("RES007");
    static final Code NOT_SUPPORTED = Code.warning("RES101");
    static final Code REDEFINED = Code.warning("RES102");
    static final Code NO_DATA_SET = Code.warning("RES103");
    static final Code NO_DATA = Code.warning("RES104");

    private Problems() {}
}
