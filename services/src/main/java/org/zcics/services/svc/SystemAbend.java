package org.zcics.services.svc;

import java.util.Locale;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.ProgramCheck;

/** An abend of the operating system's kind, as against one of CICS: it has a system code or a user code. */
public final class SystemAbend extends RuntimeException {
    /** System codes. */
    public static final int PROGRAM_NOT_FOUND = 0x806;

    public static final int NO_STORAGE = 0x80A;

    static final int BAD_STORAGE_REQUEST = 0x804;
    static final int FREEMAIN_OFF_BOUNDARY = 0x90A;
    static final int FREEMAIN_OF_FREE_STORAGE = 0xA0A;

    private static final long serialVersionUID = 1L;
    private static final int REFUSED_SVC = 0xF00;
    private static final int PROGRAM_CHECK = 0x0C0;
    private static final int OTHER_PROGRAM_CHECK = 0x0E0;

    private final boolean isUser;
    private final int number;
    private final boolean dump;

    private SystemAbend(boolean isUser, int number, boolean dump, String cause) {
        super(cause, null, false, false);
        this.isUser = isUser;
        this.number = number;
        this.dump = dump;
    }

    public static SystemAbend system(int number, String cause) {
        return new SystemAbend(false, number, false, cause);
    }

    public static SystemAbend user(int number, String cause) {
        return new SystemAbend(true, number, true, cause);
    }

    /** An SVC that cannot be served, at all or as it was asked. */
    public static SystemAbend refusing(int svc, String cause) {
        return system(REFUSED_SVC + svc, cause);
    }

    /** What SVC 13 asks for: register 1 has a code from 0 to 4095, and its top bit on for a dump. */
    static SystemAbend requested(Cpu cpu) {
        return new SystemAbend(true, cpu.word(1) & 0xFFF, cpu.word(1) < 0, "the program issued the ABEND macro");
    }

    public static SystemAbend of(ProgramCheck check) {
        int code = check.interruption().code();
        return system(code < 16 ? PROGRAM_CHECK + code : OTHER_PROGRAM_CHECK, String.valueOf(check.getMessage()));
    }

    public boolean isUser() {
        return isUser;
    }

    public int number() {
        return number;
    }

    public boolean wantsDump() {
        return dump;
    }

    /** Such as {@code S0C7} or {@code U0012}. */
    public String code() {
        return String.format(Locale.ROOT, isUser ? "U%04d" : "S%03X", number);
    }
}
