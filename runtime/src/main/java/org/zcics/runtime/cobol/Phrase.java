package org.zcics.runtime.cobol;

/** A step in the script of STRING, UNSTRING or INSPECT, stored as its ordinal. Each takes the next argument. */
public enum Phrase {
    /** What STRING sends. */
    SOURCE,
    /** Of STRING's last source, or one of UNSTRING's. */
    DELIMITER,
    ALL_DELIMITER,
    INTO,
    DELIMITER_IN,
    COUNT_IN,
    /** The counter of the comparisons that follow. */
    TALLY,
    /** Takes no argument. */
    CHARACTERS,
    ALL,
    LEADING,
    FIRST,
    CONVERTING,
    /** These three belong to the last comparison. */
    BY,
    BEFORE,
    AFTER
}
