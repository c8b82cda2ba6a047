package org.zcics.runtime.cobol;

/** What a {@link Request} asks for. Compiled programs store the ordinals, so a new routine goes at the end. */
public enum Routine {
    /**
     * Starts a program. Its one argument is three words: the length of the module's static storage, and of the frame
     * below and above its save area. Sets register 11 to the first, and 13 to the save area.
     */
    ENTER,
    /** Ends the program whose save area is in register 13, and sets that register to its caller's. */
    LEAVE,
    /** As LEAVE, for every program of the run unit. */
    STOP_RUN,
    /** Name, parameter list. Answers the entry point, or {@link #SERVED}, or if {@link #CHECKED} {@link #MISSING}. */
    FIND,
    /** Name. */
    CANCEL,
    /** Name, length. Answers the address of the run unit's EXTERNAL record. */
    EXTERNAL,
    /** Source, target. */
    MOVE,
    /** Target, then the operands of a script of {@link Operator}s. Answers 1 for a size error if {@link #CHECKED}. */
    COMPUTE,
    /** The operands of a script that leaves two numbers. Answers -1, 0 or 1. */
    COMPARE_NUMBERS,
    /** Left, right, and perhaps a weight for each byte. Answers -1, 0 or 1. */
    COMPARE_TEXT,
    /** Field, and unless the class is NUMERIC a byte for each byte that is 1 for a member. Answers 1 for true. */
    TEST_CLASS,
    /** Area, first element: copies the element through the area. */
    REPEAT,
    /** The fields to show. */
    DISPLAY,
    /** Target, pointer, then the operands of a script of {@link Phrase}s. Answers 1 for overflow. */
    STRING,
    /** Source, pointer, tally, then the operands of a script of {@link Phrase}s. Answers 1 for overflow. */
    UNSTRING,
    /** Subject, then the operands of a script of {@link Phrase}s. */
    INSPECT,
    /** Name of a data item: abends, for a subscript or reference modifier that is outside it. */
    RANGE_ERROR,
    /** Result, then the arguments of the intrinsic function that the variant names. Answers the result's length. */
    FUNCTION,
    /**
     * The first element's key, the value, the index, and the count if it varies. The script is words: the element's
     * size, and the count if it does not vary. Answers 1 if the key is found.
     */
    SEARCH;

    /** For COMPUTE and FIND: the program deals with a failure itself. */
    public static final int CHECKED = 1;

    /** For COMPUTE. */
    public static final int ROUNDED = 2;

    /** For DISPLAY. */
    public static final int NO_ADVANCING = 1;

    public static final int SEPARATE_SIGN = 2;

    /** For ENTER: the program may be entered while it is active. */
    public static final int RECURSIVE = 1;

    /** Answers of FIND. A service that is built in has been called already, and there is nothing to branch to. */
    public static final int SERVED = 0;

    public static final int MISSING = 1;
}
