package org.zcics.runtime.bms;

import java.util.List;

/**
 * One DFHMDI with its fields, in the order of the source.
 *
 * @param controls the bits of the write control character that CTRL asks for
 * @param locatesCursor CURSLOC: whether input flags the field that holds the cursor
 * @param cursorField the index of the last field with IC, or {@link #NO_CURSOR}
 * @param programAttributes the extended attributes for which each entry of the symbolic map has a byte, in that order
 * @param symbolicLength the length of the symbolic map, with its TIOA prefix
 */
public record PhysicalMap(
        String name,
        Placement placement,
        int controls,
        boolean locatesCursor,
        int cursorField,
        List<ExtendedAttribute> programAttributes,
        int symbolicLength,
        List<MapField> fields) {
    public static final int NO_CURSOR = -1;

    public PhysicalMap {
        programAttributes = List.copyOf(programAttributes);
        fields = List.copyOf(fields);
    }

    /** The offset of a named field's data in the symbolic map. */
    public int dataOffset(MapField field) {
        return field.entry() + MapField.EXTENDED_OFFSET + programAttributes.size();
    }
}
