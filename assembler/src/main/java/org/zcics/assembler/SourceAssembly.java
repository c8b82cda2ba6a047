package org.zcics.assembler;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.link.ObjectModule;
import org.zcics.assembler.macro.Expander;
import org.zcics.assembler.ordinary.OrdinaryAssembly;
import org.zcics.assembler.ordinary.TermFunctions;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;

/** The assembly of one source: it joins macro expansion, the extension and ordinary assembly. */
final class SourceAssembly implements Extension.Context, Extension.Symbols {
    private final Library library;
    private final Extension extension;
    private final Diagnostics diagnostics;
    private final OrdinaryAssembly ordinary;
    private final Expander expander;

    /** Where the statement that the extension is being offered stands. */
    private Position offered;

    SourceAssembly(SourceFile source, Assembler.Settings settings, Extension extension, Diagnostics diagnostics) {
        this.extension = extension;
        this.diagnostics = diagnostics;
        library = settings.members().library();
        TermFunctions functions = new TermFunctions(extension.termFunctions(), extension::term);
        ordinary = new OrdinaryAssembly(source, settings.characters(), functions, settings.listed(), diagnostics);
        expander = new Expander(
                source, settings.members(), ordinary, settings.characters(), settings.clock(), diagnostics);
        offered = source.at(1, 1);
    }

    /** Assembles {@code generated}, or the source's own statements if that is null. Empty if a limit was reached. */
    Optional<ObjectModule> run(@Nullable List<Statement> generated) {
        extension.start(generated == null ? expander.open() : expander.open(generated), this);
        boolean ended = expander.run(statement -> {
            offered = statement.position();
            return extension.replace(statement, this);
        });
        return ended ? Optional.of(ordinary.finish()) : Optional.empty();
    }

    String listing() {
        return ordinary.listing();
    }

    @Override
    public void emit(Statement statement) {
        expander.emit(statement);
    }

    @Override
    public void emit(String name, String operation, String operands) {
        expander.emit(Statement.of(offered, name, operation, operands));
    }

    @Override
    public void copy(SourceFile member) {
        expander.emitCopy(member, offered);
    }

    @Override
    public void emitLater(Function<Extension.Symbols, List<Statement>> generator) {
        Statement cause = Statement.of(offered, "", "ANOP", "");
        expander.emit(offered, () -> ordinary.defer(cause, () -> generator.apply(this)));
    }

    @Override
    public Extension.Symbols symbols() {
        return this;
    }

    @Override
    public Library library() {
        return library;
    }

    @Override
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    @Override
    public Optional<Extension.Attributes> describe(String expression) {
        return ordinary.describe(expression, expander::lookAhead)
                .map(found -> new Extension.Attributes(
                        found.facts().type(), found.facts().length(), found.value()));
    }

    @Override
    public boolean isDefined(String name) {
        return ordinary.isDefined(name.toUpperCase(Locale.ROOT));
    }
}
