package org.zcics.assembler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;

/** The test programs, and an assembler that finds their library. */
final class Cases {
    static final Path FOLDER = Path.of("src/test/resources/org/zcics/assembler/cases");
    static final Assembler ASSEMBLER = new Assembler(new Library(List.of(FOLDER.resolve("library"))))
            .withClock(Clock.fixed(Instant.parse("2026-03-04T05:06:07Z"), ZoneOffset.UTC));

    private Cases() {}

    static List<SourceFile> all() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".mlc"))
                    .sorted()
                    .map(file -> named(file.getFileName().toString()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static SourceFile named(String name) {
        try {
            return SourceFile.decode(name, Files.readAllBytes(FOLDER.resolve(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static SourceFile source(String... lines) {
        return SourceFile.of("test.mlc", String.join("\n", lines));
    }

    static Diagnostics diagnose(SourceFile source) {
        Diagnostics diagnostics = new Diagnostics();
        ASSEMBLER.assemble(source, diagnostics);
        return diagnostics;
    }

    /** The module's image in hexadecimal, or the diagnostics if there is none. */
    static String image(SourceFile source, Extension extension) {
        Diagnostics diagnostics = new Diagnostics();
        return ASSEMBLER
                .assemble(List.of(source), () -> extension, diagnostics)
                .module()
                .map(module -> HexFormat.of().withUpperCase().formatHex(module.image()))
                .orElseGet(diagnostics::render);
    }
}
