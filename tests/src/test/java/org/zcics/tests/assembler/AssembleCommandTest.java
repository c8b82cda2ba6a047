package org.zcics.tests.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.cli.Zcicsc;
import org.zcics.runtime.module.LoadModule;

class AssembleCommandTest {
    private static final Path KERNELS = Path.of("../bench/kernels");

    private final StringWriter messages = new StringWriter();

    @TempDir
    private Path folder;

    private int assemble(Object... arguments) {
        PrintWriter writer = new PrintWriter(messages);
        return Zcicsc.run(
                writer,
                writer,
                Stream.concat(Stream.of("assemble"), Stream.of(arguments).map(Object::toString))
                        .toArray(String[]::new));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** The modules beside the kernels were made by z390. */
    @ParameterizedTest
    @ValueSource(strings = {"CALLS", "CRC", "LEDGER", "PARSE", "PATCH", "SIEVE", "SORT"})
    void aKernelAssemblesToItsModule(String name) {
        Path module = folder.resolve("out.390");

        assertThat(assemble(KERNELS.resolve(name + ".MLC"), "-o", module)).isZero();

        assertThat(module).hasSameBinaryContentAs(KERNELS.resolve(name + ".390"));
    }

    @Test
    void linksItsSourcesAndTheRoutinesThatTheyCall() throws IOException {
        Path main = write("main.mlc", "MAIN CSECT\n DC V(SECOND,THIRD)\n END");
        Path second = write("other.mlc", "SECOND CSECT\n DC C'[]'\nGO BR 14\n END GO");
        write("lib/third.ASM", "THIRD CSECT\n BR 14");
        Path output = folder.resolve("new/out.390");

        assertThat(assemble(main, second, "-I", folder.resolve("lib"), "--codepage", "IBM-037", "-o", output))
                .isZero();

        LoadModule module = LoadModule.parse("out.390", Files.readAllBytes(output));
        assertThat(module.image())
                .asHexString()
                .isEqualTo("0000000800000010" + "BABB07FE00000000" + "07FE000000000000");
        assertThat(module.entry()).isEqualTo(10);
        assertThat(module.relocations())
                .containsExactly(new LoadModule.Relocation(0, 4), new LoadModule.Relocation(4, 4));
    }

    @Test
    void errorsGiveAListingButNoModule() throws IOException {
        Path source = write("bad.mlc", " LR 1\n LR 1,X");

        assertThat(assemble(source, "-o", folder.resolve("bad.390"), "--listing", folder.resolve("bad.lst")))
                .isEqualTo(1);

        assertThat(messages.toString()).containsSubsequence("bad.mlc:1:6: error", "bad.mlc:2:7: error", "2 errors");
        assertThat(folder.resolve("bad.390")).doesNotExist();
        assertThat(folder.resolve("bad.lst")).content().contains("[ASM033]");
    }

    @Test
    void neverOverwritesASource() throws IOException {
        Path source = write("main.mlc", " BR 14");

        assertThat(assemble(source, "-o", source)).isEqualTo(2);
        assertThat(assemble(source, "-o", folder.resolve("main.390"), "--listing", source))
                .isEqualTo(2);

        assertThat(source).hasContent(" BR 14");
    }
}
