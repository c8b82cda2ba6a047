package org.zcics.services.batch;

import java.util.Locale;
import org.zcics.runtime.machine.ProgramCheck;
import org.zcics.services.svc.UserAbend;

/** Ends the job, unless an ESTAE routine recovers. */
final class Abend extends RuntimeException {
    /** System codes. */
    static final int BAD_STORAGE_REQUEST = 0x804;

    static final int PROGRAM_NOT_FOUND = 0x806;
    static final int NO_STORAGE = 0x80A;
    static final int FREEMAIN_OFF_BOUNDARY = 0x90A;
    static final int FREEMAIN_OF_FREE_STORAGE = 0xA0A;
    /** Plus the number of the SVC. */
    static final int UNSUPPORTED_SVC = 0xF00;

    private static final long serialVersionUID = 1L;
    private static final int PROGRAM_CHECK = 0x0C0;
    private static final int OTHER_PROGRAM_CHECK = 0x0E0;

    private final boolean isUser;
    private final int number;
    private final boolean dump;

    private Abend(boolean isUser, int number, boolean dump, String cause) {
        super(cause, null, false, false);
        this.isUser = isUser;
        this.number = number;
        this.dump = dump;
    }

    static Abend system(int number, String cause) {
        return new Abend(false, number, false, cause);
    }

    static Abend of(UserAbend request) {
        return new Abend(true, request.code(), request.dump(), "the program issued ABEND");
    }

    static Abend of(ProgramCheck check) {
        int code = check.interruption().code();
        return system(code < 16 ? PROGRAM_CHECK + code : OTHER_PROGRAM_CHECK, String.valueOf(check.getMessage()));
    }

    int number() {
        return number;
    }

    boolean wantsDump() {
        return dump;
    }

    String code() {
        return String.format(Locale.ROOT, isUser ? "U%04d" : "S%03X", number);
    }
}
