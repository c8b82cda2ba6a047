package org.zcics.cobol.source;

import org.zcics.assembler.source.Code;

/** What can be wrong with the text of a COBOL source. */
final class Codes {
    static final Code INDICATOR = Code.error("CBS001");
    static final Code CONTINUATION = Code.error("CBS002");
    static final Code LITERAL = Code.error("CBS003");
    static final Code CHARACTER = Code.error("CBS004");
    static final Code COPY_SYNTAX = Code.error("CBS005");
    static final Code COPY_BOOK = Code.error("CBS006");
    static final Code LIMIT = Code.error("CBS007");
    static final Code DIRECTIVE = Code.error("CBS008");

    private Codes() {}
}
