package org.zcics.services.svc;

import java.util.function.Consumer;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.text.CodePage;

/** Serves the supervisor calls that mean the same in a batch job and in a CICS task. Each job or task has its own. */
public final class CommonCalls {
    private final CodePage codePage;
    private final Consumer<String> console;
    private final Sort sort = new Sort();

    /** {@code console} is given each line that WTO writes. */
    public CommonCalls(CodePage codePage, Consumer<String> console) {
        this.codePage = codePage;
        this.console = console;
    }

    /** Throws {@code SystemAbend} for ABEND, for a request that cannot be met, and for any SVC that is not one of these. */
    public void serve(Cpu cpu, int number) {
        switch (Svc.of(number)) {
            case WTO -> console.accept(Wto.serve(cpu, codePage));
            case TIME -> Time.serve(cpu, cpu.supervisor().clock(), codePage);
            case ABEND -> throw SystemAbend.requested(cpu);
            case GETMAIN -> MainStorage.get(cpu);
            case FREEMAIN -> MainStorage.free(cpu);
            case XLATE -> translate(cpu);
            case CTD -> NumberText.serve(cpu, codePage);
            case ZSORT -> sort.serve(cpu);
            default -> throw SystemAbend.refusing(number, Svc.describe(number) + " is not supported here");
        }
    }

    /** XLATE. Register 0 has the address, with its top bit on to go from EBCDIC to ASCII; register 1 the length. */
    private void translate(Cpu cpu) {
        int address = cpu.address(0) & Integer.MAX_VALUE;
        byte[] bytes = cpu.storage().read(address, cpu.word(1));
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] =
                    cpu.word(0) < 0 ? latin1(codePage.decode(bytes[at])) : codePage.encode((char) (bytes[at] & 0xFF));
        }
        cpu.storage().write(address, bytes);
    }

    private static byte latin1(char character) {
        return (byte) (character > 0xFF ? '?' : character);
    }
}
