package org.zcics.compiler;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.Assembly;
import org.zcics.assembler.bms.CompiledMapset;
import org.zcics.assembler.bms.MapsetCompiler;
import org.zcics.assembler.cics.CicsTranslator;
import org.zcics.assembler.resource.ResourceCompiler;
import org.zcics.assembler.source.Code;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.cobol.CallStub;
import org.zcics.cobol.CobolCompiler;
import org.zcics.cobol.source.CopyBooks;
import org.zcics.jit.Translator;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.ApplicationBuilder;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.FieldName;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.module.FileFailures;
import org.zcics.runtime.module.FileFormatException;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;
import org.zcics.runtime.module.Z390Prolog;
import org.zcics.runtime.text.CodePage;

/** Turns sources into an application: mapsets first, since programs copy their symbolic maps. Files go in parallel. */
public final class Compilation {
    private static final Code DEFINED_TWICE = Code.error("APP002");
    private static final List<String> CALLABLE = List.of(".CBL", ".COB", ".MLC", ".ASM", ".HLASM");

    private enum Role {
        MAPSET,
        DEFINITIONS,
        PROGRAM,
        LOAD_MODULE,
        UNUSABLE
    }

    /** One file, and what was found wrong with it. One thread at a time has it. */
    private static final class Unit {
        final Path path;
        final Diagnostics diagnostics = new Diagnostics();
        Role role = Role.UNUSABLE;
        SourceFile source;

        /** The programs that a COBOL source calls by name. */
        Set<String> called = Set.of();

        /** A fault that has no place in a source. */
        @Nullable
        String failure;

        boolean isCobol() {
            return SourceKind.of(path) == SourceKind.COBOL;
        }

        Unit(Path path) {
            this.path = path;
            this.source = SourceFile.of(path.toString(), "");
        }
    }

    private interface Step {
        void apply(Unit unit) throws IOException;
    }

    private final SourceTree tree;
    private final List<Path> includes;
    private final Dialect dialect;
    private final CodePage codePage;
    private final Charset ebcdic;
    private final boolean translate;
    private final List<Unit> units;
    private final ApplicationBuilder application;
    private final Map<Path, Assembler> assemblers = new ConcurrentHashMap<>();
    private final Map<String, CompiledMapset> mapsets = new ConcurrentHashMap<>();

    /** Prints every finding to {@code messages}, and throws {@link IOException} if any is an error. */
    public static Application of(
            List<Path> paths,
            List<Path> includes,
            Dialect dialect,
            CodePage codePage,
            boolean translate,
            PrintWriter messages)
            throws IOException {
        requireFolders(includes);
        return new Compilation(SourceTree.of(paths), includes, dialect, codePage, translate)
                .run(messages)
                .build(paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }

    public static void requireFolders(List<Path> includes) throws NotDirectoryException {
        for (Path folder : includes) {
            if (!Files.isDirectory(folder)) {
                throw new NotDirectoryException(folder.toString());
            }
        }
    }

    private Compilation(SourceTree tree, List<Path> includes, Dialect dialect, CodePage codePage, boolean translate) {
        this.tree = tree;
        this.includes = includes;
        this.dialect = dialect;
        this.codePage = codePage;
        this.ebcdic = Charset.forName(codePage.name());
        this.translate = translate;
        this.units = new ArrayList<>(tree.files().stream().map(Unit::new).toList());
        this.application = new ApplicationBuilder(codePage.name());
    }

    private ApplicationBuilder run(PrintWriter err) throws IOException {
        inParallel(units, this::read);
        passOverCopyBooks();
        refuseSecondNames();
        inParallel(unitsOf(Role.MAPSET), this::compileMapset);
        assemblers.clear();
        for (List<Unit> programs = unitsOf(Role.PROGRAM); !programs.isEmpty(); programs = addCalled(programs)) {
            inParallel(programs, unit -> {
                if (unit.isCobol()) {
                    compileCobol(unit);
                } else {
                    assemble(unit);
                }
            });
        }
        inParallel(unitsOf(Role.LOAD_MODULE), this::load);
        report(compileDefinitions(), err);
        return application;
    }

    private List<Unit> unitsOf(Role role) {
        return units.stream().filter(unit -> unit.role == role).toList();
    }

    private static void inParallel(List<Unit> units, Step step) {
        units.parallelStream().forEach(unit -> apply(step, unit));
    }

    private static void inTurn(List<Unit> units, Step step) {
        units.forEach(unit -> apply(step, unit));
    }

    private static void apply(Step step, Unit unit) {
        try {
            step.apply(unit);
        } catch (IOException e) {
            unit.failure = FileFailures.describe(e);
        } catch (UncheckedIOException e) {
            unit.failure = FileFailures.describe(Objects.requireNonNull(e.getCause()));
        } catch (RuntimeException | StackOverflowError e) {
            throw new UncheckedIOException(
                    new IOException(unit.path + ": internal error: " + e + " (--debug shows where)", e));
        }
    }

    private void read(Unit unit) throws IOException {
        SourceKind kind = SourceKind.of(unit.path);
        if (kind == SourceKind.LOAD_MODULE) {
            unit.role = Role.LOAD_MODULE;
            return;
        }
        unit.source = SourceFile.read(unit.path, ebcdic);
        if (kind == SourceKind.COBOL) {
            unit.role = Role.PROGRAM;
        } else if (kind == SourceKind.DEFINITIONS) {
            unit.role = Role.DEFINITIONS;
        } else if (kind == SourceKind.MAPSET || MapsetCompiler.isMapset(unit.source)) {
            unit.role = Role.MAPSET;
        } else {
            unit.role = ResourceCompiler.accepts(unit.source) ? Role.DEFINITIONS : Role.PROGRAM;
        }
    }

    private void passOverCopyBooks() {
        List<SourceFile> cobol =
                units.stream().filter(Unit::isCobol).map(unit -> unit.source).toList();
        units.removeIf(unit -> unit.isCobol() && CopyBooks.isCopyBook(unit.source, cobol));
    }

    /** Adds the sources that COBOL programs call and that only the library has, and returns them. */
    private List<Unit> addCalled(List<Unit> callers) {
        Set<String> known = new HashSet<>();
        units.forEach(unit -> known.add(unit.source.memberName()));
        List<Unit> added = new ArrayList<>();
        inTurn(callers, caller -> {
            for (String name : caller.called) {
                if (known.add(name)) {
                    assemblerFor(caller).library().find(name, CALLABLE).ifPresent(source -> {
                        Unit unit = new Unit(Path.of(source.name()));
                        unit.source = source;
                        unit.role = Role.PROGRAM;
                        added.add(unit);
                    });
                }
            }
        });
        units.addAll(added);
        return added;
    }

    private void refuseSecondNames() {
        Map<String, Path> first = new HashMap<>();
        for (Unit unit : units) {
            if (unit.role != Role.DEFINITIONS && unit.role != Role.UNUSABLE) {
                String name = (unit.role == Role.MAPSET ? "mapset " : "program ") + unit.source.memberName();
                Path earlier = first.putIfAbsent(name, unit.path);
                if (earlier != null) {
                    unit.role = Role.UNUSABLE;
                    unit.diagnostics.report(
                            DEFINED_TWICE, unit.source.at(1, 1), name + " is also in " + earlier + "; rename one file");
                }
            }
        }
    }

    /** A source looks in its own folder, then in those of {@code -I}, then in the application's others. */
    private Assembler assemblerFor(Unit unit) {
        return assemblers.computeIfAbsent(SourceTree.folderOf(unit.path), own -> {
            Set<Path> folders = new LinkedHashSet<>(List.of(own));
            folders.addAll(includes);
            folders.addAll(tree.folders());
            Library library = new Library(List.copyOf(folders), ebcdic);
            if (unit.role == Role.PROGRAM) {
                addGenerated(library);
            }
            return new Assembler(library).withCodePage(codePage);
        });
    }

    private void addGenerated(Library library) {
        mapsets.forEach((name, mapset) -> {
            library.add(name, SourceFile.of(name + ".cpy", mapset.assemblerCopyBook()));
            CopyBooks.add(library, name, mapset.cobolCopyBook());
        });
        for (Unit unit : unitsOf(Role.PROGRAM)) {
            if (unit.isCobol()) {
                library.addRoutine(unit.source.memberName(), CallStub.of(unit.source.memberName()));
            }
        }
    }

    private void compileMapset(Unit unit) {
        String name = unit.source.memberName();
        new MapsetCompiler(assemblerFor(unit), dialect, codePage)
                .compile(unit.source, unit.diagnostics)
                .ifPresent(compiled -> {
                    mapsets.put(name, compiled);
                    application.resource(
                            Mapset.resourceName(name), compiled.mapset().toBytes());
                    application.resource(FieldName.RESOURCES + name, FieldName.toBytes(compiled.fieldNames()));
                });
    }

    private void assemble(Unit unit) {
        CicsTranslator cics = new CicsTranslator(dialect);
        Assembly assembly = assemblerFor(unit).assemble(List.of(unit.source), cics, unit.diagnostics);
        assembly.module().ifPresent(module -> pack(unit, module, assembly.sourceMap(), cics.dialect()));
    }

    private void compileCobol(Unit unit) {
        Set<String> ibmMapsets = new HashSet<>(mapsets.keySet());
        ibmMapsets.removeIf(
                name -> Objects.requireNonNull(mapsets.get(name)).mapset().dialect() != Dialect.IBM);
        new CobolCompiler(assemblerFor(unit), codePage, dialect, ibmMapsets)
                .compile(unit.source, unit.diagnostics)
                .ifPresent(compiled -> {
                    unit.called = compiled.called();
                    pack(unit, compiled.module(), compiled.sourceMap(), compiled.dialect());
                });
    }

    private void load(Unit unit) throws IOException {
        LoadModule module = LoadModule.parse(unit.path.toString(), Files.readAllBytes(unit.path));
        if (Z390Prolog.isIn(module)) {
            throw new FileFormatException(
                    unit.path.toString(),
                    "this CICS program was built with z390's macros, and works only in z390's region;"
                            + " compile its source instead");
        }
        pack(unit, module, SourceMap.NONE, dialect);
    }

    private void pack(Unit unit, LoadModule module, SourceMap sourceMap, Dialect written) {
        String name = unit.source.memberName();
        Map<String, byte[]> translation = translate ? Translator.translate(name, module, sourceMap) : Map.of();
        application.program(name, module, sourceMap, written, translation);
    }

    private Diagnostics compileDefinitions() throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        List<Unit> definitions = unitsOf(Role.DEFINITIONS);
        if (!definitions.isEmpty()) {
            List<SourceFile> sources =
                    definitions.stream().map(unit -> unit.source).toList();
            ResourceCompiler.compile(sources, assemblerFor(definitions.get(0)).library(), codePage, diagnostics)
                    .toEntries()
                    .forEach(application::resource);
        }
        return diagnostics;
    }

    private void report(Diagnostics ofDefinitions, PrintWriter err) throws IOException {
        Diagnostics all = new Diagnostics();
        units.forEach(unit -> all.addAll(unit.diagnostics));
        all.addAll(ofDefinitions);
        List<String> failures = units.stream()
                .map(unit -> unit.failure)
                .filter(Objects::nonNull)
                .toList();
        err.print(all.render());
        failures.forEach(err::println);
        err.flush();
        long errors =
                failures.size() + all.all().stream().filter(Diagnostic::isError).count();
        if (errors > 0) {
            throw new IOException(errors == 1 ? "1 error" : errors + " errors");
        }
    }
}
