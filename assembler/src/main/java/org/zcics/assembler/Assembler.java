package org.zcics.assembler;

import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.link.Linker;
import org.zcics.assembler.link.ObjectModule;
import org.zcics.assembler.macro.Members;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.assembler.source.Statement;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;
import org.zcics.runtime.text.CodePage;

/** Assembles and links. Keep one for many programs: it parses each library macro once. Safe for several threads. */
public final class Assembler {
    record Settings(Members members, Characters characters, Clock clock, boolean listed) {}

    private final Settings settings;

    public Assembler(Library library) {
        this(new Settings(new Members(library), new Characters(CodePage.DEFAULT), defaultClock(), false));
    }

    private Assembler(Settings settings) {
        this.settings = settings;
    }

    /** SOURCE_DATE_EPOCH is the usual way to make a build that records its date reproducible. */
    private static Clock defaultClock() {
        String epoch = System.getenv("SOURCE_DATE_EPOCH");
        return epoch != null && epoch.matches("[0-9]{1,11}")
                ? Clock.fixed(Instant.ofEpochSecond(Long.parseLong(epoch)), ZoneOffset.UTC)
                : Clock.system(ZoneId.systemDefault());
    }

    /** An assembler that encodes character constants in {@code codePage}. */
    public Assembler withCodePage(CodePage codePage) {
        return new Assembler(new Settings(settings.members, new Characters(codePage), settings.clock, settings.listed));
    }

    /** An assembler that takes &SYSDATE and &SYSTIME from {@code clock}. */
    public Assembler withClock(Clock clock) {
        return new Assembler(new Settings(settings.members, settings.characters, clock, settings.listed));
    }

    /** An assembler that also gives a listing. */
    public Assembler withListing() {
        return new Assembler(new Settings(settings.members, settings.characters, settings.clock, true));
    }

    /** What a program is to take for the time at which it was compiled. */
    public Clock clock() {
        return settings.clock;
    }

    public Library library() {
        return settings.members.library();
    }

    /** Assembles one source that needs no extension. */
    public Assembly assemble(SourceFile source, Diagnostics diagnostics) {
        return assemble(List.of(source), () -> Extension.NONE, diagnostics);
    }

    /**
     * Assembles each source, and each routine that they call and the library holds, and links them into one module.
     * {@code extensions} is asked once for each, in that order.
     */
    public Assembly assemble(List<SourceFile> sources, Supplier<Extension> extensions, Diagnostics diagnostics) {
        Build build = new Build(extensions);
        sources.forEach(source -> build.add(source, null));
        return build.finish(sources.get(0), diagnostics);
    }

    /** As {@link #assemble}, for the statements that a compiler made of {@code source} with {@link Statement#of}. */
    public Assembly assembleGenerated(
            SourceFile source, List<Statement> statements, Supplier<Extension> extensions, Diagnostics diagnostics) {
        Build build = new Build(extensions);
        build.add(source, statements);
        return build.finish(source, diagnostics);
    }

    /** The making of one module. It has diagnostics of its own, so that other programs' errors do not stop it. */
    private final class Build {
        private final Supplier<Extension> extensions;
        private final Diagnostics findings = new Diagnostics();
        private final Linker linker = new Linker(findings);
        private final List<ObjectModule> objects = new ArrayList<>();
        private final Set<String> assembled = new HashSet<>();
        private final StringBuilder listing = new StringBuilder();
        private boolean complete = true;

        Build(Supplier<Extension> extensions) {
            this.extensions = extensions;
        }

        void add(SourceFile source, @Nullable List<Statement> generated) {
            assembled.add(source.memberName());
            Diagnostics own = new Diagnostics();
            Optional<ObjectModule> object = Optional.empty();
            try {
                object = run(source, generated, own);
            } catch (OutOfMemoryError e) {
                // All that this source had built is garbage by now.
                own.add(Fault.LIMIT.at(
                        source.at(1, 1), "this source needs more memory than Java was given; does a macro loop?"));
            }
            complete &= object.isPresent();
            own.sortByPosition();
            findings.addAll(own);
            object.ifPresent(objects::add);
            object.ifPresent(linker::add);
        }

        private Optional<ObjectModule> run(SourceFile source, @Nullable List<Statement> generated, Diagnostics own) {
            SourceAssembly assembly = new SourceAssembly(source, settings, extensions.get(), own);
            Optional<ObjectModule> object = assembly.run(generated);
            listing.append(settings.listed ? assembly.listing() + "\n" : "");
            return object;
        }

        Assembly finish(SourceFile main, Diagnostics diagnostics) {
            for (int index = 0; index < objects.size(); index++) {
                Linker.needs(objects.get(index)).forEach(this::bringIn);
            }
            if (complete) {
                linker.reportUnresolved();
            }
            Optional<LoadModule> module = findings.hasErrors() ? Optional.empty() : linker.link(main.at(1, 1));
            diagnostics.addAll(findings);
            if (settings.listed) {
                listing.append(module.isPresent() ? linker.map() : "");
                listing.append(findings.all().isEmpty() ? "" : "\nDiagnostics\n\n" + findings.render());
            }
            return new Assembly(module, module.isPresent() ? linker.sourceMap() : SourceMap.NONE, listing.toString());
        }

        private void bringIn(ObjectModule.Segment external) {
            try {
                if (!linker.defines(external.name()) && !assembled.contains(external.name())) {
                    library().routine(external.name()).ifPresent(routine -> add(routine, null));
                }
            } catch (UncheckedIOException e) {
                findings.add(Fault.UNREADABLE.at(external.position(), String.valueOf(e.getMessage())));
            }
        }
    }
}
