package org.zcics.assembler.resource;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.source.Position;

/** A keyword, in upper case, and its value as written, which is empty if it has none. */
record Attribute(String keyword, String value, Position position) {
    Attribute renamed(String newKeyword) {
        return new Attribute(newKeyword, value, position);
    }

    Attribute with(String newKeyword, String newValue) {
        return new Attribute(newKeyword, newValue, position);
    }

    String upperValue() {
        return value.strip().toUpperCase(Locale.ROOT);
    }

    /** The parts of a value such as {@code 16 0} or {@code (OPENED,ENABLED)}, in upper case. */
    List<String> words() {
        return List.of(StringUtils.split(upperValue(), " ,()"));
    }
}
