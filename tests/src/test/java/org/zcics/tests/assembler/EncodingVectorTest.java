package org.zcics.tests.assembler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.zcics.assembler.Assembler;
import org.zcics.assembler.Assembly;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.SourceFile;
import org.zcics.runtime.instruction.Disassembler;

/** Statements, with the bytes that GNU as gives them. */
class EncodingVectorTest {
    private static final List<String> STATEMENTS = new ArrayList<>();
    private static final List<String> ENCODINGS = new ArrayList<>();

    @BeforeAll
    static void readVectors() throws IOException {
        try (InputStream stream =
                new GZIPInputStream(EncodingVectorTest.class.getResourceAsStream("/vectors/encodings.txt.gz"))) {
            new String(stream.readAllBytes(), UTF_8).lines().forEach(line -> {
                STATEMENTS.add(line.substring(0, line.indexOf('\t')));
                ENCODINGS.add(line.substring(line.indexOf('\t') + 1));
            });
        }
        assertThat(STATEMENTS).hasSize(3579);
    }

    @Test
    void everyStatementAssemblesToItsBytes() {
        requireEncodings(STATEMENTS);
    }

    @Test
    void everyEncodingDisassemblesToTextThatAssemblesToItAgain() {
        requireEncodings(ENCODINGS.stream()
                .map(hex -> Disassembler.statement(Long.parseLong(hex, 16) << (48 - 4 * hex.length()))
                        .orElse("NONE" + hex))
                .toList());
    }

    private static void requireEncodings(List<String> statements) {
        Diagnostics diagnostics = new Diagnostics();
        SourceFile source = SourceFile.of("vectors.mlc", " " + String.join("\n ", statements));

        Assembly assembly = new Assembler(new Library(List.of())).assemble(source, diagnostics);

        assertThat(diagnostics.render()).isEmpty();
        byte[] image = assembly.module().orElseThrow().image();
        assertThat(assembly.sourceMap().lines())
                .hasSameSizeAs(statements)
                .allSatisfy(line -> assertThat(HexFormat.of()
                                .withUpperCase()
                                .formatHex(image, line.offset(), line.offset() + line.length()))
                        .as(line.text())
                        .isEqualTo(ENCODINGS.get(line.number() - 1)));
    }
}
