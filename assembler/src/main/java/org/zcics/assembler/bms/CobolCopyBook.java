package org.zcics.assembler.bms;

import java.util.List;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;
import org.zcics.runtime.bms.MapField;

/** Writes symbolic maps as COBOL records in fixed format: for each map an input record, and an output record over it. */
final class CobolCopyBook {
    private static final int AREA_A = 7;
    private static final int LAST_COLUMN = 72;
    private static final String LENGTH_PICTURE = "COMP PIC S9(4)";
    private static final String BYTE_PICTURE = "PIC X";

    private final StringBuilder text = new StringBuilder();
    private final Dialect dialect;

    /** How many output arrays have been named DFHMS1, DFHMS2 and so on. */
    private int arrays;

    private CobolCopyBook(Dialect dialect) {
        this.dialect = dialect;
    }

    /** {@code base} is the record that BASE names for all maps to redefine, or empty. */
    static String of(String base, List<SymbolicMap> maps, Dialect dialect) {
        CobolCopyBook book = new CobolCopyBook(dialect);
        String redefined = base;
        for (SymbolicMap map : maps) {
            redefined = map.options().separate() ? "" : redefined;
            if (map.options().input()) {
                redefined = book.startRecord(map, "I", redefined);
                map.entries().forEach(entry -> book.inputEntry(entry, map.options()));
            }
            if (map.options().output()) {
                redefined = book.startRecord(map, "O", redefined);
                map.entries().forEach(entry -> book.outputEntry(entry, map.options()));
            }
        }
        return book.text.toString();
    }

    /** Returns the record that a later one over the same storage must redefine. */
    private String startRecord(SymbolicMap map, String suffix, String redefined) {
        String name = map.name() + suffix;
        item(1, name, redefined.isEmpty() ? "" : "REDEFINES " + redefined);
        // A record cannot be empty.
        if (map.options().prefixed() || map.entries().isEmpty()) {
            item(2, "", characters(map.options().prefixed() ? SymbolicMap.PREFIX_LENGTH : 1));
        }
        return redefined.isEmpty() ? name : redefined;
    }

    private void inputEntry(SymbolicMap.Entry entry, MapOptions options) {
        SymbolicMap.Item first = entry.first();
        int level = open(entry, first.name() + "D", true);
        named(level, entry, 'L', LENGTH_PICTURE);
        // The attribute of an array element is in the output record, beside the rest of that element.
        if (options.output() && entry.occurs() == 0) {
            named(level, entry, 'F', BYTE_PICTURE, 'A');
        } else {
            named(level, entry, 'F', BYTE_PICTURE);
        }
        if (!options.programAttributes().isEmpty()) {
            item(level, "", characters(options.programAttributes().size()));
        }
        data(level, entry, 'I');
    }

    private void outputEntry(SymbolicMap.Entry entry, MapOptions options) {
        int level = open(entry, entry.occurs() > 0 ? "DFHMS" + ++arrays : "", !options.input());
        if (options.input() && entry.occurs() == 0) {
            item(level, "", characters(MapField.EXTENDED_OFFSET));
        } else {
            item(level, "", characters(MapField.FLAG_OFFSET));
            named(level, entry, 'A', BYTE_PICTURE);
        }
        for (ExtendedAttribute attribute : options.programAttributes()) {
            named(level, entry, attribute.suffix(), BYTE_PICTURE);
        }
        data(level, entry, 'O');
    }

    /** Starts the item that encloses an array element or one of IBM's groups, and returns the level of its content. */
    private int open(SymbolicMap.Entry entry, String arrayName, boolean firstRecord) {
        if (entry.occurs() > 0) {
            item(2, arrayName, "OCCURS " + entry.occurs() + " TIMES");
            return 3;
        } else if (dialect == Dialect.IBM && !entry.group().isEmpty() && firstRecord) {
            item(2, entry.group(), "");
            return 3;
        }
        return 2;
    }

    /** One item before the data, under each name that it has: the field's and the zCICS group's, with each suffix. */
    private void named(int level, SymbolicMap.Entry entry, char suffix, String picture, char... otherSuffixes) {
        String defined = "";
        for (char letter : (suffix + new String(otherSuffixes)).toCharArray()) {
            for (String stem : List.of(entry.first().name(), groupStem(entry))) {
                String label = entry.first().label(stem, letter);
                if (!label.isEmpty() && defined.isEmpty()) {
                    item(level, label, picture);
                    defined = label;
                } else if (!label.isEmpty()) {
                    item(level, "", "REDEFINES " + defined);
                    item(level + 1, label, picture);
                }
            }
        }
        if (defined.isEmpty()) {
            item(level, "", picture);
        }
    }

    private void data(int level, SymbolicMap.Entry entry, char suffix) {
        String group = entry.first().label(groupStem(entry), suffix);
        if (!group.isEmpty()) {
            item(level, group, "");
        }
        for (SymbolicMap.Item item : entry.items()) {
            String picture = (suffix == 'I' ? item.input() : item.output()).cobol();
            String clause = picture.isEmpty() ? characters(item.length()) : "PIC " + picture;
            item(group.isEmpty() ? level : level + 1, item.label(suffix), clause);
        }
    }

    private String groupStem(SymbolicMap.Entry entry) {
        return dialect == Dialect.ZCICS && !entry.group().equals(entry.first().name()) ? entry.group() : "";
    }

    private static String characters(int length) {
        return "PIC X(" + length + ")";
    }

    private void item(int level, String name, String clauses) {
        int indent = AREA_A + (level == 1 ? 0 : 2 * level);
        String start = " ".repeat(indent) + "%02d  %s".formatted(level, name.isEmpty() ? "FILLER" : name);
        boolean fits = start.length() + clauses.length() + 2 <= LAST_COLUMN;
        String gap = clauses.isEmpty() ? "" : fits ? " " : "\n" + " ".repeat(indent);
        text.append(start).append(gap).append(clauses).append(".\n");
    }
}
