package org.zcics.assembler.cics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Extension;
import org.zcics.runtime.application.Dialect;

/** Gives each source of one module its {@link Extension}, and remembers the dialect of the first. */
public final class CicsTranslator implements Supplier<Extension> {
    private final Dialect asked;
    private @Nullable CicsExtension first;

    /** A form that only IBM's CICS has overrides {@code asked}. */
    public CicsTranslator(Dialect asked) {
        this.asked = asked;
    }

    @Override
    public Extension get() {
        CicsExtension extension = new CicsExtension(asked);
        first = first == null ? extension : first;
        return extension;
    }

    /** The module's dialect, once it has been assembled. */
    public Dialect dialect() {
        return first == null ? asked : first.dialect();
    }
}
