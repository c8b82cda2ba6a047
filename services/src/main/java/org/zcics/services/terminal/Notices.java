package org.zcics.services.terminal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.access.User;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;

/** What the region itself writes to a terminal. */
final class Notices {
    /** The WCC of a screen that waits for input. */
    static final int READY = Wcc.RESTORE_KEYBOARD | Wcc.RESET_MODIFIED;

    /** The answer to CLEAR. */
    static final Outbound BLANK =
            new OutboundBuilder(WriteCommand.ERASE_WRITE, READY).at(0).cursor().build();

    /** Leaves the keyboard locked, as a task follows. */
    static final Outbound ERASE = new OutboundBuilder(WriteCommand.ERASE_WRITE, 0).build();

    private static final int MESSAGE_LENGTH = 76;

    private Notices() {}

    static Panel greeting(Terminal terminal, Region region) {
        return title(new Panel(), 4, terminal, region).text(6, 2, TerminalControl.transactionList(region));
    }

    static Panel title(Panel panel, int row, Terminal terminal, Region region) {
        User user = terminal.user();
        String place = "region " + region.applid() + ", terminal " + terminal.id();
        return panel.text(row, 2, "zcics", Panel.Style.BRIGHT)
                .text(row, 9, user == null ? place : place + ", user " + user.name(), Panel.Style.LABEL);
    }

    static Outbound notAuthorised(Task task) {
        return failure("DFHAC2033", task.transaction().id(), "NEEDS AN OPERATOR", task.region());
    }

    static Outbound failure(String transaction, Outcome outcome, Region region) {
        String number;
        String cause;
        if (outcome instanceof Outcome.Abended abend) {
            number = "DFHAC2206";
            cause = "PROG=" + StringUtils.rightPad(abend.program(), 8) + " ABENDED " + abend.code();
        } else if (outcome == Outcome.Refused.UNKNOWN_TRANSACTION) {
            number = "DFHAC2001";
            cause = "IS NOT RECOGNISED";
        } else if (outcome == Outcome.Refused.DISABLED) {
            number = "DFHAC2008";
            cause = "IS DISABLED";
        } else {
            number = "DFHAC2007";
            cause = "CANNOT RUN DURING SHUTDOWN";
        }
        return failure(number, transaction, cause, region);
    }

    /** On the bottom line, in zCICS's words, with the cursor ready for a transaction at the top. */
    private static Outbound failure(String number, String transaction, String cause, Region region) {
        String time = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss.SS", Locale.ROOT)
                .format(LocalDateTime.now(region.clock()));
        String message = String.join(" ", number, time, "TRANSID=" + StringUtils.rightPad(transaction, 4), cause);
        int length = Math.min(Math.max(message.length(), MESSAGE_LENGTH), Screen.COLUMNS);
        return new OutboundBuilder(WriteCommand.WRITE, READY)
                .at(BufferAddress.of(Screen.ROWS, 1))
                .text(region.codePage().encode(message, length))
                .at(0)
                .field(Attribute.UNPROTECTED)
                .cursor()
                .build();
    }
}
