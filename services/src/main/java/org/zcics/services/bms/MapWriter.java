package org.zcics.services.bms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Order;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;

/** Output mapping: merges a physical map with a program's symbolic map into 3270 orders. */
final class MapWriter {
    static final int NO_CURSOR = -1;

    private static final ExtendedAttribute[] EXTENDED = ExtendedAttribute.values();
    private static final int NO_OVERRIDE = -1;

    /** DFHDFT: the terminal's default, in place of the map's value. */
    private static final int DEFAULT_VALUE = 0xFF;

    private final PhysicalMap map;
    private final MapArea area;
    private final byte[] symbolic;
    private final boolean zcicsRules;

    /** Covers the extended attributes that the terminal takes: all or none. */
    private final long extendedMask;

    private final OutboundBuilder out;
    private @Nullable MapFault fault;

    /** {@code symbolic} may be shorter than the map's: fields beyond it take all their values from the physical map. */
    MapWriter(NamedMap named, byte[] symbolic, boolean extendedTerminal, OutboundBuilder out) {
        this.map = named.map();
        this.area = MapArea.of(map.placement());
        this.symbolic = symbolic;
        this.zcicsRules = named.zcicsRules();
        this.extendedMask = extendedTerminal ? -1L : 0;
        this.out = out;
    }

    /** Writes every field. A value that cannot be used is left out, and is then the {@link #fault}. */
    void writeAll() {
        List<MapField> fields = map.fields();
        for (int index = 0; index < fields.size(); index++) {
            MapField field = fields.get(index);
            int override = attributeOverride(field);
            out.at(area.address(field.position()));
            startField(
                    override == NO_OVERRIDE ? field.attribute() : override, field.extended(), extendedOverrides(field));
            writeData(field, true, true);
        }
    }

    /** Writes what the program has set. Unless the screen is {@code erased}, a field keeps its other attributes. */
    void writeDataOnly(boolean erased) {
        for (MapField field : map.fields()) {
            int override = attributeOverride(field);
            long overrides = extendedOverrides(field);
            boolean changed = override != NO_OVERRIDE || overrides != 0;
            if (changed) {
                out.at(area.address(field.position()));
                if (erased || extendedMask == 0 || (map.programAttributes().isEmpty() && field.extended() == 0)) {
                    startField(override == NO_OVERRIDE ? field.attribute() : override, field.extended(), overrides);
                } else {
                    modifyField(override, overrides);
                }
            }
            writeData(field, changed, false);
        }
    }

    /** Where the first field with a length of -1 has its data, or {@link #NO_CURSOR}. */
    int symbolicCursor() {
        for (MapField field : map.fields()) {
            if (programByte(field, 0) == 0xFF && programByte(field, 1) == 0xFF) {
                return area.dataAddress(field.position());
            }
        }
        return NO_CURSOR;
    }

    /** Where IC puts the cursor, or {@link #NO_CURSOR}. */
    int initialCursor() {
        if (map.cursorField() == PhysicalMap.NO_CURSOR) {
            return zcicsRules ? 0 : NO_CURSOR;
        }
        return area.dataAddress(map.fields().get(map.cursorField()).position());
    }

    @Nullable
    MapFault fault() {
        return fault;
    }

    private int programByte(MapField field, int offset) {
        return field.isNamed() && field.entry() + offset < symbolic.length
                ? symbolic[field.entry() + offset] & 0xFF
                : 0;
    }

    private int attributeOverride(MapField field) {
        int value = programByte(field, MapField.FLAG_OFFSET);
        if ((value & ~(MapReader.ERASED | MapReader.HAS_CURSOR)) == 0) {
            return NO_OVERRIDE;
        }
        if (zcicsRules && value != BufferAddress.graphic(value)) {
            fail(MapFault.BAD_ATTRIBUTE);
            return NO_OVERRIDE;
        }
        return value;
    }

    private long extendedOverrides(MapField field) {
        long overrides = 0;
        List<ExtendedAttribute> attributes = map.programAttributes();
        for (int index = 0; index < attributes.size(); index++) {
            int value = programByte(field, MapField.EXTENDED_OFFSET + index);
            if (isValid(attributes.get(index), value)) {
                overrides = attributes.get(index).set(overrides, value);
            } else if (zcicsRules) {
                fail(MapFault.BAD_ATTRIBUTE);
            }
        }
        return overrides & extendedMask;
    }

    /** A display refuses a whole write for one bad value, and programs do leave blanks in these bytes. */
    private static boolean isValid(ExtendedAttribute attribute, int value) {
        return value == 0
                || value == DEFAULT_VALUE
                || switch (attribute) {
                    case COLOR, HILIGHT, TRANSP -> value >= 0xF0;
                    case PS -> value > CodePage.SPACE;
                    case VALIDN, OUTLINE, SOSI -> value < 0x10;
                };
    }

    private void startField(int attribute, long mapValues, long overrides) {
        long values = mapValues & extendedMask;
        for (long rest = overrides; rest != 0; ) {
            ExtendedAttribute extended = ExtendedAttribute.firstIn(rest);
            values = extended.set(values, sent(extended, extended.in(rest)));
            rest = extended.set(rest, 0);
        }
        if (values == 0) {
            out.field(attribute);
            return;
        }
        out.put(Order.SFE).put(1 + ExtendedAttribute.countIn(values));
        out.put(Attribute.TYPE_BASIC).put(BufferAddress.graphic(attribute));
        while (values != 0) {
            ExtendedAttribute extended = ExtendedAttribute.firstIn(values);
            out.put(extended.type()).put(extended.in(values));
            values = extended.set(values, 0);
        }
    }

    private void modifyField(int override, long overrides) {
        out.put(Order.MF).put((override == NO_OVERRIDE ? 0 : 1) + ExtendedAttribute.countIn(overrides));
        if (override != NO_OVERRIDE) {
            out.put(Attribute.TYPE_BASIC).put(BufferAddress.graphic(override));
        }
        for (ExtendedAttribute extended : EXTENDED) {
            if (extended.in(overrides) != 0) {
                out.put(extended.type()).put(sent(extended, extended.in(overrides)));
            }
        }
    }

    /** For transparency, the code of DFHDFT means opaque. */
    private static int sent(ExtendedAttribute attribute, int override) {
        return override == DEFAULT_VALUE && attribute != ExtendedAttribute.TRANSP ? Attribute.DEFAULT : override;
    }

    /** {@code addressed} says that the buffer address is already that of the field's first byte of data. */
    private void writeData(MapField field, boolean addressed, boolean withInitial) {
        int offset = field.isNamed() ? map.dataOffset(field) : symbolic.length;
        for (int index = 0; index < field.parts().size(); index++) {
            MapField.Part part = field.parts().get(index);
            int length = Math.min(part.length(), symbolic.length - offset);
            boolean fromProgram = length > 0 && symbolic[offset] != 0;
            boolean fromMap = withInitial && part.initial().length > 0;
            if ((fromProgram || fromMap) && (index > 0 || !addressed)) {
                out.at(area.dataAddress(part.position()));
            }
            if (fromProgram) {
                writeProgramData(part, offset, length);
            } else if (fromMap) {
                put(part, part.initial(), 0, part.initial().length);
            }
            offset += part.length();
        }
    }

    private void writeProgramData(MapField.Part part, int offset, int length) {
        if (part.outputEdit().length == 0) {
            put(part, symbolic, offset, length);
            return;
        }
        byte[] edited = EditWord.edit(part.outputEdit(), symbolic, offset, length);
        if (edited == null) {
            fail(MapFault.NOT_EDITABLE);
        } else {
            put(part, edited, 0, edited.length);
        }
    }

    /** zCICS closes up the nulls in a field, and continues a field that passes the map's edge on the map's next row. */
    private void put(MapField.Part part, byte[] data, int offset, int length) {
        if (!zcicsRules) {
            out.put(data, offset, length);
            return;
        }
        int position = part.position() + 1;
        int rowEnd = area.columns() < Screen.COLUMNS ? (part.position() / area.columns() + 1) * area.columns() : -1;
        for (int at = offset; at < offset + length; at++) {
            if (data[at] != 0) {
                if (position++ == rowEnd) {
                    out.at(area.address(rowEnd));
                    rowEnd += area.columns();
                }
                out.put(data[at]);
            }
        }
    }

    private void fail(MapFault found) {
        fault = fault == null ? found : fault;
    }
}
