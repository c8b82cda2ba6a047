package org.zcics.assembler.cics;

import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Library;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.TctteField;

/** The DSECTs of the EIB, the TCTTE and the DSA. The first two come from the tables that the region goes by. */
final class ControlBlocks {
    static final int TCTTE_REGISTER = 10;
    static final int EIB_REGISTER = 11;

    private static final int REGISTERS = 16;
    private static final String LIST_WORDS = "DFHEIPL#";
    /** Enough for a routine that shares its caller's DSA to find the user's fields where the caller has them. */
    private static final int SHORTEST_ZCICS_LIST = 10;

    private static final int SHORTEST_IBM_LIST = 64;

    private final Dialect dialect;
    private boolean hasEib;
    private boolean hasTctte;
    private boolean hasDsa;
    private int listWords;

    ControlBlocks(Dialect dialect) {
        this.dialect = dialect;
        this.listWords = dialect == Dialect.IBM ? SHORTEST_IBM_LIST : SHORTEST_ZCICS_LIST;
    }

    /** Defines whatever is still missing of what a CICS program has. */
    void defineAll(Extension.Context context) {
        defineEib(context);
        if (dialect == Dialect.ZCICS) {
            defineTctte(context);
        }
        if (!hasDsa) {
            hasDsa = true;
            context.copy(Library.builtIn(dialect == Dialect.IBM ? "DFHEIDSI" : "DFHEIDSZ")
                    .orElseThrow());
        }
    }

    void defineEib(Extension.Context context) {
        if (!hasEib) {
            hasEib = true;
            context.emit("DFHEIBLK", "DSECT", "");
            for (EibField field : EibField.layout(dialect)) {
                boolean aligned = field.offset(dialect) % field.length() == 0;
                context.emit(field.name(), "DS", type(field.type(), field.length(), aligned));
            }
            context.emit("EIBLENG", "EQU", "*-DFHEIBLK");
        }
    }

    void defineTctte(Extension.Context context) {
        if (!hasTctte) {
            hasTctte = true;
            context.emit("DFHTCTTE", "DSECT", "");
            for (TctteField field : TctteField.values()) {
                context.emit(field.name(), "DS", type(field.type(), field.length(), true));
            }
            context.emit("TCTTELNA", "EQU", "TCTTEABC-TCTTEABP");
            context.emit("TCTTELEN", "EQU", "*-DFHTCTTE");
        }
    }

    private static String type(char type, int length, boolean aligned) {
        return aligned && "AFH".indexOf(type) >= 0 ? String.valueOf(type) : type + "L" + length;
    }

    void reserveListWords(int count) {
        listWords = Math.max(listWords, count);
    }

    /** Names the registers that the source has not named itself. */
    void nameRegisters(Extension.Context context) {
        if (hasEib) {
            name("DFHEIBR", EIB_REGISTER, context);
        }
        if (hasTctte) {
            name("TCTTEAR", TCTTE_REGISTER, context);
        }
        for (int register = 0; hasDsa && register < REGISTERS; register++) {
            name("R" + register, register, context);
        }
    }

    private static void name(String name, int register, Extension.Context context) {
        if (!context.symbols().isDefined(name)) {
            context.emit(name, "EQU", String.valueOf(register));
        }
    }

    /** Closes the DSA, after the last of the user's fields. */
    void endDsa(Extension.Context context) {
        context.emit(LIST_WORDS, "EQU", String.valueOf(listWords));
        context.emit("DFHEISTG", "DSECT", "");
        context.emit("", "ORG", "");
        context.emit("DFHEIEND", "DS", "0D");
    }
}
