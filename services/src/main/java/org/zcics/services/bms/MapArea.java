package org.zcics.services.bms;

import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.datastream.Screen;

/** Where on the screen a map's positions fall. */
record MapArea(int origin, int columns) {
    static MapArea of(Placement placement) {
        return new MapArea(placement.origin(Screen.ROWS, Screen.COLUMNS), placement.columns());
    }

    int address(int position) {
        // Most maps are as wide as the screen, and a division for each field is much of what mapping costs.
        int offset = columns == Screen.COLUMNS ? position : position / columns * Screen.COLUMNS + position % columns;
        return (origin + offset) % Screen.SIZE;
    }

    /** The address of the data that follows an attribute at {@code position}. */
    int dataAddress(int position) {
        return (address(position) + 1) % Screen.SIZE;
    }

    /** Whether {@code address} is that of the field's attribute or of its data. */
    boolean holds(MapField field, int address) {
        MapField.Part last = field.parts().get(field.parts().size() - 1);
        int extent = last.position() + last.length() - field.position();
        return Math.floorMod(address - address(field.position()), Screen.SIZE) <= extent;
    }
}
