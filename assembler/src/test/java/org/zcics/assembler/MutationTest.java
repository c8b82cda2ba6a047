package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;

/** Whatever is done to a source, it gives a module or an error, never an exception. */
class MutationTest {
    private static final List<SourceFile> SOURCES = Cases.all();
    private static final Assembler ASSEMBLER = Cases.ASSEMBLER.withListing();
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "'",
            "\"",
            ",",
            "&",
            ".",
            "=",
            "*",
            "-",
            "+",
            "/",
            " ",
            "0",
            "L'",
            "L.",
            "&(",
            "()",
            "''",
            ":",
            "2147483647",
            "-2147483648",
            "65536",
            "\t",
            "é",
            "ß",
            "\0",
            " ".repeat(60) + "X");

    @Property(tries = 800, seed = "390", shrinking = ShrinkingMode.OFF)
    void mutatedSources(@ForAll long seed) {
        requireModuleOrError(mutant(new Random(seed)));
    }

    @Property(tries = 200, seed = "390")
    void arbitraryBytes(@ForAll byte[] content) {
        requireModuleOrError(SourceFile.decode("bytes.mlc", content));
    }

    private static void requireModuleOrError(SourceFile source) {
        Diagnostics diagnostics = new Diagnostics();

        Assembly assembly = ASSEMBLER.assemble(source, diagnostics);

        assertThat(assembly.module().isPresent()).as(diagnostics::render).isNotEqualTo(diagnostics.hasErrors());
    }

    private static SourceFile mutant(Random random) {
        List<String> lines = new ArrayList<>(pick(SOURCES, random).lines());
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            int index = random.nextInt(lines.size());
            String line = lines.get(index);
            String other = pick(pick(SOURCES, random).lines(), random);
            int at = random.nextInt(Math.min(line.length(), 40) + 1);
            String rest = line.substring(Math.min(line.length(), at + random.nextInt(3)));
            lines.set(
                    index,
                    switch (random.nextInt(6)) {
                        case 0 -> other;
                        case 1 -> line + "\n" + other;
                        case 2 -> line.substring(0, at);
                        case 3 -> line.substring(0, at) + other.substring(Math.min(at, other.length()));
                        default -> line.substring(0, at) + pick(PIECES, random) + rest;
                    });
        }
        return SourceFile.of("mutant.mlc", String.join("\n", lines));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
