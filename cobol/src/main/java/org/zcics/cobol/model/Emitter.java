package org.zcics.cobol.model;

import org.zcics.runtime.cobol.FieldType;

/**
 * What an embedded statement writes its code with. Registers 0, 1, 14 and 15 are free, and each method here may change
 * them. Registers 11 to 13 stay as they are throughout a program, and no other holds anything between statements, so
 * control may be sent to any paragraph.
 */
public interface Emitter {
    /** Where a parameter list of {@link #LIST_WORDS} words lies, from register 13. Only embedded statements use it. */
    int LIST = 72;

    int LIST_WORDS = 48;

    /** Adds an assembler statement. Literals such as {@code =F'1'} cannot be used: see {@link #storeAddress}. */
    void emit(String operation, String operands);

    /** Adds the code of a statement, such as a MOVE to or from a temporary. */
    void generate(Statement statement);

    /** A field that lasts to the end of the statement. */
    Operand temporary(FieldType type);

    /**
     * Stores into a word of the list the address of the bytes that {@code operand.type()} describes. For ADDRESS OF a
     * LINKAGE record, that is the word that holds its address, which may be stored into.
     */
    void storeAddress(Operand operand, int word);

    /** The assembler label of a paragraph or section, for LARL. */
    String label(ProcedureName name);
}
