package org.zcics.services.cemt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.CommandWords;
import org.zcics.services.terminal.Panel;
import org.zcics.services.terminal.Panel.Reply;
import org.zcics.services.terminal.Panel.Style;
import org.zcics.services.terminal.Terminal;

/** One run of CEMT: a command line on row 1, and below it a listing or, until there is one, a menu. */
final class Conversation {
    private static final Logger LOG = LoggerFactory.getLogger(Conversation.class);
    private static final String COMMAND = "command";
    private static final String SHUTDOWN = "PERFORM SHUTDOWN";

    private final Task task;
    private final List<Topic> topics;
    private @Nullable Listing listing;
    private String command = "";
    private String message = "";
    private boolean refused;

    /** The last screen's text, once the conversation is over. */
    private @Nullable String farewell;

    Conversation(Task task) {
        this.task = task;
        topics = Topics.of(task);
    }

    void run() {
        Inbound first = task.takeFirstInput();
        attempt(() -> execute(
                first == null
                        ? ""
                        : CommandWords.of(first, task.region().codePage()).arguments()));
        while (farewell == null) {
            Reply reply = panel().converse(task);
            attempt(() -> answer(reply));
        }
        if (task.terminal() instanceof Terminal terminal && terminal.isConnected()) {
            terminal.prompt(new Panel().text(23, 2, farewell));
        }
    }

    private void attempt(Runnable action) {
        message = "";
        refused = false;
        try {
            action.run();
        } catch (Refusal refusal) {
            message = String.valueOf(refusal.getMessage());
            refused = true;
        }
        if (!(task.terminal() instanceof Terminal terminal && terminal.isConnected())) {
            farewell = "";
        }
    }

    private void answer(Reply reply) {
        Listing current = listing;
        switch (reply.aid()) {
            case CLEAR -> farewell = "CEMT has ended";
            case PF3, PF15 -> farewell = current != null && current.leaveDetail() ? null : "CEMT has ended";
            case PF7, PF8 -> {
                if (current != null) {
                    current.scroll(reply.aid() == Aid.PF7 ? -1 : 1);
                }
            }
            case ENTER -> enter(reply);
            default -> throw new Refusal("That key does nothing here");
        }
    }

    private void enter(Reply reply) {
        int row = reply.cursorRow() - Listing.FIRST_ROW;
        if (reply.typed(COMMAND).isPresent()) {
            execute(reply.typed(COMMAND).get());
        } else if (listing != null) {
            message = listing.enter(reply);
        } else if (row >= 0 && row < topics.size()) {
            execute("INQUIRE " + topics.get(row).word());
        } else if (row == topics.size()) {
            // A slip of the cursor must not end the region.
            command = SHUTDOWN;
            message = "Press ENTER again on the command line to shut the region down";
        } else {
            execute(command);
        }
    }

    private void execute(String text) {
        command = text.strip();
        listing = null;
        List<String> tokens = Query.tokens(text);
        if (!tokens.isEmpty() && tokens.get(0).equals(task.transaction().id())) {
            tokens = tokens.subList(1, tokens.size());
        }
        if (tokens.isEmpty()) {
            return;
        }
        String verb = tokens.get(0);
        List<String> rest = tokens.subList(1, tokens.size());
        if (Topic.matches("Perform", verb)) {
            shutDown(rest);
        } else if (Topic.matches("Inquire", verb) || Topic.matches("Set", verb)) {
            Query query = Query.parse(verb.startsWith("S"), rest, topics, Topics.terminalId(task));
            Listing result = new Listing(query);
            listing = result;
            command = result.query().toString();
            message = query.isSet() ? result.setAll(query.words()) : "";
        } else {
            throw new Refusal("Syntax error: start with INQUIRE, SET or PERFORM");
        }
    }

    private void shutDown(List<String> words) {
        boolean immediate = words.size() == 2 && Topic.matches("Immediate", words.get(1));
        if (words.size() != (immediate ? 2 : 1) || !Topic.matches("SHUtdown", words.get(0))) {
            throw new Refusal("Syntax error: PERFORM takes SHUTDOWN, or SHUTDOWN IMMEDIATE");
        }
        LOG.info("{} shuts the region down", task);
        if (immediate) {
            task.region().tasks().stream().filter(other -> other != task).forEach(Task::purge);
        }
        task.region().requestShutdown();
        farewell = "The region is shutting down";
    }

    private Panel panel() {
        Panel panel = new Panel().text(1, 2, "CEMT", Style.BRIGHT).input(COMMAND, 1, 7, 73, command);
        if (listing != null) {
            listing.draw(panel);
        } else {
            panel.text(
                    Listing.FIRST_ROW - 1,
                    2,
                    "Type a command, or put the cursor on a line and press ENTER",
                    Style.KEYS);
            int row = Listing.FIRST_ROW;
            for (Topic topic : topics) {
                panel.text(row, 2, (topic.isSettable() ? "Inquire or Set " : "Inquire ") + topic.word(), Style.LABEL)
                        .text(row++, 30, topic.purpose());
            }
            panel.text(row, 2, "Perform SHUtdown", Style.LABEL).text(row, 30, "End the region");
        }
        return panel.text(23, 2, message, refused ? Style.ERROR : Style.BRIGHT)
                .text(
                        24,
                        2,
                        "ENTER Change, or show the line at the cursor   PF3 End   PF7 Back   PF8 Forward",
                        Style.KEYS);
    }
}
