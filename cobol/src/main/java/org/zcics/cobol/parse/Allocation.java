package org.zcics.cobol.parse;

import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.runtime.cobol.FieldType;

/** Hands out room in the static storage of a source, or in one program's frame. */
final class Allocation {
    /** For one item, and for all of an area. */
    static final int LARGEST = 256 * 1024 * 1024;

    private final Home.Area area;
    private int size;

    Allocation(Home.Area area) {
        this.area = area;
    }

    static int checked(long size, Position position) {
        if (size > LARGEST) {
            throw new SyntaxError(
                    Codes.LIMIT, position, "the limit is 256 MB for an item, and for a program's storage");
        }
        return (int) size;
    }

    int size() {
        return size;
    }

    Home take(int length, int boundary, Position position) {
        if (area == Home.Area.FRAME) {
            size = checked((size + (long) length + boundary - 1) & -boundary, position);
            return new Home(area, -size);
        }
        int start = (size + boundary - 1) & -boundary;
        size = checked(start + (long) length, position);
        return new Home(area, start);
    }

    DataItem item(String name, FieldType type, Position position) {
        return DataItem.elementary(name, position, type, take(type.size(), Integer.BYTES, position));
    }
}
