package org.zcics.runtime.bms;

import java.util.List;

/**
 * One field on the screen: a DFHMDF, one element of its OCCURS, or all the DFHMDFs of a GRPNAME.
 *
 * @param position where the attribute byte stands, counted from 0 along the rows of the map
 * @param attribute the six bits of the 3270 field attribute
 * @param extended the extended attributes, packed as {@link ExtendedAttribute#in} reads them
 * @param entry the offset of the field's length halfword in the symbolic map, or {@link #UNNAMED}
 * @param parts one, or one for each member of the group; their data is adjacent in the symbolic map
 */
public record MapField(
        int position,
        int attribute,
        long extended,
        boolean rightJustified,
        boolean zeroFilled,
        int entry,
        List<Part> parts) {
    /** The entry of a field that the program cannot reach. */
    public static final int UNNAMED = -1;

    /** Where the flag on input, and the attribute on output, stand in a field's entry. */
    public static final int FLAG_OFFSET = 2;

    /** Where the extended attributes start in a field's entry. The data follows them. */
    public static final int EXTENDED_OFFSET = 3;

    /**
     * A run of data. The arrays are empty where the DFHMDF gives no value, and are never changed.
     *
     * @param position the place just before the data, counted as the field's position is
     * @param inputEdit the ED pattern of a zCICS PICIN
     * @param outputEdit the ED pattern of a zCICS PICOUT
     */
    @SuppressWarnings("ArrayRecordComponent") // Every SEND MAP reads these bytes, and parts are never compared.
    public record Part(int position, int length, byte[] initial, byte[] inputEdit, byte[] outputEdit) {}

    public MapField {
        parts = List.copyOf(parts);
    }

    public boolean isNamed() {
        return entry != UNNAMED;
    }

    /** The length of the data, over all parts. */
    public int length() {
        int length = 0;
        for (int index = 0; index < parts.size(); index++) {
            length += parts.get(index).length();
        }
        return length;
    }
}
