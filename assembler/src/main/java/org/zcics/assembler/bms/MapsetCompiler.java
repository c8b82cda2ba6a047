package org.zcics.assembler.bms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.Mapset;
import org.zcics.runtime.text.CodePage;

/** Compiles mapsets. The assembler reads the source, so a mapset may use COPY, EQU, macros and conditional assembly. */
public final class MapsetCompiler {
    private static final Pattern DEFINES_MAPS =
            Pattern.compile("(?:[^*. ]\\S*)? +DFHM(?:SD|DI)(?: .*)?", Pattern.CASE_INSENSITIVE);

    private final Assembler assembler;
    private final Dialect dialect;
    private final CodePage codePage;

    /** {@code dialect} applies to each mapset that has no form of IBM's alone. */
    public MapsetCompiler(Assembler assembler, Dialect dialect, CodePage codePage) {
        this.assembler = assembler;
        this.dialect = dialect;
        this.codePage = codePage;
    }

    /** Whether an assembler source is a mapset and not a program. */
    public static boolean isMapset(SourceFile source) {
        return source.lines().stream().anyMatch(DEFINES_MAPS.asMatchPredicate());
    }

    /** The mapset, under the name of its file; empty if there were errors. */
    public Optional<CompiledMapset> compile(SourceFile source, Diagnostics diagnostics) {
        Diagnostics own = new Diagnostics();
        CompiledMapset compiled = build(source, readMacros(source, own), own);
        diagnostics.addAll(own);
        return own.hasErrors() ? Optional.empty() : Optional.of(compiled);
    }

    private List<Macro> readMacros(SourceFile source, Diagnostics diagnostics) {
        List<Macro> macros = new ArrayList<>();
        Extension collector = (statement, context) -> {
            if (statement.operation().equals("END")) {
                // The module is thrown away, but the linker wants a byte in it, and END may name the mapset.
                context.emit("DFHMAPS", "CSECT", "");
                context.emit("", "DC", "X'00'");
                context.emit("", "END", "");
                return true;
            }
            Optional<MacroKind> kind = MacroKind.of(statement.operation());
            kind.ifPresent(found -> macros.add(new Macro(found, statement, context.symbols(), diagnostics)));
            return kind.isPresent();
        };
        assembler.assemble(List.of(source), () -> collector, diagnostics);
        return macros;
    }

    private CompiledMapset build(SourceFile source, List<Macro> macros, Diagnostics diagnostics) {
        boolean mlcFile = source.fileName().toUpperCase(Locale.ROOT).endsWith(".MLC");
        Dialect found = MapsetDialect.of(macros, mlcFile, dialect);
        List<MapBuilder> maps = buildMaps(macros, found);
        if (maps.isEmpty() && !diagnostics.hasErrors()) {
            diagnostics.report(Codes.MISPLACED, source.at(1, 1), "this mapset has no map: it needs a DFHMDI");
        }
        Optional<Macro> header = macros.stream()
                .limit(1)
                .filter(macro -> macro.kind() == MacroKind.DFHMSD)
                .findFirst();
        List<SymbolicMap> symbolic = maps.stream().map(MapBuilder::symbolic).toList();
        return new CompiledMapset(
                new Mapset(
                        source.memberName(),
                        found,
                        maps.stream().map(MapBuilder::physical).toList()),
                maps.stream().flatMap(map -> map.fieldNames().stream()).toList(),
                AssemblerCopyBook.of(header.map(Macro::name).orElse(""), symbolic, found),
                CobolCopyBook.of(header.map(macro -> macro.text("BASE")).orElse(""), symbolic, found));
    }

    private List<MapBuilder> buildMaps(List<Macro> macros, Dialect found) {
        List<MapBuilder> maps = new ArrayList<>();
        Set<String> names = new HashSet<>();
        MapOptions options = MapOptions.DEFAULTS;
        boolean ended = false;
        for (Macro macro : macros) {
            if (ended) {
                macro.report(Codes.MISPLACED, "the mapset has ended with TYPE=FINAL; a file holds one mapset");
                break;
            } else if (macro.kind() == MacroKind.DFHMDI) {
                if (!names.add(macro.name())) {
                    macro.reportName("the mapset already has a map " + macro.name());
                }
                maps.add(new MapBuilder(macro, options, found, codePage));
            } else if (macro.kind() == MacroKind.DFHMDF && maps.isEmpty()) {
                macro.report(Codes.MISPLACED, "a field must follow the DFHMDI of its map");
            } else if (macro.kind() == MacroKind.DFHMDF) {
                maps.get(maps.size() - 1).add(macro);
            } else if (macro.words("TYPE").contains("FINAL")) {
                ended = true;
            } else if (macros.indexOf(macro) > 0) {
                macro.report(Codes.MISPLACED, "only the first DFHMSD starts a mapset; the last one needs TYPE=FINAL");
            } else {
                if (macro.name().isEmpty()) {
                    macro.reportName("DFHMSD needs the name of the mapset, starting in column 1");
                }
                options = options.overriddenBy(macro, found, codePage);
            }
        }
        return maps;
    }
}
