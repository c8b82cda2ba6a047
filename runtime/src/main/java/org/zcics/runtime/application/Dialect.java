package org.zcics.runtime.application;

import java.util.Locale;

/** Whose rules a program follows where zCICS and IBM's CICS differ. */
public enum Dialect {
    ZCICS,
    IBM;

    /** As users write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
