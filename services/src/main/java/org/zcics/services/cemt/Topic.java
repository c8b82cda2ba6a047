package org.zcics.services.cemt;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A kind of resource as CEMT shows it: a table with an entry for each. Words are spelt as in {@code TERminal}, where the
 * capitals are the least that must be typed.
 */
record Topic(
        String word,
        String purpose,
        int nameWidth,
        List<Column> columns,
        Supplier<List<Entry>> entries,
        Setter setter) {
    /**
     * A column of width 0 is only on an entry's own screen. {@code settings} can be typed over it or follow SET, and
     * they and {@code states} select entries.
     */
    record Column(String title, int width, List<String> settings, List<String> states) {
        static Column shown(String title, int width, String... states) {
            return new Column(title, width, List.of(), List.of(states));
        }

        static Column settable(String title, int width, String... settings) {
            return new Column(title, width, List.of(settings), List.of());
        }
    }

    /** Has a value for each column. */
    record Entry(String name, List<String> values) {
        static Entry of(String name, Object... values) {
            return new Entry(name, Stream.of(values).map(String::valueOf).toList());
        }
    }

    /** Changes one resource, or throws {@link Refusal}. The words are whole and in upper case. */
    interface Setter {
        void set(String name, Collection<String> words);
    }

    static final Setter READ_ONLY = (name, words) -> {
        throw new IllegalStateException("a topic without settings was set");
    };

    static boolean matches(String word, String typed) {
        return typed.length() >= word.chars().filter(Character::isUpperCase).count()
                && upper(word).startsWith(typed);
    }

    static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    /** As a value is shown. */
    static String title(String word) {
        return StringUtils.capitalize(word.toLowerCase(Locale.ROOT));
    }

    boolean isSettable() {
        return columns.stream().anyMatch(column -> !column.settings().isEmpty());
    }
}
