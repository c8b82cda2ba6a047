package org.zcics.cobol.model;

/**
 * Where a record lies.
 *
 * @param offset in the area; for LINKAGE and EXTERNAL, of the word in {@code cell} that holds the record's address
 */
public record Home(Area area, int offset, Area cell) {
    /** The kinds of storage. */
    public enum Area {
        /** Lasts as long as the run unit, and is shared by the programs of one source. */
        STATIC,
        /** Fresh for each call. Offsets are negative: it lies below the save area. */
        FRAME,
        LINKAGE,
        EXTERNAL
    }

    public Home(Area area, int offset) {
        this(area, offset, area);
    }

    /** Whether the record is found through a pointer. */
    public boolean isBased() {
        return area != cell;
    }
}
