package org.zcics.cobol.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A use of a paragraph's or section's name. It is resolved once the whole PROCEDURE DIVISION has been read. */
public final class ProcedureName {
    /** Paragraphs by their place in {@link Program.Body#paragraphs}. */
    public record Span(int first, int last) {}

    private @Nullable Span span;

    public void resolve(Span found) {
        span = found;
    }

    public Span span() {
        return Objects.requireNonNull(span);
    }
}
