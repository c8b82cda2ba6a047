package org.zcics.assembler.cics;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.application.Dialect;

/** Does for one source what CICS's translator does. A source that does not use CICS gets only DFHRESP and DFHVALUE. */
final class CicsExtension implements Extension {
    private final Dialect asked;
    private @Nullable CicsSource source;

    CicsExtension(Dialect asked) {
        this.asked = asked;
    }

    /** The dialect in which the source was assembled. */
    Dialect dialect() {
        return source == null ? asked : source.dialect();
    }

    @Override
    public void start(List<Statement> openCode, Context context) {
        SourceTraits traits = new SourceTraits(openCode, context.library(), context.diagnostics());
        source = new CicsSource(traits, traits.hasIbmForm() ? Dialect.IBM : asked);
    }

    @Override
    public boolean replace(Statement statement, Context context) {
        return !statement.isComment() && Objects.requireNonNull(source).replace(statement, context);
    }

    @Override
    public OptionalInt term(String function, String argument) {
        return NamedValues.of(function, argument);
    }

    @Override
    public List<String> termFunctions() {
        return NamedValues.FUNCTIONS;
    }
}
