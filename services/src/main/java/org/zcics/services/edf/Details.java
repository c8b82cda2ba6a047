package org.zcics.services.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FROMFLENGTH;
import static org.zcics.runtime.command.Option.FROMLENGTH;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.TOFLENGTH;
import static org.zcics.runtime.command.Option.TOLENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.Keyword;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.SecurityCommands;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.services.access.UserList;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.region.Call;
import org.zcics.services.region.Eib;
import org.zcics.services.region.Level;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Secrets;
import org.zcics.services.region.Task;

/** Reads what an intercept shows out of its task. Looking changes nothing, and a bad address is only reported. */
final class Details {
    private static final int BYTES_SHOWN = 120;
    private static final int UNKNOWN_LENGTH_SHOWN = 16;
    private static final int REGISTERS_A_LINE = 4;

    private Details() {}

    static List<Detail> ofStart(Task task) {
        Eib eib = task.eib();
        Level level = task.levels().current();
        List<Detail> details = new ArrayList<>(List.of(
                new Detail.Text("Level", String.valueOf(level.depth())),
                new Detail.Text("EIBDATE", String.format("%07X", eib.get(EibField.EIBDATE) >> 4)),
                new Detail.Text("EIBTIME", String.format("%06X", eib.get(EibField.EIBTIME) >> 4)),
                new Detail.Text("EIBAID", Aid.of((int) eib.get(EibField.EIBAID)).name()),
                new Detail.Text("EIBCPOSN", String.valueOf(eib.get(EibField.EIBCPOSN))),
                new Detail.Text("EIBCALEN", String.valueOf(level.commareaLength()))));
        if (level.commareaLength() > 0) {
            details.add(area("COMMAREA", task, level.commarea(), level.commareaLength()));
        }
        String channel = level.channel();
        if (channel != null) {
            details.add(new Detail.Text("CHANNEL", channel));
        }
        return details;
    }

    /** In the program's order. What the command is to set has no value until it is {@code done}. */
    static List<Detail> ofCommand(Call call, boolean done) {
        String command = call.descriptor().command().name();
        List<Detail> details = new ArrayList<>(List.of(new Detail.Text("EXEC CICS " + command, "")));
        for (Operand operand : call.descriptor().operands()) {
            String name = "  " + operand.parameter().name();
            boolean hasValue = done || operand.parameter().kind().use() != Kind.Use.RECEIVED;
            if (operand.form() != Operand.Form.ALONE && hasValue) {
                details.add(option(name, call, operand));
            } else if (!command.endsWith(name.substring(1))) {
                details.add(new Detail.Text(name, ""));
            }
        }
        return details;
    }

    private static Detail option(String name, Call call, Operand operand) {
        Keyword option = operand.parameter().keyword();
        if (SecurityCommands.SECRET.contains(option)) {
            return new Detail.Text(name, "(not shown)");
        }
        try {
            return switch (operand.parameter().kind().type()) {
                case FLAG -> new Detail.Text(name, "");
                case CHARACTERS -> whole(name, Secrets.hide(call.task(), call.bytes(option)));
                case NUMBER -> new Detail.Text(name, String.valueOf(call.number(option)));
                case CVDA -> new Detail.Text(name, cvda(call.number(option)));
                case BYTE -> new Detail.Text(name, String.format("X'%02X'", call.number(option)));
                case POINTER -> new Detail.Text(name, String.format("X'%08X'", call.pointer(option)));
                case LABEL ->
                    new Detail.Text(name, call.task().storage().space().describe(call.address(option)));
                case TIME, DATA, FIELD -> data(name, call, operand);
            };
        } catch (ProgramCheck check) {
            return unreadable(name);
        }
    }

    private static Detail data(String name, Call call, Operand operand) {
        Keyword option = operand.parameter().keyword();
        if (operand.form() == Operand.Form.TEXT) {
            return whole(name, operand.text().getBytes(ISO_8859_1));
        }
        if (!call.isInStorage(option)) {
            return new Detail.Text(name, String.valueOf(call.number(option)));
        }
        int length = operand.value();
        if (operand.parameter().kind().type() == Kind.Type.DATA) {
            length = option == FROM
                    ? call.length(option, LENGTH, FLENGTH, FROMLENGTH, FROMFLENGTH)
                    : call.length(option, LENGTH, FLENGTH, TOLENGTH, TOFLENGTH);
        }
        return area(name, call.task(), call.address(option), length < 0 ? UNKNOWN_LENGTH_SHOWN : length);
    }

    private static Detail area(String name, Task task, int address, int length) {
        try {
            // More is read than is shown, so that a secret which is cut by the edge is still found.
            byte[] start =
                    task.storage().bytes().read(address, Math.min(length, BYTES_SHOWN + UserList.LONGEST_PASSWORD));
            return new Detail.Bytes(
                    name, Arrays.copyOf(Secrets.hide(task, start), Math.min(length, BYTES_SHOWN)), length);
        } catch (ProgramCheck check) {
            return unreadable(name);
        }
    }

    private static Detail whole(String name, byte[] bytes) {
        return new Detail.Bytes(name, bytes, bytes.length);
    }

    private static Detail unreadable(String name) {
        return new Detail.Text(name, "(its address is outside the task's storage)");
    }

    private static String cvda(int value) {
        String names = Arrays.stream(Cvda.values())
                .filter(cvda -> cvda.value() == value)
                .map(Cvda::name)
                .collect(Collectors.joining("/"));
        return (value + " " + names).strip();
    }

    static boolean isNormal(Task task) {
        return task.eib().get(EibField.EIBRESP) == 0;
    }

    static String response(Task task) {
        Eib eib = task.eib();
        long resp = eib.get(EibField.EIBRESP);
        String name = Arrays.stream(Condition.values())
                .filter(condition -> condition.resp() == resp)
                .map(Condition::name)
                .findFirst()
                .orElse("NORMAL");
        return String.format(
                "Response %s   EIBRESP %d   EIBRESP2 %d   EIBRCODE %012X",
                name, resp, eib.get(EibField.EIBRESP2), eib.get(EibField.EIBRCODE));
    }

    static List<Detail> ofAbend(AbendRecord abend) {
        List<Detail> details =
                new ArrayList<>(List.of(new Detail.Text("Cause", abend.cause()), new Detail.Text("At", abend.place())));
        List<Integer> registers = abend.registers();
        for (int first = 0; first < registers.size(); first += REGISTERS_A_LINE) {
            String words = registers.subList(first, first + REGISTERS_A_LINE).stream()
                    .map(word -> String.format("%08X", word))
                    .collect(Collectors.joining(" "));
            details.add(new Detail.Text("R" + first + "-R" + (first + REGISTERS_A_LINE - 1), words));
        }
        return details;
    }

    static Detail ofOutcome(Outcome outcome) {
        if (outcome instanceof Outcome.Abended abend) {
            return new Detail.Text("Abend", abend.code());
        }
        String next = outcome instanceof Outcome.Ended ended ? ended.nextTransaction() : null;
        return new Detail.Text("Next TRANSID", next == null ? "none" : next);
    }
}
