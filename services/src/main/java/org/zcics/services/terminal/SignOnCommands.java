package org.zcics.services.terminal;

import static org.zcics.runtime.command.Option.DAYSLEFT;
import static org.zcics.runtime.command.Option.ESMREASON;
import static org.zcics.runtime.command.Option.ESMRESP;
import static org.zcics.runtime.command.Option.EXPIRYTIME;
import static org.zcics.runtime.command.Option.NEWPASSWORD;
import static org.zcics.runtime.command.Option.NEWPHRASE;
import static org.zcics.runtime.command.Option.NEWPHRASELEN;
import static org.zcics.runtime.command.Option.PASSWORD;
import static org.zcics.runtime.command.Option.PHRASE;
import static org.zcics.runtime.command.Option.PHRASELEN;
import static org.zcics.runtime.command.Option.USERID;

import java.net.InetAddress;
import java.util.HexFormat;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.services.access.Access;
import org.zcics.services.access.User;
import org.zcics.services.access.UserList;
import org.zcics.services.access.Verdict;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Secrets;

/** SIGNON, SIGNOFF, VERIFY PASSWORD and VERIFY PHRASE. None of them changes the user of the running task. */
final class SignOnCommands {
    // RESP2 of INVREQ.
    private static final int NOT_SIGNED_ON = 1;
    private static final int NO_TERMINAL_TO_SIGN_OFF = 2;
    private static final int SIGNED_ON_ALREADY = 9;
    private static final int NO_TERMINAL_TO_SIGN_ON = 10;
    private static final int NO_SECURITY = 18;
    private static final int NOT_RESPONDING = 29;
    private static final int BLANK_IN_USERID = 32;

    // RESP2 of NOTAUTH.
    private static final int PASSWORD_NEEDED = 1;
    private static final int WRONG_PASSWORD = 2;
    private static final int BAD_NEW_PASSWORD = 4;

    // RESP2 of LENGERR and of USERIDERR.
    private static final int PHRASE_LENGTH = 1;
    private static final int NEW_PHRASE_LENGTH = 2;
    private static final int NO_USERID = 30;

    // What RACF gives as ESMRESP.
    private static final int RACF_WRONG_PASSWORD = 0x08;
    private static final int RACF_BAD_NEW_PASSWORD = 0x10;

    /** As DAYSLEFT, and packed as EXPIRYTIME, it says that the password never expires. */
    private static final int NEVER = -1;

    private SignOnCommands() {}

    static void signOn(Call call) {
        String password = password(call, PASSWORD, PHRASE, PHRASELEN, PHRASE_LENGTH);
        String newPassword = password(call, NEWPASSWORD, NEWPHRASE, NEWPHRASELEN, NEW_PHRASE_LENGTH);
        Terminal terminal = terminal(call, NO_TERMINAL_TO_SIGN_ON);
        Access access = access(call);
        if (terminal.isAdmitted()) {
            throw new ConditionException(Condition.INVREQ, SIGNED_ON_ALREADY);
        }
        String name = call.name(USERID).trim();
        if (name.isEmpty()) {
            throw new ConditionException(Condition.USERIDERR, NO_USERID);
        }
        if (password.isEmpty()) {
            throw new ConditionException(Condition.NOTAUTH, PASSWORD_NEEDED);
        }
        terminal.signOn(accepted(
                call,
                call.task()
                        .waits()
                        .forEvent("SIGNON", () -> SignOn.check(terminal, access, name, password, newPassword))));
    }

    static void signOff(Call call) {
        Terminal terminal = terminal(call, NO_TERMINAL_TO_SIGN_OFF);
        if (terminal.user() == null) {
            throw new ConditionException(Condition.INVREQ, NOT_SIGNED_ON);
        }
        terminal.signOff();
    }

    static void verify(Call call) {
        String password = password(call, PASSWORD, PHRASE, PHRASELEN, PHRASE_LENGTH);
        Access access = access(call);
        String name = call.name(USERID);
        if (name.contains(" ")) {
            throw new ConditionException(Condition.INVREQ, BLANK_IN_USERID);
        }
        InetAddress peer = call.task().terminal() instanceof Terminal terminal ? terminal.peer() : null;
        accepted(
                call,
                call.task()
                        .waits()
                        .forEvent("VERIFY", () -> SignOn.await(access.authenticate(name.trim(), password, peer))));
        call.setNumber(DAYSLEFT, NEVER);
        call.write(EXPIRYTIME, HexFormat.of().parseHex("000000000000001D"));
    }

    private static Terminal terminal(Call call, int otherwise) {
        if (call.task().terminal() instanceof Terminal terminal) {
            return terminal;
        }
        throw new ConditionException(Condition.INVREQ, otherwise);
    }

    private static Access access(Call call) {
        Access access = Access.of(call.region());
        if (!access.requiresSignOn()) {
            throw new ConditionException(Condition.INVREQ, NO_SECURITY);
        }
        return access;
    }

    /** Without the blanks or nulls that fill its field; empty if neither option is given. */
    private static String password(Call call, Option word, Option phrase, Option length, int lengthError) {
        byte[] bytes = call.has(word) ? call.bytes(word) : new byte[0];
        if (call.has(phrase)) {
            int count = call.number(length);
            if (count < (phrase == PHRASE ? 1 : 0) || count > UserList.LONGEST_PASSWORD) {
                throw new ConditionException(Condition.LENGERR, lengthError);
            }
            bytes = call.read(phrase, count);
        }
        String password = call.region().codePage().decode(bytes).trim();
        Secrets.keep(call.task(), password);
        return password;
    }

    /** An unknown user gets what a wrong password gets, so that a program's screen cannot tell who exists. */
    private static User accepted(Call call, Verdict verdict) {
        call.setNumber(ESMRESP, 0);
        call.setNumber(ESMREASON, 0);
        if (verdict instanceof Verdict.Accepted accepted) {
            return accepted.user();
        }
        if (verdict == Verdict.Refused.WRONG) {
            call.setNumber(ESMRESP, RACF_WRONG_PASSWORD);
            throw new ConditionException(Condition.NOTAUTH, WRONG_PASSWORD);
        }
        if (verdict == Verdict.Refused.BAD_NEW_PASSWORD) {
            call.setNumber(ESMRESP, RACF_BAD_NEW_PASSWORD);
            throw new ConditionException(Condition.NOTAUTH, BAD_NEW_PASSWORD);
        }
        throw new ConditionException(Condition.INVREQ, NOT_RESPONDING);
    }
}
