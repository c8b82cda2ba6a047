package org.zcics.services.general;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.datastream.Screen;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Level;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.region.TerminalMemory;

/** ASSIGN. An option that does not apply raises INVREQ, but only after all the others have been set. */
final class Assign {
    private static final int YES = 0xFF;
    private static final int NO = 0;
    private static final int PRIORITY = 1;
    private static final int PROGRAM_NAME_LENGTH = 8;
    private static final int REGISTER_BYTES = 64;
    /** A remote 3277, model 2. */
    private static final byte[] TERMINAL_CODE = {(byte) 0x91, (byte) 0xF2};

    private static final int NO_MAP = 2;
    private static final int NO_TRIGGER = 4;
    private static final int NO_FACILITY = 5;

    private final Call call;
    private final Task task;
    /** The RESP2 of the INVREQ to raise, or 0. */
    private int failure;

    private Assign(Call call) {
        this.call = call;
        this.task = call.task();
    }

    static void serve(Call call) {
        Assign assign = new Assign(call);
        for (Operand operand : call.descriptor().operands()) {
            if (!Command.COMMON.contains(operand.parameter())) {
                assign.ofTask((Option) operand.parameter().keyword());
            }
        }
        if (assign.failure != 0) {
            throw new ConditionException(Condition.INVREQ, assign.failure);
        }
    }

    private void ofTask(Option option) {
        Level level = call.level();
        Level caller = level.parent();
        switch (option) {
            case APPLID -> call.setText(option, task.region().applid());
            case SYSID -> call.setText(option, task.region().sysid());
            case USERID, USERNAME -> call.setText(option, task.user());
            case STARTCODE -> call.setText(option, task.startCode().name());
            case PROGRAM -> call.setText(option, level.programName());
            case INVOKINGPROG -> call.setText(option, level.invokerName());
            case RETURNPROG -> call.setText(option, caller == null ? "" : caller.programName());
            case LINKLEVEL -> call.setNumber(option, level.depth());
            case CHANNEL -> call.setText(option, Objects.requireNonNullElse(level.channel(), ""));
            case CWALENG -> call.setNumber(option, task.region().cwaSize());
            case TWALENG -> call.setNumber(option, task.transaction().twaSize());
            case FCI -> call.setNumber(option, task.terminal() == null ? 0 : 1);
            case LANGINUSE -> call.setText(option, "ENU");
            case NATLANGINUSE -> call.setText(option, "E");
            case TASKPRIORITY, TRANPRIORITY -> call.setNumber(option, PRIORITY);
            case RESTART, USERPRIORITY, INITPARMLEN -> call.setNumber(option, 0);
            case CMDSEC, RESSEC, BRIDGE, OPID -> call.setText(option, "");
            // With an INITPARMLEN of 0, CICS leaves the area as it is.
            case INITPARM -> {}
            case QNAME ->
                task.triggeringQueue()
                        .ifPresentOrElse(queue -> call.setText(option, queue), () -> failure = NO_TRIGGER);
            case PRINSYSID -> failure = NO_FACILITY;
            case ABCODE, ORGABCODE, ABDUMP, ABPROGRAM -> ofAbend(option);
            case ASRAPSW, ASRAREGS, ASRAINTRPT -> ofProgramCheck(option);
            default -> ofTerminal(option);
        }
    }

    private void ofAbend(Option option) {
        AbendRecord abend = option == Option.ORGABCODE ? task.firstAbend() : task.lastAbend();
        switch (option) {
            case ABDUMP -> call.setNumber(option, abend != null && abend.dumped() ? YES : NO);
            case ABPROGRAM -> call.setText(option, abend == null ? "\0".repeat(PROGRAM_NAME_LENGTH) : abend.program());
            default -> call.setText(option, abend == null ? "" : abend.code());
        }
    }

    private void ofProgramCheck(Option option) {
        AbendRecord check = task.lastProgramCheck();
        ByteBuffer bytes = ByteBuffer.allocate(option == Option.ASRAREGS ? REGISTER_BYTES : Long.BYTES);
        if (check != null) {
            switch (option) {
                case ASRAREGS -> bytes.put(check.registerBytes());
                case ASRAPSW -> bytes.putLong(check.psw());
                default -> bytes.putShort((short) check.instructionLength()).putShort((short) check.interruption());
            }
        }
        call.write(option, bytes.array());
    }

    private void ofTerminal(Option option) {
        TaskTerminal terminal = task.terminal();
        if (terminal == null) {
            failure = NO_FACILITY;
            return;
        }
        switch (option) {
            case FACILITY, NETNAME -> call.setText(option, terminal.id());
            case NEXTTRANSID ->
                call.setText(option, Objects.requireNonNullElse(task.next().nextTransaction(), ""));
            case TERMCODE -> call.write(option, TERMINAL_CODE);
            case SCRNHT, DEFSCRNHT, ALTSCRNHT -> call.setNumber(option, Screen.ROWS);
            case SCRNWD, DEFSCRNWD, ALTSCRNWD -> call.setNumber(option, Screen.COLUMNS);
            case DS3270, EWASUPP -> call.setNumber(option, YES);
            case COLOR, EXTDS, HILIGHT -> call.setNumber(option, terminal.hasExtendedAttributes() ? YES : NO);
            case APLKYBD,
                    APLTEXT,
                    BTRANS,
                    DSSCS,
                    GMMI,
                    KATAKANA,
                    MSRCONTROL,
                    OUTLINE,
                    PARTNS,
                    PS,
                    SOSI,
                    TEXTKYBD,
                    TEXTPRINT,
                    UNATTEND,
                    VALIDATION,
                    TCTUALENG,
                    TERMPRIORITY -> call.setNumber(option, NO);
            case MAPLINE, MAPCOLUMN, MAPHEIGHT, MAPWIDTH ->
                ofMap(option, terminal.memory().lastMap());
            default -> throw new IllegalStateException("ASSIGN does not serve " + option);
        }
    }

    private void ofMap(Option option, TerminalMemory.@Nullable MapPlace map) {
        if (map == null) {
            failure = NO_MAP;
            return;
        }
        call.setNumber(
                option,
                switch (option) {
                    case MAPLINE -> map.line();
                    case MAPCOLUMN -> map.column();
                    case MAPHEIGHT -> map.height();
                    default -> map.width();
                });
    }
}
