package org.zcics.assembler.cics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.application.Dialect;

class CommandErrorsTest {
    private static final Path SOURCES = Path.of("src/test/resources/org/zcics/assembler/cics");
    private static final String EXPECTATION = "*> ";
    private static final Assembler ASSEMBLER = new Assembler(new Library(List.of()));

    private static List<Diagnostic> assemble(SourceFile source) {
        Diagnostics diagnostics = new Diagnostics();
        ASSEMBLER.assemble(List.of(source), new CicsTranslator(Dialect.ZCICS), diagnostics);
        return diagnostics.all();
    }

    @ParameterizedTest
    @ValueSource(strings = {"guide-errors.mlc", "other-errors.mlc", "ibm-errors.mlc"})
    void eachMistakeGivesItsOneDiagnostic(String name) throws IOException {
        List<String> lines = Files.readAllLines(SOURCES.resolve(name));
        List<Diagnostic> rest = new ArrayList<>(assemble(SourceFile.read(SOURCES.resolve(name))));
        List<String> missing = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index).startsWith(EXPECTATION)) {
                String[] wanted =
                        lines.get(index).substring(EXPECTATION.length()).split(" ", 2);
                int first = index + 2;
                int last = first;
                while (lines.get(last - 1).length() == 72) {
                    last++;
                }
                int end = last;
                rest.stream()
                        .filter(found -> found.position().line() >= first
                                && found.position().line() <= end
                                && found.code().id().equals(wanted[0])
                                && found.message().contains(wanted[1]))
                        .findFirst()
                        .ifPresentOrElse(rest::remove, () -> missing.add(first + ": " + wanted[1]));
            }
        }
        assertThat(Stream.concat(missing.stream(), rest.stream().map(Diagnostic::render)))
                .isEmpty();
    }

    @Property(tries = 30, seed = "254")
    void damagedCommandsGiveDiagnosticsAndNoException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = List.of("guide-errors.mlc", "ibm-errors.mlc").get(random.nextInt(2));
        char[] text = Files.readString(SOURCES.resolve(name)).toCharArray();
        String damage = "()', .=&*X0-";
        for (int count = text.length / 60; count > 0; count--) {
            int at = random.nextInt(text.length);
            text[at] = text[at] == '\n' ? '\n' : damage.charAt(random.nextInt(damage.length()));
        }
        assertThat(assemble(SourceFile.of(name, new String(text)))).isNotEmpty();
    }
}
