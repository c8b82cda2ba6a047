package org.zcics.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

/**
 * Each case states in its remarks what to expect: {@code =>} gives the bytes of that statement, continued in comments,
 * and {@code !!} the code of its diagnostic. No other line may have a diagnostic.
 */
class CasesTest {
    private static final Pattern BYTES = Pattern.compile("=> ([0-9A-F ]+)");
    private static final Pattern CODE = Pattern.compile("!! (\\w+)");

    @ParameterizedTest
    @MethodSource("org.zcics.assembler.Cases#all")
    void assemblesAsItsRemarksSay(SourceFile source) {
        Map<Integer, String> bytes = new TreeMap<>();
        List<String> codes = new ArrayList<>();
        int statement = 0;
        for (int line = 1; line <= source.lines().size(); line++) {
            statement = source.line(line).startsWith("*") ? statement : line;
            Matcher expected = BYTES.matcher(source.line(line));
            if (expected.find()) {
                bytes.merge(statement, expected.group(1).replace(" ", ""), String::concat);
            }
            Matcher code = CODE.matcher(source.line(line));
            if (code.find()) {
                codes.add(line + " " + code.group(1));
            }
        }
        Diagnostics diagnostics = new Diagnostics();

        Assembly assembly = Cases.ASSEMBLER.assemble(source, diagnostics);

        assertThat(diagnostics.all().stream()
                        .map(found -> found.position().outermost().line() + " "
                                + found.code().id()))
                .as(diagnostics::render)
                .containsExactlyInAnyOrderElementsOf(codes);
        assertThat(assembly.module().isPresent()).isEqualTo(codes.isEmpty());
        assertThat(assembly.module()
                        .map(module -> bytesByLine(module, assembly.sourceMap(), source))
                        .orElse(Map.of()))
                .containsAllEntriesOf(bytes);
    }

    private static Map<Integer, String> bytesByLine(LoadModule module, SourceMap map, SourceFile source) {
        Map<Integer, String> bytes = new TreeMap<>();
        for (SourceMap.Line line : map.lines()) {
            if (line.file().equals(source.fileName())) {
                String hex = HexFormat.of()
                        .withUpperCase()
                        .formatHex(module.image(), line.offset(), line.offset() + line.length());
                bytes.merge(line.number(), hex, String::concat);
            }
        }
        return bytes;
    }
}
