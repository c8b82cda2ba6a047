package org.zcics.assembler.resource;

import java.util.List;
import java.util.Locale;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.resource.Resources;
import org.zcics.runtime.text.CodePage;

/** Compiles all of an application's resource definitions together, since they refer to each other. */
public final class ResourceCompiler {
    private ResourceCompiler() {}

    /** Whether a file holds definitions: a {@code .csd}, an {@code .ams}, or an assembler source that is a table. */
    public static boolean accepts(SourceFile file) {
        return is(file, ".csd") || is(file, ".ams") || TableReader.isTable(file);
    }

    /** Tables are read before CSD statements, which may therefore alter them. Of no use if there are errors. */
    public static Resources compile(
            List<SourceFile> files, Library library, CodePage codePage, Diagnostics diagnostics) {
        Definitions definitions = new Definitions(codePage, diagnostics);
        Catalog catalog = new Catalog(diagnostics);
        FirstLoads loads = new FirstLoads(catalog, codePage, diagnostics);
        TableReader tables = new TableReader(definitions, catalog, library, diagnostics);
        files.stream().filter(file -> !is(file, ".csd") && !is(file, ".ams")).forEach(tables::read);
        files.stream().filter(file -> is(file, ".ams")).forEach(new AmsReader(catalog, loads, diagnostics)::read);
        files.stream().filter(file -> is(file, ".csd")).forEach(new CsdReader(definitions, diagnostics)::read);
        Resources.Builder resources = new Resources.Builder();
        catalog.addTo(resources);
        definitions.addTo(resources, catalog);
        loads.addTo(resources);
        return resources.build();
    }

    private static boolean is(SourceFile file, String extension) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
