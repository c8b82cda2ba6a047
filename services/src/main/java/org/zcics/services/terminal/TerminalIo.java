package org.zcics.services.terminal;

import static org.zcics.runtime.command.Option.ALTERNATE;
import static org.zcics.runtime.command.Option.CTLCHAR;
import static org.zcics.runtime.command.Option.ERASE;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FROMFLENGTH;
import static org.zcics.runtime.command.Option.FROMLENGTH;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAXFLENGTH;
import static org.zcics.runtime.command.Option.MAXLENGTH;
import static org.zcics.runtime.command.Option.NOTRUNCATE;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TOFLENGTH;
import static org.zcics.runtime.command.Option.TOLENGTH;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/** SEND, RECEIVE and CONVERSE. */
public final class TerminalIo {
    private static final int DEFAULT_WCC = BufferAddress.graphic(Notices.READY);
    private static final int COMPLETE = 0xFF;

    /** The second byte of EIBRCODE tells it from input that was too long. */
    private static final int OUTPUT_LENGTH_ERROR = 0x04 << 24;

    private static final TaskKey<Remainder> REMAINDER = new TaskKey<>(Remainder.class, task -> new Remainder());

    /** What a RECEIVE with NOTRUNCATE left for the next one. */
    private static final class Remainder implements TaskState {
        byte @Nullable [] data;
    }

    private TerminalIo() {}

    /** Also serves zCICS's SEND TEXT, which is a plain SEND. */
    public static void send(Call call) {
        write(call, call.length(FROM, LENGTH, FLENGTH));
    }

    static void receive(Call call) {
        requireTerminal(call);
        read(call, LENGTH, FLENGTH);
    }

    static void converse(Call call) {
        requireTerminal(call);
        write(call, call.length(FROM, FROMLENGTH, FROMFLENGTH));
        read(call, TOLENGTH, TOFLENGTH);
    }

    private static void requireTerminal(Call call) {
        if (call.task().terminal() == null) {
            throw new ConditionException(Condition.NOTALLOC, 0);
        }
    }

    private static void write(Call call, int length) {
        Task task = call.task();
        if (task.terminal() == null) {
            throw new ConditionException(Condition.INVREQ, 0);
        }
        if (length < (hasControlInData(call) ? 1 : 0) || length > Short.MAX_VALUE) {
            throw new ConditionException(Condition.LENGERR, 0).withResponseDetail(OUTPUT_LENGTH_ERROR);
        }
        takeRemainder(task);
        task.send(outbound(call, call.read(FROM, length)));
    }

    /** zCICS has neither ERASE nor CTLCHAR, so a command that gives one was written to IBM's rules. */
    private static boolean hasControlInData(Call call) {
        return call.dialect() == Dialect.ZCICS && !call.has(ERASE) && !call.has(CTLCHAR);
    }

    private static Outbound outbound(Call call, byte[] data) {
        if (call.dialect() == Dialect.ZCICS && data.length >= 2 && data[0] == WriteCommand.ESCAPE) {
            Optional<WriteCommand> command = WriteCommand.of(data[1]);
            if (command.isPresent()) {
                return new Outbound(command.get(), Arrays.copyOfRange(data, 2, data.length));
            }
        }
        if (hasControlInData(call)) {
            return new Outbound(WriteCommand.WRITE, data);
        }
        WriteCommand erase = call.has(ALTERNATE) ? WriteCommand.ERASE_WRITE_ALTERNATE : WriteCommand.ERASE_WRITE;
        return new Outbound(call.has(ERASE) ? erase : WriteCommand.WRITE, ArrayUtils.insert(0, data, (byte)
                call.number(CTLCHAR, DEFAULT_WCC)));
    }

    private static void read(Call call, Option halfword, Option fullword) {
        Task task = call.task();
        byte[] data = nextInput(call);
        int taken = Math.max(0, Math.min(data.length, room(call, halfword, fullword)));
        byte[] part = Arrays.copyOf(data, taken);
        call.write(INTO, part);
        if (call.has(SET)) {
            call.setPointer(SET, task.storage().buffer(REMAINDER, part));
        }
        boolean kept = taken < data.length && call.has(NOTRUNCATE);
        if (kept) {
            task.state(REMAINDER).data = Arrays.copyOfRange(data, taken, data.length);
        }
        call.setNumber(halfword, kept ? taken : data.length);
        call.setNumber(fullword, kept ? taken : data.length);
        task.eib().set(EibField.EIBCOMPL, kept ? 0 : COMPLETE);
        if (taken < data.length && !kept) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
    }

    private static byte[] nextInput(Call call) {
        Task task = call.task();
        byte[] remainder = takeRemainder(task);
        if (remainder != null) {
            return remainder;
        }
        boolean ibm = call.dialect() == Dialect.IBM;
        Inbound input = ibm ? task.takeFirstInput() : null;
        if (input == null) {
            input = task.receive();
        }
        call.received(input);
        return ibm ? input.data() : input.record();
    }

    private static byte @Nullable [] takeRemainder(Task task) {
        Remainder remainder = task.stateIfAny(REMAINDER);
        if (remainder == null) {
            return null;
        }
        byte[] data = remainder.data;
        remainder.data = null;
        return data;
    }

    /** In zCICS the length option is only a result, and the area's own length is the limit. */
    private static int room(Call call, Option halfword, Option fullword) {
        if (call.has(MAXLENGTH) || call.has(MAXFLENGTH)) {
            return call.number(call.has(MAXLENGTH) ? MAXLENGTH : MAXFLENGTH);
        }
        if (!call.has(INTO)) {
            return Integer.MAX_VALUE;
        }
        int implied = call.impliedLength(INTO);
        return call.dialect() == Dialect.ZCICS && implied != Operand.UNKNOWN_LENGTH
                ? implied
                : call.length(INTO, halfword, fullword);
    }
}
