package org.zcics.assembler.bms;

import java.util.List;
import org.zcics.runtime.bms.MapField;

/** The structure through which a program fills and reads one map: an entry for each named field, after the prefix. */
record SymbolicMap(String name, MapOptions options, List<Entry> entries, int length) {
    /** The length of the TIOA prefix. */
    static final int PREFIX_LENGTH = 12;

    /**
     * A length, a flag or attribute, the extended attributes and the data of a field or a group.
     *
     * @param group the GRPNAME, or empty
     * @param occurs the OCCURS count, or 0 for a field that is no array
     */
    record Entry(String group, int occurs, List<Item> items) {
        Item first() {
            return items.get(0);
        }

        int dataLength() {
            return items.stream().mapToInt(Item::length).sum();
        }
    }

    /** The data of one DFHMDF. {@code suppressed} has the suffix letters that NOLABEL names. */
    record Item(String name, int length, Picture input, Picture output, String suppressed) {
        /** The name with this suffix; empty if it is suppressed. */
        String label(char suffix) {
            return label(name, suffix);
        }

        String label(String stem, char suffix) {
            return stem.isEmpty() || suppressed.indexOf(suffix) >= 0 ? "" : stem + suffix;
        }
    }

    /** The length of what precedes the data in each entry. */
    static int headerLength(MapOptions options) {
        return MapField.EXTENDED_OFFSET + options.programAttributes().size();
    }
}
