package org.zcics.services.cemt;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.services.cemt.Topic.Column;
import org.zcics.services.cemt.Topic.Entry;
import org.zcics.services.terminal.Panel;
import org.zcics.services.terminal.Panel.Reply;
import org.zcics.services.terminal.Panel.Style;

/** The result of a query: pages of entries, or one entry's own screen. Either can be typed over. */
final class Listing {
    static final int FIRST_ROW = 4;
    private static final int PAGE = 18;
    private static final int DETAIL_COLUMN = 20;

    private final Query query;
    private final Topic topic;

    /** The cells that the last key changed, as {@link #cell} names them. */
    private final Set<String> changed = new HashSet<>();

    /** Taken anew only after a change, or ENTER: paging must not move entries about. */
    private List<Entry> entries;

    private int top;
    private @Nullable Entry detail;

    Listing(Query query) {
        this.query = query.isSet() ? query.inquiry() : query;
        topic = query.topic();
        entries = this.query.entries();
    }

    Query query() {
        return query;
    }

    /** Changes each entry in turn, and stops at the first refusal. Returns a message. */
    String setAll(Map<Integer, String> words) {
        Map<String, Map<Integer, String>> changes = new LinkedHashMap<>();
        entries.forEach(entry -> changes.put(entry.name(), words));
        return apply(words.isEmpty() ? Map.of() : changes);
    }

    private String apply(Map<String, Map<Integer, String>> changes) {
        try {
            changes.forEach((name, words) -> {
                topic.setter().set(name, words.values());
                words.keySet().forEach(column -> changed.add(cell(name, column)));
            });
            return changes.isEmpty() ? "" : "Normal: " + changes.size() + " changed";
        } finally {
            refresh(changes.keySet());
        }
    }

    /** What was changed stays in view, even if the query no longer selects it. */
    private void refresh(Set<String> kept) {
        Set<String> names = new HashSet<>(kept);
        query.entries().forEach(entry -> names.add(entry.name()));
        entries = kept.isEmpty()
                ? query.entries()
                : topic.entries().get().stream()
                        .filter(entry -> names.contains(entry.name()))
                        .toList();
        top = top < entries.size() ? top : 0;
        Entry shown = detail;
        detail = shown == null
                ? null
                : entries.stream()
                        .filter(entry -> entry.name().equals(shown.name()))
                        .findFirst()
                        .orElse(null);
    }

    private static String cell(String name, int column) {
        return column + " " + name;
    }

    /** Returns false if there was no entry's screen to leave. */
    boolean leaveDetail() {
        boolean was = detail != null;
        detail = null;
        return was;
    }

    void scroll(int pages) {
        int wanted = top + pages * PAGE;
        top = wanted >= 0 && wanted < entries.size() ? wanted : top;
    }

    /** Acts on ENTER: makes the changes that were typed, or else shows the entry at the cursor. Returns a message. */
    String enter(Reply reply) {
        changed.clear();
        Map<String, Map<Integer, String>> changes = new LinkedHashMap<>();
        for (Entry entry : shown()) {
            for (int at = 0; at < topic.columns().size(); at++) {
                String typed = reply.typed(cell(entry.name(), at)).orElse("");
                if (!typed.isEmpty() && !typed.equalsIgnoreCase(entry.values().get(at))) {
                    changes.computeIfAbsent(entry.name(), name -> new TreeMap<>())
                            .put(at, setting(topic.columns().get(at), typed));
                }
            }
        }
        int row = reply.cursorRow() - FIRST_ROW;
        if (changes.isEmpty() && detail == null && row >= 0 && row < shown().size()) {
            detail = shown().get(row);
        }
        return apply(changes);
    }

    /** Only the first character counts. */
    private static String setting(Column column, String typed) {
        List<String> settings = column.settings().stream().map(Topic::upper).toList();
        return settings.stream()
                .filter(word -> word.charAt(0) == Character.toUpperCase(typed.charAt(0)))
                .findFirst()
                .orElseThrow(() -> new Refusal(column.title() + " can be " + String.join(" or ", settings)));
    }

    private List<Entry> shown() {
        return detail != null ? List.of(detail) : entries.subList(top, Math.min(top + PAGE, entries.size()));
    }

    void draw(Panel panel) {
        if (detail != null) {
            drawDetail(panel, detail);
            return;
        }
        panel.text(FIRST_ROW - 1, 2, Topic.title(topic.word()), Style.LABEL);
        int row = FIRST_ROW;
        for (Entry entry : shown()) {
            panel.text(row++, 2, StringUtils.left(entry.name(), topic.nameWidth()), Style.LABEL);
        }
        int column = topic.nameWidth() + 4;
        for (int at = 0; at < topic.columns().size() && topic.columns().get(at).width() > 0; at++) {
            panel.text(FIRST_ROW - 1, column, topic.columns().get(at).title(), Style.LABEL);
            row = FIRST_ROW;
            for (Entry entry : shown()) {
                drawCell(panel, row++, column, entry, at);
            }
            column += topic.columns().get(at).width() + 1;
        }
        panel.text(
                22,
                2,
                entries.isEmpty() ? "Not found" : (top + 1) + " to " + (top + shown().size()) + " of " + entries.size(),
                Style.KEYS);
    }

    private void drawDetail(Panel panel, Entry entry) {
        panel.text(FIRST_ROW - 1, 2, Topic.title(topic.word()), Style.LABEL)
                .text(FIRST_ROW - 1, DETAIL_COLUMN, entry.name(), Style.BRIGHT);
        for (int at = 0; at < topic.columns().size(); at++) {
            panel.text(FIRST_ROW + at, 2, topic.columns().get(at).title(), Style.LABEL);
            drawCell(panel, FIRST_ROW + at, DETAIL_COLUMN, entry, at);
        }
    }

    private void drawCell(Panel panel, int row, int column, Entry entry, int at) {
        Column kind = topic.columns().get(at);
        String name = cell(entry.name(), at);
        String value = entry.values().get(at);
        if (kind.settings().isEmpty()) {
            panel.text(row, column, detail == null ? StringUtils.left(value, kind.width()) : value, Style.KEYS);
        } else {
            panel.input(name, row, column, kind.width(), value, changed.contains(name) ? Style.BRIGHT : Style.PLAIN);
        }
    }
}
