package org.zcics.services.bms;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.text.CodePage;

/** Input mapping: spreads the modified fields that a display sent over a symbolic map. */
final class MapReader {
    /** DFHBMEOF: the field was modified, and is empty. */
    static final int ERASED = 0x80;

    /** DFHBMCUR. */
    static final int HAS_CURSOR = 0x02;

    private static final byte ZERO = (byte) 0xF0;

    private final PhysicalMap map;
    private final MapArea area;
    private final byte[] symbolic;
    private final boolean zcicsRules;
    private @Nullable MapFault fault;

    /** Where the search for the next field starts, since input and map are normally both in screen order. */
    private int searchFrom;

    /** {@code symbolic} is the program's area, which is shorter than the map's if the two do not belong together. */
    MapReader(NamedMap named, byte[] symbolic) {
        this.map = named.map();
        this.area = MapArea.of(map.placement());
        this.symbolic = symbolic;
        this.zcicsRules = named.zcicsRules();
    }

    /** Maps all that can be mapped, and returns the first fault. */
    @Nullable
    MapFault read(Inbound input) {
        boolean cursorFound =
                map.locatesCursor() && input.record().length >= Inbound.HEADER_LENGTH && flagCursor(input);
        if (!input.isFormatted()) {
            return cursorFound && !zcicsRules ? null : MapFault.NO_DATA;
        }
        for (Inbound.Field sent : input.fields()) {
            MapField field = fieldAt(sent.position());
            if (field != null && field.isNamed()) {
                store(field, input.record(), sent);
            } else if (map.fields().stream().noneMatch(MapField::isNamed)) {
                failInZcics(MapFault.NO_NAMED_FIELDS);
            } else {
                failInZcics(field == null ? MapFault.NO_SUCH_FIELD : MapFault.UNNAMED_FIELD);
            }
        }
        return fault;
    }

    private boolean flagCursor(Inbound input) {
        for (MapField field : map.fields()) {
            if (field.isNamed() && area.holds(field, input.cursor()) && fits(field)) {
                symbolic[field.entry() + MapField.FLAG_OFFSET] = HAS_CURSOR;
                return true;
            }
        }
        return false;
    }

    /** Of the fields whose data starts at {@code address}, one with a name if there is one. */
    private @Nullable MapField fieldAt(int address) {
        List<MapField> fields = map.fields();
        MapField unnamed = null;
        for (int step = 0; step < fields.size(); step++) {
            int index = (searchFrom + step) % fields.size();
            MapField field = fields.get(index);
            if (area.dataAddress(field.position()) == address) {
                if (field.isNamed()) {
                    searchFrom = index + 1;
                    return field;
                }
                unnamed = field;
            }
        }
        return unnamed;
    }

    private boolean fits(MapField field) {
        return map.dataOffset(field) + field.length() <= symbolic.length;
    }

    private void store(MapField field, byte[] record, Inbound.Field sent) {
        if (!fits(field)) {
            fail(MapFault.SYMBOLIC_MAP_TOO_SHORT);
            return;
        }
        int size = field.length();
        int length = Math.min(sent.length(), size);
        if (sent.length() > size) {
            failInZcics(MapFault.DATA_TOO_LONG);
        }
        symbolic[field.entry()] = (byte) (length >> Byte.SIZE);
        symbolic[field.entry() + 1] = (byte) length;
        if (length == 0) {
            symbolic[field.entry() + MapField.FLAG_OFFSET] |= (byte) ERASED;
            return;
        }
        int offset = map.dataOffset(field);
        Arrays.fill(symbolic, offset, offset + size, field.zeroFilled() ? ZERO : CodePage.SPACE);
        System.arraycopy(
                record, sent.offset(), symbolic, offset + (field.rightJustified() ? size - length : 0), length);
        for (int index = 0; index < field.parts().size(); index++) {
            MapField.Part part = field.parts().get(index);
            if (part.inputEdit().length > 0) {
                edit(part, offset);
            }
            offset += part.length();
        }
    }

    private void edit(MapField.Part part, int offset) {
        byte[] edited = EditWord.edit(part.inputEdit(), symbolic, offset, part.length());
        if (edited == null) {
            fail(MapFault.NOT_EDITABLE);
        } else {
            System.arraycopy(edited, 0, symbolic, offset, part.length());
        }
    }

    private void failInZcics(MapFault found) {
        if (zcicsRules) {
            fail(found);
        }
    }

    private void fail(MapFault found) {
        fault = fault == null ? found : fault;
    }
}
