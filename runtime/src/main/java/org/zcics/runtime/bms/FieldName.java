package org.zcics.runtime.bms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.zcics.runtime.module.FileFormatException;

/**
 * What a DFHMDF is called. No command needs that, so names are stored beside the mapset, a line of text for each.
 *
 * @param name with a subscript from 1 for an element of OCCURS, as in {@code ROW(3)}
 * @param field the index among the map's fields
 * @param part the index among that field's parts
 */
public record FieldName(String map, String name, int field, int part) {
    public static final String RESOURCES = "fieldnames/";

    public static byte[] toBytes(List<FieldName> names) {
        StringBuilder text = new StringBuilder();
        for (FieldName it : names) {
            text.append(it.map + " " + it.name + " " + it.field + " " + it.part + "\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Words at the end of a line are left for later releases. {@code file} is how an error refers to it. */
    public static List<FieldName> parse(String file, byte[] bytes) throws FileFormatException {
        List<FieldName> names = new ArrayList<>();
        for (String line : new String(bytes, UTF_8).lines().toList()) {
            if (!line.matches("\\S+ \\S+ \\d{1,5} \\d{1,5}( .*)?")) {
                throw new FileFormatException(file, "the names of its fields are damaged; compile it again");
            }
            String[] words = line.split(" ", -1);
            names.add(new FieldName(words[0], words[1], Integer.parseInt(words[2]), Integer.parseInt(words[3])));
        }
        return names;
    }
}
