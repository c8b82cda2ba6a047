package org.zcics.services.svc;

import java.util.Locale;
import org.zcics.runtime.machine.Cpu;

/** What SVC 13 asks for: a code from 0 to 4095, and perhaps a dump. */
public record UserAbend(int code, boolean dump) {
    public static UserAbend of(Cpu cpu) {
        return new UserAbend(cpu.word(1) & 0xFFF, cpu.word(1) < 0);
    }

    /** The code as four decimal digits. */
    public String digits() {
        return String.format(Locale.ROOT, "%04d", code);
    }
}
