package org.zcics.assembler.macro;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** What a statement means to conditional assembly. All but the first three are named after their operation. */
enum Kind {
    /** Any statement that is generated: an instruction or a macro call. */
    MODEL,
    COMMENT,
    /** z390's AIF without a sequence symbol, which opens a block. */
    BLOCK_IF,
    ACTR,
    AEJECT,
    AGO,
    AIF,
    AINSERT,
    ANOP,
    AREAD,
    ASPACE,
    COPY,
    GBLA,
    GBLB,
    GBLC,
    LCLA,
    LCLB,
    LCLC,
    MACRO,
    MEND,
    MEXIT,
    MHELP,
    SETA,
    SETAF,
    SETB,
    SETC,
    SETCF,
    ACALL,
    ACASE,
    AELSE,
    AELSEIF,
    AEND,
    AENTRY,
    AEXIT,
    AUNTIL,
    AWHEN,
    AWHILE;

    private static final Map<String, Kind> BY_OPERATION = Arrays.stream(values())
            .filter(kind -> kind != MODEL && kind != COMMENT && kind != BLOCK_IF)
            .collect(Collectors.toUnmodifiableMap(Kind::name, Function.identity()));

    static Kind of(Statement statement) {
        if (statement.isComment()) {
            return COMMENT;
        }
        Kind kind = named(statement.operation());
        return kind == AIF && Operands.isSublist(statement.operands()) ? BLOCK_IF : kind;
    }

    static Kind named(String operation) {
        return switch (operation) {
            case "AIFB" -> AIF;
            case "AGOB" -> AGO;
            default -> BY_OPERATION.getOrDefault(operation, MODEL);
        };
    }

    static Set<String> operations() {
        return BY_OPERATION.keySet();
    }
}
