package org.zcics.assembler.macro;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.SourceFile;

/** The library's macros and copy books, each parsed once however many programs use it. Safe for several threads. */
public final class Members {
    private final Library library;
    private final Map<SourceFile, Body> bodies = new ConcurrentHashMap<>();
    private final Map<SourceFile, Optional<Macro>> macros = new ConcurrentHashMap<>();

    public Members(Library library) {
        this.library = library;
    }

    public Library library() {
        return library;
    }

    Body body(SourceFile member) {
        return bodies.computeIfAbsent(member, file -> new Body(Step.read(file)));
    }

    Optional<SourceFile> findCopyBook(String name) {
        return reading(() -> library.copyBook(name));
    }

    SourceFile copyBook(String name) {
        if (name.isEmpty()) {
            throw Fault.OPERAND_COUNT.because("COPY needs the name of a member");
        }
        return findCopyBook(name)
                .orElseThrow(() -> Fault.MISSING_MEMBER.because(
                        0,
                        "the copy book " + name + " is not in any -I folder"
                                + NearMiss.suggest(name, library.names())));
    }

    Optional<Macro> macro(String name) {
        return reading(() -> library.macro(name))
                .flatMap(member -> macros.computeIfAbsent(member, this::firstDefinition));
    }

    private static Optional<SourceFile> reading(Supplier<Optional<SourceFile>> search) {
        try {
            return search.get();
        } catch (UncheckedIOException e) {
            throw Fault.UNREADABLE.because(String.valueOf(e.getMessage()));
        }
    }

    private Optional<Macro> firstDefinition(SourceFile member) {
        Body body = body(member);
        for (int index = 0; index < body.steps().size(); index++) {
            Step step = body.steps().get(index);
            if (step.kind == Kind.MACRO) {
                if (body.link(index) == Body.NONE) {
                    throw Fault.MACRO_DEFINITION.because("the macro in " + member.name() + " has no MEND");
                }
                return Optional.of(define(body, index));
            }
            if (step.kind != Kind.COMMENT
                    && !List.of("TITLE", "PRINT", "SPACE", "EJECT").contains(step.statement.operation())) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The macro whose MACRO statement stands at {@code index}. */
    Macro define(Body body, int index) {
        List<Step> steps = new ArrayList<>();
        expandCopies(body.steps().subList(index + 1, body.link(index) + 1), steps, new ArrayDeque<>());
        return new Macro(steps);
    }

    /** A COPY that cannot be expanded stays in the definition, and is reported if it is ever reached. */
    private void expandCopies(List<Step> steps, List<Step> expanded, Deque<SourceFile> open) {
        for (Step step : steps) {
            Optional<SourceFile> member =
                    step.kind == Kind.COPY ? findCopyBook(step.statement.operands()) : Optional.empty();
            if (member.isEmpty()) {
                expanded.add(step);
            } else if (open.contains(member.get())) {
                throw Fault.COPY_CYCLE.because("the copy book " + member.get().memberName() + " copies itself");
            } else {
                // The COPY's own sequence symbol stays; counting it also bounds a tree of empty members.
                expanded.add(new Step(step.statement.with(step.statement.name(), "ANOP", ""), step.findings));
                open.push(member.get());
                Limit.CALL_DEPTH.check(open.size());
                expandCopies(body(member.get()).steps(), expanded, open);
                open.pop();
            }
            Limit.STATEMENTS.check(expanded.size());
        }
    }
}
