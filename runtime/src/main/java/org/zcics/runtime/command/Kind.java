package org.zcics.runtime.command;

/**
 * What an option takes between its parentheses.
 *
 * @param size the bytes of the field that holds it, or 0 where the program decides
 * @param optional whether the option may also stand alone, as CURSOR does
 */
public record Kind(Type type, int size, Use use, boolean optional) {
    public enum Type {
        /** Nothing. */
        FLAG,
        /** Characters of a fixed size; a shorter string is padded with blanks. */
        CHARACTERS,
        /** A signed binary number. */
        NUMBER,
        /** A fullword that holds a CVDA. */
        CVDA,
        /** One byte, given as a number, a string or a field. */
        BYTE,
        /** hhmmss: a number, or a field that is packed in IBM's dialect and six digits in zCICS's. */
        TIME,
        /** Storage whose length another option gives. In zCICS's dialect an A-type label points to data that is sent. */
        DATA,
        /** Storage that the command knows how to read or fill. */
        FIELD,
        /** An address, held in a register or in a fullword. */
        POINTER,
        /** A place in the program. */
        LABEL
    }

    public enum Use {
        /** The command reads it. */
        SENT,
        /** The command sets it, so it cannot be a constant. */
        RECEIVED,
        /** The command reads it, and sets it unless it is a constant. */
        UPDATED
    }

    static final Kind FLAG = sent(Type.FLAG, 0);
    static final Kind BYTE = sent(Type.BYTE, 1);
    static final Kind HALFWORD = sent(Type.NUMBER, 2);
    static final Kind FULLWORD = sent(Type.NUMBER, 4);
    static final Kind CVDA = sent(Type.CVDA, 4);
    static final Kind HHMMSS = sent(Type.TIME, 4);
    static final Kind SENDER = sent(Type.DATA, 0);
    static final Kind FIELD = sent(Type.FIELD, 0);
    static final Kind ADDRESS = sent(Type.POINTER, 4);
    static final Kind TARGET = sent(Type.LABEL, 0);

    static final Kind RECEIVER = SENDER.received();
    static final Kind POINTER = ADDRESS.received();

    private static Kind sent(Type type, int size) {
        return new Kind(type, size, Use.SENT, false);
    }

    static Kind characters(int size) {
        return sent(Type.CHARACTERS, size);
    }

    Kind received() {
        return new Kind(type, size, Use.RECEIVED, optional);
    }

    Kind updated() {
        return new Kind(type, size, Use.UPDATED, optional);
    }

    Kind orAlone() {
        return new Kind(type, size, use, true);
    }
}
