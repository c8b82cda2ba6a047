package org.zcics.services.terminal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.access.Access;
import org.zcics.services.access.User;
import org.zcics.services.access.UserList;
import org.zcics.services.access.Verdict;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;

/** CESN and CESF. Their screen needs no task, so those who have not signed on can take none from those who have. */
final class SignOn {
    static final String CESN = "CESN";
    static final String CESF = "CESF";

    private static final String USERID = "USERID";
    private static final String PASSWORD = "PS";
    private static final String NEW_PASSWORD = "NEWPS";
    private static final String AGAIN = "AGAIN";
    private static final Pattern OPERAND = Pattern.compile("\\G(?i)(USERID|PS|NEWPS)=(.*?)(?:,(?=[A-Z]+=)|$)");
    private static final int FIELD_COLUMN = 17;

    /** Room for a whole CESN command, which people type there by habit. */
    private static final int USERID_WIDTH = 60;

    private static final int USERID_ROW = 6;
    private static final int PASSWORD_ROW = 8;

    private final Terminal terminal;
    private final Region region;
    private final Access access;

    SignOn(Terminal terminal, Region region) {
        this.terminal = terminal;
        this.region = region;
        this.access = Access.of(region);
    }

    /** The program of both transactions, for a terminal that may run tasks. */
    static void run(Task task) {
        if (task.terminal() instanceof Terminal terminal) {
            Inbound input = task.takeFirstInput();
            CommandWords typed = input == null ? null : CommandWords.of(input, terminal.codePage());
            String id = task.transaction().id();
            String operands = typed != null && typed.transaction().equalsIgnoreCase(id) ? typed.arguments() : "";
            task.waits()
                    .forEvent("SIGNON", () -> new SignOn(terminal, task.region()).obey(new CommandWords(id, operands)));
        }
    }

    void ask() {
        ask("", "");
    }

    /** For input at the sign-on screen, and all input at a terminal that may run no task. */
    void attend(Inbound input) throws InterruptedException {
        if (input.aid() == Aid.CLEAR) {
            terminal.send(Notices.BLANK);
        } else if (terminal.showing() != Terminal.Showing.SIGN_ON) {
            if (!obey(CommandWords.of(input, terminal.codePage()))) {
                ask("", "DFHAC2002 Sign on to use this region.");
            }
        } else if (terminal.isAdmitted() && (input.aid() == Aid.PF3 || !access.requiresSignOn())) {
            greet("");
        } else if (input.aid() == Aid.ENTER) {
            answer(panel("", "").read(input, terminal.codePage()));
        } else {
            ask();
        }
    }

    private void answer(Panel.Reply reply) throws InterruptedException {
        String name = reply.typed(USERID).orElse("");
        String password = reply.typed(PASSWORD).orElse("");
        String newPassword = reply.typed(NEW_PASSWORD).orElse("");
        String first = StringUtils.substringBefore(name, ' ');
        if (password.isEmpty()
                && obey(new CommandWords(first, name.substring(first.length()).trim()))) {
            return;
        }
        if (newPassword.equals(reply.typed(AGAIN).orElse(""))) {
            attempt(name, password, newPassword);
        } else {
            ask(name, "The two new passwords differ. Type all three again.");
        }
    }

    /** False if it is neither of the two transactions. */
    private boolean obey(CommandWords command) throws InterruptedException {
        switch (command.transaction().toUpperCase(Locale.ROOT)) {
            case CESN -> signOn(command.arguments());
            case CESF -> signOff(command.arguments().toUpperCase(Locale.ROOT));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void signOn(String operands) throws InterruptedException {
        if (!access.requiresSignOn()) {
            greet("This region has no users, so nobody need sign on.");
            return;
        }
        Map<String, String> given = new HashMap<>();
        int end = 0;
        for (Matcher operand = OPERAND.matcher(operands); operand.find(); end = operand.end()) {
            given.put(operand.group(1).toUpperCase(Locale.ROOT), operand.group(2));
        }
        if (end < operands.length()) {
            ask("", "CESN takes USERID=name,PS=password and NEWPS=password.");
        } else if (given.isEmpty()) {
            ask();
        } else {
            // The password was typed in the open, and the answer may be slow.
            terminal.send(Notices.ERASE);
            attempt(
                    given.getOrDefault(USERID, ""),
                    given.getOrDefault(PASSWORD, ""),
                    given.getOrDefault(NEW_PASSWORD, ""));
        }
    }

    /** As in CICS, it signs the last user off whether or not it succeeds. */
    private void attempt(String name, String password, String newPassword) throws InterruptedException {
        if (name.isEmpty() || password.isEmpty()) {
            ask(name, name.isEmpty() ? "DFHCE3520 Type your userid." : "DFHCE3523 Type your password.");
            return;
        }
        terminal.forgetUser();
        Verdict verdict = check(terminal, access, name, password, newPassword);
        if (verdict instanceof Verdict.Accepted accepted) {
            terminal.signOn(accepted.user());
            greet("DFHCE3549 Sign-on is complete.");
        } else if (verdict instanceof Verdict.TryLater later) {
            ask(name, "There are too many attempts to sign on. Try again in " + later.seconds() + " s.");
        } else if (verdict == Verdict.Refused.WRONG) {
            ask("", "DFHCE3532 Your userid or password is invalid.");
        } else if (verdict == Verdict.Refused.BAD_NEW_PASSWORD) {
            ask(name, "DFHCE3534 Your new password is invalid.");
        } else {
            ask(name, "Nobody can sign on now. The region's log tells why.");
        }
    }

    /** An empty {@code newPassword} leaves the password as it is. */
    static Verdict check(Terminal terminal, Access access, String name, String password, String newPassword)
            throws InterruptedException {
        Verdict verdict = await(access.authenticate(name, password, terminal.peer()));
        return verdict instanceof Verdict.Accepted accepted && !newPassword.isEmpty()
                ? await(access.changePassword(accepted.user(), newPassword))
                : verdict;
    }

    static Verdict await(CompletableFuture<Verdict> verdict) throws InterruptedException {
        try {
            return verdict.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a password could not be checked", e);
        }
    }

    private void signOff(String operand) {
        terminal.forgetUser();
        String complete = "DFHCE3590 Sign-off is complete.";
        if (operand.equals("LOGOFF") || operand.equals("GOODNIGHT")) {
            terminal.send(new Panel().text(1, 2, complete).outbound(terminal, terminal.codePage()));
            terminal.disconnect();
            return;
        }
        String message = operand.isEmpty() ? complete : complete + " To disconnect too, type CESF LOGOFF.";
        if (access.requiresSignOn()) {
            ask("", message);
        } else {
            greet(message);
        }
    }

    private void greet(String message) {
        terminal.prompt(Notices.greeting(terminal, region).text(Screen.ROWS, 2, message, Panel.Style.BRIGHT));
    }

    private void ask(String name, String message) {
        terminal.show(panel(User.normalName(name), message), Terminal.Showing.SIGN_ON);
    }

    private Panel panel(String name, String message) {
        return Notices.title(new Panel(), 2, terminal, region)
                .text(4, 2, "Sign on: type your userid and password, and press Enter.", Panel.Style.KEYS)
                .text(USERID_ROW, 2, "Userid", Panel.Style.LABEL)
                .input(USERID, USERID_ROW, FIELD_COLUMN, USERID_WIDTH, name, Panel.Style.KEPT)
                .text(PASSWORD_ROW, 2, "Password", Panel.Style.LABEL)
                .secret(PASSWORD, PASSWORD_ROW, FIELD_COLUMN, UserList.LONGEST_PASSWORD)
                .text(11, 2, "To change your password, also type the new one twice.", Panel.Style.KEYS)
                .text(13, 2, "New password", Panel.Style.LABEL)
                .secret(NEW_PASSWORD, 13, FIELD_COLUMN, UserList.LONGEST_PASSWORD)
                .text(15, 2, "Once more", Panel.Style.LABEL)
                .secret(AGAIN, 15, FIELD_COLUMN, UserList.LONGEST_PASSWORD)
                .text(Screen.ROWS - 1, 2, terminal.isAdmitted() ? "PF3 Stay signed on" : "", Panel.Style.KEYS)
                .text(Screen.ROWS, 2, message, Panel.Style.BRIGHT)
                .cursor(name.isEmpty() ? USERID_ROW : PASSWORD_ROW, FIELD_COLUMN);
    }
}
