package org.zcics.services.edf;

import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.terminal.Panel;
import org.zcics.services.terminal.Panel.Style;

/** The screens and keys of one stop. */
final class Viewer {
    private static final int FIRST_ROW = 6;
    private static final int PAGE = 15;
    private static final int LONG_STEP = 5;
    private static final String NUMBER = "number";
    private static final String PAGING = "PF7/PF8 Half a page up/down  PF10/PF11 A page up/down";

    /** What PF7, PF8, PF10 and PF11 do, outside working storage. */
    private enum Keys {
        CURRENT,
        REDISPLAY,
        REDISPLAY_PAGING
    }

    private final History history;
    private final Stage stage;
    private final CodePage codePage;

    private Keys keys = Keys.CURRENT;

    /** How many intercepts ago the one on show was. */
    private int back;

    private int top;
    private Mode mode = Mode.EBCDIC;
    private boolean inStorage;
    private int storageTop;
    private Mode storageMode = Mode.EBCDIC;

    Viewer(History history, Stage stage, CodePage codePage) {
        this.history = history;
        this.stage = stage;
        this.codePage = codePage;
    }

    /** Returns when the task is to go on: with true if EDF is to stay on. */
    boolean converse() throws InterruptedException {
        while (true) {
            Panel panel = inStorage ? storagePanel() : interceptPanel();
            Inbound input = stage.converse(panel.outbound(stage.terminal(), codePage));
            if (input == null || input.aid() == Aid.PF3) {
                return false;
            }
            if (input.aid() == Aid.PF6 && stage instanceof SharedScreen shared) {
                shared.showTasksScreen();
            } else if (inStorage) {
                obeyInStorage(input.aid());
            } else if (input.aid() == Aid.ENTER && keys == Keys.CURRENT) {
                return true;
            } else {
                obey(panel.read(input, codePage));
            }
        }
    }

    private void obeyInStorage(Aid aid) {
        switch (aid) {
            case ENTER -> inStorage = false;
            case PF2 -> storageMode = storageMode == Mode.EBCDIC ? Mode.ASCII : Mode.EBCDIC;
            default -> storageTop = scrolled(storageTop, aid, shown().storage().lineCount());
        }
    }

    private void obey(Panel.Reply reply) {
        switch (reply.aid()) {
            case ENTER -> {
                int typed = NumberUtils.toInt(reply.typed(NUMBER).orElse(""), -1);
                keys = typed < 0 ? Keys.CURRENT : keys;
                goBack(typed);
            }
            case PF2 -> {
                mode = mode.next();
                top = 0;
            }
            case PF5 -> {
                inStorage = true;
                storageTop = 0;
            }
            case PF12 ->
                keys = keys == Keys.REDISPLAY && lines().size() > PAGE ? Keys.REDISPLAY_PAGING : Keys.REDISPLAY;
            default -> {
                if (keys == Keys.REDISPLAY) {
                    goBack(back - step(reply.aid(), 1, LONG_STEP));
                } else {
                    top = scrolled(top, reply.aid(), lines().size());
                }
            }
        }
    }

    private void goBack(int steps) {
        back = Math.max(0, Math.min(steps, history.size() - 1));
        top = 0;
    }

    private static int scrolled(int from, Aid aid, int count) {
        return Math.max(0, Math.min(from + step(aid, PAGE / 2, PAGE), count - PAGE));
    }

    private static int step(Aid aid, int small, int large) {
        return switch (aid) {
            case PF7 -> -small;
            case PF8 -> small;
            case PF10 -> -large;
            case PF11 -> large;
            default -> 0;
        };
    }

    private Intercept shown() {
        return history.back(back);
    }

    private List<String> lines() {
        return shown().details().stream()
                .flatMap(detail -> detail.lines(mode, codePage).stream())
                .toList();
    }

    private Panel interceptPanel() {
        Intercept intercept = shown();
        Panel panel = frame(intercept.event(), mode);
        intercept
                .source()
                .ifPresent(line -> panel.text(3, 2, line.position(), Style.LABEL)
                        .text(4, 2, line.text().stripTrailing(), Style.LABEL));
        List<String> lines = lines();
        for (int index = top; index < Math.min(lines.size(), top + PAGE); index++) {
            panel.text(FIRST_ROW + index - top, 2, lines.get(index));
        }
        panel.text(21, 2, intercept.response(), Style.BRIGHT);
        if (keys != Keys.CURRENT) {
            panel.text(2, 57, "Redisplay -", Style.LABEL)
                    .input(NUMBER, 2, 69, 3, String.format("%03d", back))
                    .text(2, 73, String.format("of %03d", history.size()), Style.LABEL);
        }
        boolean pages = lines.size() > PAGE;
        String enter = keys == Keys.CURRENT ? "Enter Go on" : "Enter Back to now";
        String moves = switch (keys) {
            case CURRENT -> "PF12 Redisplay" + (pages ? "  " + PAGING : "");
            case REDISPLAY ->
                "PF7/PF8 1 earlier/later  PF10/PF11 5 earlier/later" + (pages ? "  PF12 Paging keys" : "");
            case REDISPLAY_PAGING -> PAGING + "  PF12 Redisplay keys";
        };
        return withKeys(panel, enter + "  PF2 " + mode.next() + "  PF3 End EDF  PF5 Working storage", moves);
    }

    private Panel storagePanel() {
        WorkingStorage storage = shown().storage();
        Panel panel = frame("Working storage, " + storage.length() + " bytes", storageMode);
        for (int index = storageTop; index < Math.min(storage.lineCount(), storageTop + PAGE); index++) {
            panel.text(FIRST_ROW + index - storageTop, 2, storage.line(index, storageMode, codePage));
        }
        return withKeys(panel, "Enter Back  PF2 EBCDIC/ASCII  PF3 End EDF", storage.lineCount() > PAGE ? PAGING : "");
    }

    private Panel frame(String title, Mode shownAs) {
        return new Panel()
                .text(1, 2, "CEDF", Style.BRIGHT)
                .text(1, 8, shown().identity(), Style.LABEL)
                .text(1, 74, shownAs.name(), Style.LABEL)
                .text(2, 2, title, Style.BRIGHT);
    }

    private Panel withKeys(Panel panel, String first, String second) {
        String taskScreen = stage instanceof SharedScreen ? "  PF6 Screen" : "";
        return panel.text(23, 2, first + taskScreen, Style.KEYS).text(24, 2, second, Style.KEYS);
    }
}
