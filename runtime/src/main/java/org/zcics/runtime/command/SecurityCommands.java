package org.zcics.runtime.command;

import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.FIELD;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.characters;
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
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.List;

/** Signing on, and checking a password. */
public final class SecurityCommands {
    /** The options whose values nobody may be shown. */
    public static final List<Keyword> SECRET = List.of(PASSWORD, NEWPASSWORD, PHRASE, NEWPHRASE);

    public static final Command SIGNON = row(0x7402, "SIGNON")
            .with(characters(8), USERID, PASSWORD, NEWPASSWORD)
            .with(SENDER, PHRASE, NEWPHRASE)
            .with(FULLWORD, PHRASELEN, NEWPHRASELEN)
            .with(FULLWORD.received(), ESMRESP, ESMREASON)
            .rules(
                    required(USERID),
                    exclusive(PASSWORD, PHRASE),
                    any(NEWPASSWORD).needs(PASSWORD))
            .rules(any(PHRASE).needs(PHRASELEN), any(PHRASELEN, NEWPHRASE).needs(PHRASE))
            .rules(any(NEWPHRASE).needs(NEWPHRASELEN), any(NEWPHRASELEN).needs(NEWPHRASE))
            .end();

    public static final Command SIGNOFF = row(0x7404, "SIGNOFF").end();

    public static final Command VERIFY_PASSWORD = verify(0x7406, "VERIFY PASSWORD")
            .with(characters(8), PASSWORD)
            .rules(required(PASSWORD))
            .end();

    public static final Command VERIFY_PHRASE = verify(0x740A, "VERIFY PHRASE")
            .with(SENDER, PHRASE)
            .with(FULLWORD, PHRASELEN)
            .rules(required(PHRASE), required(PHRASELEN))
            .end();

    static final List<Command> ALL = List.of(SIGNON, SIGNOFF, VERIFY_PASSWORD, VERIFY_PHRASE);

    private SecurityCommands() {}

    private static Command.Row verify(int function, String name) {
        return row(function, name)
                .with(characters(8), USERID)
                .with(FULLWORD.received(), ESMRESP, ESMREASON)
                .with(HALFWORD.received(), DAYSLEFT)
                .with(FIELD.received(), EXPIRYTIME)
                .rules(required(USERID));
    }
}
