package org.zcics.services.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.zcics.runtime.text.CodePage;

/** The part of one queue that CEBR is showing. */
final class QueueWindow {
    static final int ROWS = 16;

    private static final String TOP = " ".repeat(7) + "*".repeat(26) + "  TOP OF QUEUE  " + "*".repeat(31);
    private static final String BOTTOM = " ".repeat(7) + "*".repeat(25) + "  BOTTOM OF QUEUE  " + "*".repeat(29);

    private final QueueName name;
    private final TemporaryQueue queue;
    private List<byte[]> items = List.of();

    /** The first item and byte on the screen, both from 1. */
    private int first = 1;

    private int column = 1;

    QueueWindow(QueueName name, TemporaryQueue queue) {
        this.name = name;
        this.queue = queue;
    }

    QueueName name() {
        return name;
    }

    /** Looks at the queue again; false if it has been deleted. */
    boolean refresh() {
        items = queue.items();
        return !items.isEmpty();
    }

    void purge() {
        queue.delete();
    }

    void toItem(int number) {
        first = Math.max(1, Math.min(number, items.size()));
    }

    /** Leaves the last row for the mark at the end. */
    void toBottom() {
        toItem(items.size() - (ROWS - 2));
    }

    void down(int rows) {
        if (first + rows <= items.size()) {
            toItem(first + rows);
        }
    }

    void toColumn(int number) {
        column = Math.max(1, number);
    }

    void right(int bytes) {
        if (bytes < 0 || column + bytes <= widest()) {
            toColumn(Math.min(column + bytes, widest()));
        }
    }

    /** Goes to the next item that shows {@code text} in this view, round the end of the queue if need be. */
    boolean find(String text, QueueView view, CodePage codePage) {
        String wanted = text.toLowerCase(Locale.ROOT);
        for (int step = 0; step < items.size(); step++) {
            int index = (first + step) % items.size();
            byte[] item = items.get(index);
            if (view.show(item, 0, item.length, codePage)
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted)) {
                toItem(index + 1);
                return true;
            }
        }
        return false;
    }

    String position() {
        return "item " + first + " of " + items.size() + ", byte " + column + " of " + widest();
    }

    /** The text of the rows that are in use. At the top of the queue the first is a mark, on the row above the items. */
    List<String> lines(QueueView view, CodePage codePage) {
        List<byte[]> shown = shown();
        List<String> lines = new ArrayList<>();
        if (isAtTop()) {
            lines.add(TOP);
        }
        for (int index = 0; index < shown.size(); index++) {
            String data = view.show(shown.get(index), column - 1, view.bytesPerRow(), codePage);
            lines.add(String.format(Locale.ROOT, " %05d %s", first + index, data));
        }
        if (shown.size() < ROWS) {
            lines.add(BOTTOM);
        }
        return lines;
    }

    boolean isAtTop() {
        return first == 1;
    }

    private List<byte[]> shown() {
        return items.subList(first - 1, Math.min(first - 1 + ROWS, items.size()));
    }

    private int widest() {
        return shown().stream().mapToInt(item -> item.length).max().orElse(0);
    }
}
