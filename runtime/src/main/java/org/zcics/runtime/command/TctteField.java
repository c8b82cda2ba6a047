package org.zcics.runtime.command;

/** The fields of the terminal entry, which a program in zCICS's dialect finds in R10. It may read, but not set, them. */
public enum TctteField {
    /** The block's name. */
    TCTTEHED('C', 0, 8),
    /** The terminal. */
    TCTTETI('C', 8, 4),
    /** The COMMAREA that the previous task left, and its length. */
    TCTTECA('A', 12, 4),
    TCTTECAL('H', 16, 2),
    /** The link level, which is 0 in the first program. */
    TCTTELNK('H', 18, 2),
    /** The task's copy of the CWA, once it has one, and its length. */
    TCTTECWA('A', 20, 4),
    TCTTECWL('F', 24, 4),
    /** The current channel's name. */
    TCTTECHN('C', 28, 16),
    /** The first DFHCHAN block. */
    TCTTECAQ('A', 44, 4),
    /** How many container browses are open. */
    TCTTECHW('F', 48, 4),
    /** Of the last abend: X'FF' if it made a dump, the program, the PSW, the registers and the code. */
    TCTTEABP('X', 52, 1),
    TCTTEABG('C', 53, 8),
    TCTTEPSW('X', 61, 8),
    TCTTEASR('X', 69, 64),
    TCTTEABC('C', 133, 4);

    public static final int BLOCK_LENGTH = 137;

    private final char type;
    private final int offset;
    private final int length;

    TctteField(char type, int offset, int length) {
        this.type = type;
        this.offset = offset;
        this.length = length;
    }

    /** As in a DS statement. */
    public char type() {
        return type;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }
}
