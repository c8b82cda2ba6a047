package org.zcics.assembler.macro;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A local or global SET symbol. Its values are Integers for SETA and SETB, and Strings for SETC. */
final class SetSymbol {
    /** Roughly what the JVM needs for a symbol or an element, apart from its characters. */
    static final int OVERHEAD = 128;

    /** A, B or C. */
    final char type;

    private final @Nullable Map<Integer, Object> elements;
    private Object scalar;
    private int highest;
    private long size = OVERHEAD;

    SetSymbol(char type, boolean dimensioned) {
        this.type = type;
        elements = dimensioned ? new HashMap<>() : null;
        scalar = type == 'C' ? "" : Integer.valueOf(0);
    }

    boolean isDimensioned() {
        return elements != null;
    }

    /** An element that was never set has the initial value, which an array keeps in {@code scalar}. */
    Object get(int subscript) {
        return elements == null ? scalar : elements.getOrDefault(subscript, scalar);
    }

    /** Returns by how much {@link #size} has grown. */
    int set(int subscript, Object value) {
        Object old = scalar;
        if (elements == null) {
            scalar = value;
        } else {
            old = elements.put(subscript, value);
            highest = Math.max(highest, subscript);
        }
        int growth = length(value) - (old == null ? -OVERHEAD : length(old));
        size += growth;
        return growth;
    }

    private static int length(Object value) {
        return value instanceof String text ? text.length() : 0;
    }

    /** The highest subscript that has been set. */
    int highest() {
        return highest;
    }

    long size() {
        return size;
    }
}
