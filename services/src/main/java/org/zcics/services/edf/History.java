package org.zcics.services.edf;

import java.util.ArrayList;
import java.util.List;

/** The intercepts that can be shown again. The oldest go when there are too many, or they hold too much storage. */
final class History {
    private static final int MAXIMUM_COUNT = 1000;
    private static final int MAXIMUM_BYTES = 16 << 20;

    private final List<Intercept> intercepts = new ArrayList<>();
    private long bytes;

    void add(Intercept intercept) {
        intercepts.add(intercept);
        bytes += intercept.storage().length();
        while (intercepts.size() > MAXIMUM_COUNT || (bytes > MAXIMUM_BYTES && intercepts.size() > 1)) {
            bytes -= intercepts.remove(0).storage().length();
        }
    }

    int size() {
        return intercepts.size();
    }

    /** 0 is the latest. */
    Intercept back(int steps) {
        return intercepts.get(intercepts.size() - 1 - steps);
    }
}
