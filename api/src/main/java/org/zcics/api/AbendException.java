package org.zcics.api;

import org.zcics.services.program.ExternalLink;
import org.zcics.services.region.AbendRecord;

/** A linked program abended, and its work since the last syncpoint is backed out. The message has the source line. */
public final class AbendException extends RegionException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final String program;

    AbendException(ExternalLink.Abended abend) {
        super(describe(abend), null);
        code = abend.code();
        program = abend.program();
    }

    private static String describe(ExternalLink.Abended abend) {
        String summary = abend.program() + " abended " + abend.code();
        AbendRecord detail = abend.detail();
        return detail == null
                ? summary
                : (summary + ": " + detail.cause() + "\n  at " + detail.place() + "\n  " + detail.source()).strip();
    }

    /** {@return the abend code, such as {@code ASRA}} */
    public String code() {
        return code;
    }

    /** {@return the program that abended, which may be one that the linked program called} */
    public String program() {
        return program;
    }
}
