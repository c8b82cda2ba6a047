package org.zcics.services.queue;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.CommandWords;
import org.zcics.services.terminal.Panel;
import org.zcics.services.terminal.Panel.Style;

/** CEBR: a conversation that moves between the list of queues and the items of one. */
final class QueueBrowser {
    private static final String COMMAND = "command";
    private static final int FIRST_ROW = 4;
    private static final int MESSAGE_ROW = 21;
    private static final int LIST_COLUMNS = 3;
    private static final int LIST_WIDTH = 26;
    private static final int LIST_PAGE = LIST_COLUMNS * QueueWindow.ROWS;

    private static final List<String> HELP = List.of(
            "Top             the first item",
            "Bottom          the last items",
            "Line n          start at item n",
            "Column n        start at byte n of each item",
            "Find text       the next item that holds the text, in any letter case",
            "Queue           the list of queues",
            "Queue name      that queue; letter case counts",
            "Queue X'C1C2'   the queue with that name in hexadecimal",
            "PURGE           delete this queue; type it in full, in capitals",
            "",
            "The capital letters of a command are enough.");

    private final Task task;
    private final TemporaryQueues queues;
    private final CodePage codePage;
    private QueueView view = QueueView.EBCDIC;
    private String message = "";

    /** Null while the list is showing. */
    private @Nullable QueueWindow window;

    private boolean listShown;
    private int listStart;
    private boolean ended;

    QueueBrowser(Task task, TemporaryQueues queues) {
        this.task = task;
        this.queues = queues;
        this.codePage = task.region().codePage();
    }

    void run() {
        Inbound input = task.takeFirstInput();
        open(input == null ? "" : CommandWords.of(input, codePage).arguments());
        while (!ended) {
            QueueWindow open = window;
            if (open == null) {
                browseList();
            } else if (open.refresh()) {
                browseItems(open);
            } else {
                open("");
                message = "The queue has been deleted.";
            }
        }
        task.send(new OutboundBuilder(WriteCommand.ERASE_WRITE, Wcc.RESTORE_KEYBOARD | Wcc.RESET_MODIFIED).build());
    }

    /** Opens the queue that the operator typed, or else the list. */
    private void open(String typed) {
        window = null;
        if (typed.matches("[Xx]'(\\p{XDigit}{2}){1,16}'")) {
            open(QueueName.of(HexFormat.of().parseHex(typed, 2, typed.length() - 1)));
        } else if (typed.length() > QueueName.LENGTH) {
            message = "A queue's name has at most " + QueueName.LENGTH + " characters.";
        } else if (!typed.isEmpty()) {
            open(QueueName.of(codePage.encode(typed)));
        }
    }

    private void open(QueueName name) {
        TemporaryQueue queue = queues.find(task, name);
        if (queue == null) {
            message = "There is no queue " + view.show(name, codePage).strip() + ".";
        } else {
            window = new QueueWindow(name, queue);
        }
    }

    private void browseList() {
        listShown = true;
        List<Map.Entry<QueueName, Integer>> all =
                List.copyOf(queues.counts(task).entrySet());
        listStart = Math.max(0, Math.min(listStart, (all.size() - 1) / LIST_PAGE * LIST_PAGE));
        List<Map.Entry<QueueName, Integer>> page = all.subList(listStart, Math.min(listStart + LIST_PAGE, all.size()));
        Panel panel = frame("Temporary storage queues: " + all.size());
        for (int index = 0; index < page.size(); index++) {
            String line = "%-16s %5d"
                    .formatted(
                            view.show(page.get(index).getKey(), codePage),
                            page.get(index).getValue());
            panel.text(FIRST_ROW + index % QueueWindow.ROWS, 2 + index / QueueWindow.ROWS * LIST_WIDTH, line);
        }
        panel.text(22, 2, "Put the cursor on a queue, or type its name, and press Enter.", Style.KEYS)
                .text(23, 2, "F1 Help   F2 EBCDIC/ASCII/hex   F3 End   F7 Back   F8 Forward", Style.KEYS);
        Panel.Reply reply = converse(panel);
        switch (reply.aid()) {
            case ENTER -> select(reply, page);
            case PF3 -> ended = true;
            case PF7, PF10 -> listStart -= LIST_PAGE;
            case PF8, PF11 -> listStart += LIST_PAGE;
            default -> commonKey(reply.aid());
        }
    }

    private void select(Panel.Reply reply, List<Map.Entry<QueueName, Integer>> page) {
        String typed = reply.typed(COMMAND).orElse("");
        int row = reply.cursorRow() - FIRST_ROW;
        int index = Math.min((reply.cursorColumn() - 1) / LIST_WIDTH, LIST_COLUMNS - 1) * QueueWindow.ROWS + row;
        if (!typed.isEmpty()) {
            open(typed.replaceFirst("(?i)^Q(U|UE|UEU|UEUE)? +", ""));
        } else if (row >= 0 && row < QueueWindow.ROWS && index < page.size()) {
            open(page.get(index).getKey());
        }
    }

    private void browseItems(QueueWindow items) {
        Panel panel = frame(view.show(items.name(), codePage) + "  " + items.position());
        panel.text(22, 2, "F1 Help   F2 EBCDIC/ASCII/hex   F3 " + (listShown ? "Queues" : "End"), Style.KEYS)
                .text(23, 2, "F4 Top    F7 Up 8      F10 Up 16      F9 Right", Style.KEYS)
                .text(24, 2, "F5 Bottom F8 Down 8    F11 Down 16    F12 Left", Style.KEYS);
        Panel.Reply reply = converse(items, panel);
        switch (reply.aid()) {
            case ENTER -> obey(reply.typed(COMMAND).orElse(""), items);
            case PF3 -> {
                window = null;
                ended = !listShown;
            }
            case PF4 -> items.toItem(1);
            case PF5 -> items.toBottom();
            case PF7 -> items.down(-QueueWindow.ROWS / 2);
            case PF8 -> items.down(QueueWindow.ROWS / 2);
            case PF9 -> items.right(view.bytesPerRow());
            case PF10 -> items.down(-QueueWindow.ROWS);
            case PF11 -> items.down(QueueWindow.ROWS);
            case PF12 -> items.right(-view.bytesPerRow());
            default -> commonKey(reply.aid());
        }
    }

    private void obey(String command, QueueWindow items) {
        String verb = StringUtils.substringBefore(command, ' ').toUpperCase(Locale.ROOT);
        String operand = StringUtils.substringAfter(command, ' ').strip();
        boolean numbered = operand.matches("\\d{1,9}");
        if (command.isEmpty()) {
            return;
        } else if (command.equals("PURGE")) {
            items.purge();
            TaskWork.of(task).commit();
        } else if ("TOP".startsWith(verb)) {
            items.toItem(1);
        } else if ("BOTTOM".startsWith(verb)) {
            items.toBottom();
        } else if ("LINE".startsWith(verb) && numbered) {
            items.toItem(Integer.parseInt(operand));
        } else if ("COLUMN".startsWith(verb) && numbered) {
            items.toColumn(Integer.parseInt(operand));
        } else if ("FIND".startsWith(verb) && !operand.isEmpty()) {
            message = items.find(operand, view, codePage) ? "" : "No item holds " + operand + ".";
        } else if ("QUEUE".startsWith(verb)) {
            open(operand);
        } else {
            message = "That is no command. F1 lists them.";
        }
    }

    private void commonKey(Aid aid) {
        switch (aid) {
            case CLEAR -> ended = true;
            case PF1 -> help();
            case PF2 -> view = view.next();
            default -> message = "That key does nothing here.";
        }
    }

    private void help() {
        Panel panel = new Panel().text(1, 2, "CEBR  Commands for a queue", Style.BRIGHT);
        for (int index = 0; index < HELP.size(); index++) {
            panel.text(FIRST_ROW + index, 2, HELP.get(index));
        }
        converse(panel.text(23, 2, "Press Enter to go back.", Style.KEYS));
    }

    private Panel frame(String title) {
        return new Panel()
                .text(1, 2, "CEBR  " + title, Style.BRIGHT)
                .text(1, 74, view.name(), Style.LABEL)
                .text(2, 2, "Command ===>", Style.LABEL)
                .input(COMMAND, 2, 15, 64, "")
                .text(MESSAGE_ROW, 2, message, Style.ERROR);
    }

    /**
     * zCICS erases, writes each row by itself, and then the frame. So do we: recordings of its sequential terminal are
     * compared write by write.
     */
    private Panel.Reply converse(QueueWindow items, Panel frame) {
        task.send(new OutboundBuilder(WriteCommand.ERASE_WRITE, 0).build());
        int row = items.isAtTop() ? FIRST_ROW - 1 : FIRST_ROW;
        for (String line : items.lines(view, codePage)) {
            task.send(new OutboundBuilder(WriteCommand.WRITE, 0)
                    .at(BufferAddress.of(row++, 1))
                    .text(codePage.encode(line))
                    .build());
        }
        task.send(new Outbound(
                WriteCommand.WRITE,
                frame.outbound(Objects.requireNonNull(task.terminal()), codePage)
                        .body()));
        message = "";
        return frame.read(task.receive(), codePage);
    }

    private Panel.Reply converse(Panel panel) {
        message = "";
        return panel.converse(task);
    }
}
