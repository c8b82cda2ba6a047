package org.zcics.assembler.bms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.text.CodePage;

/** Lays out one DFHMDI and its fields, on the screen and in the symbolic map together, so that the two agree. */
final class MapBuilder {
    private static final Pattern MAP_NAME = Pattern.compile("[A-Z$#@_][A-Z0-9$#@_]{0,6}");
    private static final Pattern FIELD_NAME = Pattern.compile("[A-Z$#@_][A-Z0-9$#@_-]{0,29}");
    private static final int LARGEST_DIMENSION = 240;
    private static final int LONGEST_SYMBOLIC_MAP = Short.MAX_VALUE;
    private static final int DEFAULT_ROWS = 24;
    private static final int DEFAULT_COLUMNS = 80;

    private final Macro definition;
    private final MapOptions options;
    private final Dialect dialect;
    private final CodePage codePage;
    private final Placement placement;
    private final List<MapField> fields = new ArrayList<>();
    private final List<SymbolicMap.Entry> entries = new ArrayList<>();
    private final List<FieldName> fieldNames = new ArrayList<>();
    private int cursorField = PhysicalMap.NO_CURSOR;
    private int symbolicLength;
    private int nextPosition;

    /** The GRPNAME of the last field, which the next one may continue. */
    private String openGroup = "";

    MapBuilder(Macro definition, MapOptions inherited, Dialect dialect, CodePage codePage) {
        this.definition = definition;
        this.options = inherited.overriddenBy(definition, dialect, codePage);
        this.dialect = dialect;
        this.codePage = codePage;
        placement = readPlacement(definition);
        symbolicLength = options.prefixed() ? SymbolicMap.PREFIX_LENGTH : 0;
        if (!MAP_NAME.matcher(definition.name()).matches()) {
            definition.reportName("a map needs a name of 1 to 7 letters and digits, starting in column 1");
        }
    }

    private static Placement readPlacement(Macro macro) {
        int rows = DEFAULT_ROWS;
        int columns = DEFAULT_COLUMNS;
        List<String> size = Operands.sublist(macro.text("SIZE"));
        if (size.size() == 2) {
            rows = macro.number("SIZE", "the lines of SIZE", size.get(0), 1, LARGEST_DIMENSION)
                    .orElse(rows);
            columns = macro.number("SIZE", "the columns of SIZE", size.get(1), 1, LARGEST_DIMENSION)
                    .orElse(columns);
        } else if (!size.isEmpty()) {
            macro.report(Codes.BAD_VALUE, "SIZE", "SIZE must be (lines,columns)");
        }
        List<String> justify = macro.choices("JUSTIFY", Set.of("LEFT", "RIGHT", "FIRST", "LAST", "BOTTOM"));
        macro.yesOrNo("HEADER");
        macro.yesOrNo("TRAILER");
        return new Placement(
                rows,
                columns,
                readMargin(macro, "LINE"),
                readMargin(macro, "COLUMN"),
                macro.oneOf("JUSTIFY", justify, Set.of("LEFT", "RIGHT")).equals(Optional.of("RIGHT")),
                justify.contains("BOTTOM"));
    }

    /** Each map is sent by itself, so the same or the next free line or column is the first. */
    private static int readMargin(Macro macro, String keyword) {
        boolean floating =
                macro.words(keyword).contains("NEXT") || macro.words(keyword).contains("SAME");
        return floating ? 1 : macro.number(keyword, 1, LARGEST_DIMENSION).orElse(1);
    }

    void add(Macro macro) {
        String group = String.join("", macro.words("GRPNAME"));
        checkNames(macro, group);
        boolean continues = !group.isEmpty() && group.equals(openGroup);
        FieldDefinition field =
                new FieldDefinition(macro, placement, continues ? nextPosition - 1 : nextPosition, codePage);
        SymbolicMap.Item item = field.item(String.join("", definition.words("NOLABEL")));
        int attribute = FieldAttributes.basic(macro, dialect);
        long extended = readExtended(macro);
        int before = symbolicLength;
        if (continues) {
            extendGroup(macro, field, item);
            nameLastPart(macro.name());
        } else {
            int occurs = macro.number("OCCURS", 1, LONGEST_SYMBOLIC_MAP).orElse(0);
            boolean named = !macro.name().isEmpty() || !group.isEmpty();
            if (named) {
                entries.add(new SymbolicMap.Entry(group, occurs, List.of(item)));
            }
            if (macro.words("ATTRB").contains("IC")) {
                cursorField = fields.size();
            }
            nextPosition = field.position();
            for (int index = 0; index < Math.max(occurs, 1); index++) {
                if (index > 0 && nextPosition >= placement.rows() * placement.columns()) {
                    macro.report(
                            Codes.OUTSIDE_MAP, "OCCURS", "only " + index + " of these fields start inside the map");
                    break;
                }
                place(field, attribute, extended, named);
                if (!macro.name().isEmpty()) {
                    nameLastPart(occurs == 0 ? macro.name() : macro.name() + "(" + (index + 1) + ")");
                }
            }
        }
        openGroup = group;
        if (before <= LONGEST_SYMBOLIC_MAP && symbolicLength > LONGEST_SYMBOLIC_MAP) {
            macro.report(Codes.TOO_LARGE, "the symbolic map grows beyond " + LONGEST_SYMBOLIC_MAP + " bytes here");
        }
    }

    private void checkNames(Macro macro, String group) {
        if (!macro.name().isEmpty() && !FIELD_NAME.matcher(macro.name()).matches()) {
            macro.reportName("a field's name must be 1 to 30 letters and digits");
        }
        if (group.isEmpty()) {
            return;
        }
        macro.exclude("GRPNAME", "OCCURS");
        if (macro.name().isEmpty()) {
            macro.report(Codes.MISSING_OPERAND, "GRPNAME", "a field of a group needs a name");
        } else if (!FIELD_NAME.matcher(group).matches()) {
            macro.report(Codes.BAD_VALUE, "GRPNAME", "GRPNAME must be 1 to 30 letters and digits");
        } else if (!group.equals(openGroup)
                && entries.stream().anyMatch(entry -> entry.group().equals(group))) {
            macro.report(Codes.MISPLACED, "GRPNAME", "the fields of group " + group + " must follow one another");
        }
    }

    private long readExtended(Macro macro) {
        long extended = FieldAttributes.extended(macro, options.extended(), codePage);
        if (!options.plain()) {
            return extended;
        }
        for (ExtendedAttribute attribute : ExtendedAttribute.values()) {
            if (attribute.in(extended) != 0) {
                macro.report(Codes.IGNORED, attribute.name(), attribute + " is ignored, since the map has EXTATT=NO");
            }
        }
        return 0;
    }

    private void place(FieldDefinition field, int attribute, long extended, boolean named) {
        fields.add(new MapField(
                nextPosition,
                attribute,
                extended,
                field.rightJustified(),
                field.zeroFilled(),
                named ? symbolicLength : MapField.UNNAMED,
                List.of(field.partAt(nextPosition))));
        nextPosition += 1 + field.length();
        symbolicLength += named ? SymbolicMap.headerLength(options) + field.length() : 0;
    }

    /** A later member of a group has no attribute byte: its POS names the last byte of the member before it. */
    private void extendGroup(Macro macro, FieldDefinition member, SymbolicMap.Item item) {
        if (member.position() < nextPosition - 1) {
            macro.report(Codes.CONFLICT, "POS", "this field overlaps the one before it in group " + openGroup);
        }
        MapField field = fields.remove(fields.size() - 1);
        fields.add(new MapField(
                field.position(),
                field.attribute(),
                field.extended(),
                field.rightJustified(),
                field.zeroFilled(),
                field.entry(),
                append(field.parts(), member.partAt(member.position()))));
        SymbolicMap.Entry entry = entries.remove(entries.size() - 1);
        entries.add(new SymbolicMap.Entry(entry.group(), 0, append(entry.items(), item)));
        nextPosition = member.position() + 1 + member.length();
        symbolicLength += member.length();
    }

    private void nameLastPart(String name) {
        int last = fields.size() - 1;
        fieldNames.add(new FieldName(
                definition.name(), name, last, fields.get(last).parts().size() - 1));
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    PhysicalMap physical() {
        return new PhysicalMap(
                definition.name(),
                placement,
                options.controls(),
                options.locatesCursor(),
                cursorField,
                options.programAttributes(),
                symbolicLength,
                fields);
    }

    List<FieldName> fieldNames() {
        return fieldNames;
    }

    SymbolicMap symbolic() {
        return new SymbolicMap(definition.name(), options, List.copyOf(entries), symbolicLength);
    }
}
