package org.zcics.runtime.command;

import static org.zcics.runtime.application.Dialect.IBM;
import static org.zcics.runtime.application.Dialect.ZCICS;
import static org.zcics.runtime.command.Command.row;
import static org.zcics.runtime.command.Kind.BYTE;
import static org.zcics.runtime.command.Kind.CVDA;
import static org.zcics.runtime.command.Kind.FIELD;
import static org.zcics.runtime.command.Kind.FULLWORD;
import static org.zcics.runtime.command.Kind.HALFWORD;
import static org.zcics.runtime.command.Kind.POINTER;
import static org.zcics.runtime.command.Kind.SENDER;
import static org.zcics.runtime.command.Kind.TARGET;
import static org.zcics.runtime.command.Kind.characters;
import static org.zcics.runtime.command.Option.ABCODE;
import static org.zcics.runtime.command.Option.ABDUMP;
import static org.zcics.runtime.command.Option.ABPROGRAM;
import static org.zcics.runtime.command.Option.ACEE;
import static org.zcics.runtime.command.Option.ACTION;
import static org.zcics.runtime.command.Option.ALTSCRNHT;
import static org.zcics.runtime.command.Option.ALTSCRNWD;
import static org.zcics.runtime.command.Option.APLKYBD;
import static org.zcics.runtime.command.Option.APLTEXT;
import static org.zcics.runtime.command.Option.APPLID;
import static org.zcics.runtime.command.Option.ASRAINTRPT;
import static org.zcics.runtime.command.Option.ASRAPSW;
import static org.zcics.runtime.command.Option.ASRAREGS;
import static org.zcics.runtime.command.Option.BRIDGE;
import static org.zcics.runtime.command.Option.BTRANS;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.CMDSEC;
import static org.zcics.runtime.command.Option.COLOR;
import static org.zcics.runtime.command.Option.COMMAREA;
import static org.zcics.runtime.command.Option.COMPLETE;
import static org.zcics.runtime.command.Option.CRITICAL;
import static org.zcics.runtime.command.Option.CWA;
import static org.zcics.runtime.command.Option.CWALENG;
import static org.zcics.runtime.command.Option.DEFSCRNHT;
import static org.zcics.runtime.command.Option.DEFSCRNWD;
import static org.zcics.runtime.command.Option.DS3270;
import static org.zcics.runtime.command.Option.DSSCS;
import static org.zcics.runtime.command.Option.DUMPCODE;
import static org.zcics.runtime.command.Option.EIB;
import static org.zcics.runtime.command.Option.EVENTUAL;
import static org.zcics.runtime.command.Option.EWASUPP;
import static org.zcics.runtime.command.Option.EXTDS;
import static org.zcics.runtime.command.Option.FACILITY;
import static org.zcics.runtime.command.Option.FCI;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.GMMI;
import static org.zcics.runtime.command.Option.HILIGHT;
import static org.zcics.runtime.command.Option.IMMEDIATE;
import static org.zcics.runtime.command.Option.INITPARM;
import static org.zcics.runtime.command.Option.INITPARMLEN;
import static org.zcics.runtime.command.Option.INVOKINGPROG;
import static org.zcics.runtime.command.Option.KATAKANA;
import static org.zcics.runtime.command.Option.LANGINUSE;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.LENGTHLIST;
import static org.zcics.runtime.command.Option.LINKLEVEL;
import static org.zcics.runtime.command.Option.MAPCOLUMN;
import static org.zcics.runtime.command.Option.MAPHEIGHT;
import static org.zcics.runtime.command.Option.MAPLINE;
import static org.zcics.runtime.command.Option.MAPWIDTH;
import static org.zcics.runtime.command.Option.MSRCONTROL;
import static org.zcics.runtime.command.Option.NATLANGINUSE;
import static org.zcics.runtime.command.Option.NETNAME;
import static org.zcics.runtime.command.Option.NEXTTRANSID;
import static org.zcics.runtime.command.Option.NUMROUTES;
import static org.zcics.runtime.command.Option.NUMSEGMENTS;
import static org.zcics.runtime.command.Option.OPID;
import static org.zcics.runtime.command.Option.ORGABCODE;
import static org.zcics.runtime.command.Option.OUTLINE;
import static org.zcics.runtime.command.Option.PARTNS;
import static org.zcics.runtime.command.Option.PRINSYSID;
import static org.zcics.runtime.command.Option.PROGRAM;
import static org.zcics.runtime.command.Option.PS;
import static org.zcics.runtime.command.Option.QNAME;
import static org.zcics.runtime.command.Option.RESSEC;
import static org.zcics.runtime.command.Option.RESTART;
import static org.zcics.runtime.command.Option.RETURNPROG;
import static org.zcics.runtime.command.Option.ROUTECODES;
import static org.zcics.runtime.command.Option.SCRNHT;
import static org.zcics.runtime.command.Option.SCRNWD;
import static org.zcics.runtime.command.Option.SEGMENTLIST;
import static org.zcics.runtime.command.Option.SOSI;
import static org.zcics.runtime.command.Option.STARTCODE;
import static org.zcics.runtime.command.Option.STORAGE;
import static org.zcics.runtime.command.Option.SYSID;
import static org.zcics.runtime.command.Option.TASK;
import static org.zcics.runtime.command.Option.TASKPRIORITY;
import static org.zcics.runtime.command.Option.TCTUA;
import static org.zcics.runtime.command.Option.TCTUALENG;
import static org.zcics.runtime.command.Option.TERMCODE;
import static org.zcics.runtime.command.Option.TERMPRIORITY;
import static org.zcics.runtime.command.Option.TEXT;
import static org.zcics.runtime.command.Option.TEXTKYBD;
import static org.zcics.runtime.command.Option.TEXTLENGTH;
import static org.zcics.runtime.command.Option.TEXTPRINT;
import static org.zcics.runtime.command.Option.TRANPRIORITY;
import static org.zcics.runtime.command.Option.TWA;
import static org.zcics.runtime.command.Option.TWALENG;
import static org.zcics.runtime.command.Option.UNATTEND;
import static org.zcics.runtime.command.Option.USERID;
import static org.zcics.runtime.command.Option.USERNAME;
import static org.zcics.runtime.command.Option.USERPRIORITY;
import static org.zcics.runtime.command.Option.VALIDATION;
import static org.zcics.runtime.command.Rule.any;
import static org.zcics.runtime.command.Rule.exclusive;
import static org.zcics.runtime.command.Rule.required;

import java.util.EnumSet;
import java.util.List;

/** ADDRESS, ASSIGN, and the commands that say how to handle conditions and keys. */
public final class GeneralCommands {
    public static final Command ADDRESS = row(0x0202, "ADDRESS")
            .with(POINTER, COMMAREA, CWA, EIB, TWA, TCTUA, ACEE)
            .end();

    public static final Command HANDLE_CONDITION = row(0x0204, "HANDLE CONDITION")
            .with(TARGET.orAlone(), conditions())
            .synonym(Condition.DSIDERR, Condition.FILENOTFOUND)
            .needsAnOption()
            .end();

    public static final Command HANDLE_AID = row(0x0206, "HANDLE AID")
            .with(TARGET.orAlone(), Key.all())
            .needsAnOption()
            .end();

    public static final Command ASSIGN = row(0x0208, "ASSIGN")
            .with(characters(4).received(), ABCODE, ORGABCODE, FACILITY, NEXTTRANSID, SYSID, PRINSYSID, QNAME, BRIDGE)
            .with(characters(8).received(), ABPROGRAM, APPLID, INVOKINGPROG, NETNAME, PROGRAM, RETURNPROG, USERID)
            .with(characters(1).received(), CMDSEC, RESSEC, NATLANGINUSE)
            .with(characters(2).received(), STARTCODE)
            .with(characters(3).received(), LANGINUSE, OPID)
            .with(characters(16).received(), CHANNEL)
            .with(characters(20).received(), USERNAME)
            .with(BYTE.received(), ABDUMP, APLKYBD, APLTEXT, BTRANS, COLOR, DS3270, DSSCS, EWASUPP, EXTDS, FCI, GMMI)
            .with(BYTE.received(), HILIGHT, KATAKANA, MSRCONTROL, OUTLINE, PARTNS, PS, RESTART, SOSI, TEXTKYBD)
            .with(BYTE.received(), TEXTPRINT, UNATTEND, VALIDATION)
            .with(HALFWORD.received(), ALTSCRNHT, ALTSCRNWD, CWALENG, DEFSCRNHT, DEFSCRNWD, INITPARMLEN, LINKLEVEL)
            .with(HALFWORD.received(), MAPCOLUMN, MAPHEIGHT, MAPLINE, MAPWIDTH, SCRNHT, SCRNWD, TASKPRIORITY, TCTUALENG)
            .with(HALFWORD.received(), TERMPRIORITY, TRANPRIORITY, TWALENG, USERPRIORITY)
            .with(FIELD.received(), ASRAINTRPT, ASRAPSW, ASRAREGS, INITPARM, TERMCODE)
            .end();

    public static final Command IGNORE_CONDITION = row(0x020A, "IGNORE CONDITION")
            .flags(conditions())
            .synonym(Condition.DSIDERR, Condition.FILENOTFOUND)
            .needsAnOption()
            .end();

    public static final Command PUSH_HANDLE =
            row(0x020C, "PUSH HANDLE").defaultOfVerb().end();

    public static final Command POP_HANDLE =
            row(0x020E, "POP HANDLE").defaultOfVerb().end();

    public static final Command SUSPEND = row(0x1208, "SUSPEND").end();

    public static final Command DUMP_TRANSACTION = row(0x1C02, "DUMP TRANSACTION")
            .ibmFunction(0x7E02)
            .defaultOfVerb()
            .with(characters(4), DUMPCODE)
            .flags(COMPLETE, TASK, STORAGE, PROGRAM)
            .with(SENDER, FROM)
            .with(HALFWORD, LENGTH)
            .with(FULLWORD, FLENGTH, NUMSEGMENTS)
            .with(FIELD, SEGMENTLIST, LENGTHLIST)
            .rules(
                    required(DUMPCODE),
                    exclusive(LENGTH, FLENGTH),
                    any(LENGTH, FLENGTH).needs(FROM))
            .rules(
                    any(FROM).needs(LENGTH, FLENGTH).in(ZCICS),
                    any(FROM).sizedBy(LENGTH, FLENGTH).in(IBM))
            .rules(
                    any(SEGMENTLIST, LENGTHLIST).needs(NUMSEGMENTS),
                    any(NUMSEGMENTS).needs(SEGMENTLIST),
                    any(NUMSEGMENTS).needs(LENGTHLIST))
            .end();

    public static final Command BIF_DEEDIT = row(0x2002, "BIF DEEDIT")
            .with(FIELD.received(), Option.FIELD)
            .with(HALFWORD, LENGTH)
            .rules(required(Option.FIELD), any(Option.FIELD).sizedBy(LENGTH))
            .end();

    public static final Command WRITE_OPERATOR = row(0x6C02, "WRITE OPERATOR")
            .with(SENDER, TEXT)
            .with(FULLWORD, TEXTLENGTH, NUMROUTES)
            .with(FIELD, ROUTECODES)
            .flags(EVENTUAL, IMMEDIATE, CRITICAL)
            .with(CVDA, ACTION)
            .rules(required(TEXT), any(TEXT).sizedBy(TEXTLENGTH), exclusive(ACTION, EVENTUAL, IMMEDIATE, CRITICAL))
            .rules(any(ROUTECODES).needs(NUMROUTES), any(NUMROUTES).needs(ROUTECODES))
            .end();

    static final List<Command> ALL = List.of(
            ADDRESS,
            HANDLE_CONDITION,
            HANDLE_AID,
            ASSIGN,
            IGNORE_CONDITION,
            PUSH_HANDLE,
            POP_HANDLE,
            SUSPEND,
            DUMP_TRANSACTION,
            BIF_DEEDIT,
            WRITE_OPERATOR);

    private GeneralCommands() {}

    private static Condition[] conditions() {
        return EnumSet.complementOf(EnumSet.of(Condition.NORMAL)).toArray(new Condition[0]);
    }
}
