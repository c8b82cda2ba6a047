package org.zcics.cobol;

import java.util.HexFormat;
import java.util.List;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.cobol.Routine;

/**
 * What an assembler program is linked with when it calls a COBOL program. The stub finds that by name, so that callers
 * in both languages share one WORKING-STORAGE.
 */
public final class CallStub {
    /** Few enough for a DC statement to fit on a line. */
    private static final int BYTES_PER_LINE = 24;

    private CallStub() {}

    public static SourceFile of(String program) {
        List<Request.Argument> arguments = List.of(
                new Request.Argument(FieldType.text(program.length()), false, false),
                new Request.Argument(FieldType.text(0), false, false));
        byte[] request = new Request(Routine.FIND, 0, List.of(), arguments).encode();
        StringBuilder text = new StringBuilder("""
                %1$s CSECT
                 STM 0,1,20(13)
                 LARL 0,#REQUEST
                 LARL 1,#LIST
                 SVC %2$d
                 LM 0,1,20(13)
                 BR 15
                #LIST DC A(#NAME,0)
                #NAME DC C'%1$s'
                #REQUEST DS 0F
                """.formatted(program, Request.SVC));
        for (int at = 0; at < request.length; at += BYTES_PER_LINE) {
            String hex = HexFormat.of().formatHex(request, at, Math.min(request.length, at + BYTES_PER_LINE));
            text.append(" DC X'").append(hex).append("'\n");
        }
        return SourceFile.of(program + ".stub", text + " END\n");
    }
}
