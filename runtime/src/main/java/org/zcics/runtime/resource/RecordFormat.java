package org.zcics.runtime.resource;

import java.nio.file.Path;
import java.util.Locale;

/** How a file outside the store holds a cluster's records. */
public enum RecordFormat {
    /** A line for each record. In an RRDS, an empty line is an empty slot. */
    TEXT,

    /**
     * The records' own bytes. A variable one follows its record descriptor word. In an RRDS each follows a word with its
     * number, and a variable one's descriptor is then a fullword length, as z390's REPRO has it.
     */
    RAW;

    /** Text for a name that ends in {@code .txt}, and raw for any other. */
    public static RecordFormat of(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".txt") ? TEXT : RAW;
    }
}
