package org.zcics.runtime.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.module.SourceMap;

class ApplicationTest {
    private static final LoadModule MODULE = new LoadModule(new byte[] {7, (byte) 0xFE}, 0, true, false, List.of());
    private static final SourceMap.Line LINE = new SourceMap.Line(0, 2, "A.mlc", 3, "\tBR 14  \\n £\n");

    @TempDir
    Path folder;

    private Path jar;

    private static void write(Path jar, String... programs) throws IOException {
        ApplicationBuilder builder = new ApplicationBuilder("IBM-037").resource("mapsets/M", new byte[] {9});
        for (String name : programs) {
            builder.program(
                    name, MODULE, new SourceMap(List.of(LINE)), Dialect.IBM, Map.of("p/" + name, new byte[] {1, 2}));
        }
        builder.write(jar);
    }

    @BeforeEach
    void writeJar() throws IOException {
        jar = folder.resolve("app.jar");
        write(jar, "B$", "A");
    }

    @Test
    void readsBackWhatWasPacked() throws IOException {
        try (Application application = Application.open(jar)) {
            assertThat(application.codePage()).isEqualTo("IBM-037");
            assertThat(application.programNames()).containsExactly("A", "B$");
            assertThat(application.program("C")).isEmpty();
            PackedProgram program = application.program("A").orElseThrow();
            assertThat(program.module().toBytes()).isEqualTo(MODULE.toBytes());
            assertThat(program.sourceMap().lines()).containsExactly(LINE);
            assertThat(program.dialect()).isEqualTo(Dialect.IBM);
            assertThat(program.translatedFiles().apply("p/A")).containsExactly(1, 2);
            assertThat(application.resourceNames("mapsets/")).containsExactly("mapsets/M");
            assertThat(application.resource("mapsets/M")).contains(new byte[] {9});
        }
    }

    @Test
    void theOrderOfPackingLeavesNoTrace() throws IOException {
        Path other = folder.resolve("other.jar");
        write(other, "A", "B$");
        assertThat(other).hasSameBinaryContentAs(jar);
    }

    @Test
    void anotherTranslatorsClassesAreLeftOut() throws IOException {
        edit("zcics/programs/A/program.mf", text -> text.replace("Translator: ", "Translator: 99"));
        try (Application application = Application.open(jar)) {
            PackedProgram program = application.program("A").orElseThrow();
            assertThat(program.translatedFiles().apply("p/A")).isNull();
            assertThat(program.module().toBytes()).isEqualTo(MODULE.toBytes());
        }
    }

    @Test
    void refusesAJarCutOffAnywhere() throws IOException {
        byte[] whole = Files.readAllBytes(jar);
        for (int length = 0; length < whole.length; length += 37) {
            Files.write(jar, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Application.open(jar)).hasMessage(jar + ": the jar is cut off or damaged");
        }
    }

    @Test
    void refusesForeignFilesAndLaterFormats() throws IOException {
        edit("META-INF/MANIFEST.MF", text -> text.replace("Format: 1", "Format: 2"));
        assertThatThrownBy(() -> Application.open(jar)).hasMessageStartingWith(jar + ": the jar has format 2");
        edit("META-INF/MANIFEST.MF", text -> "Manifest-Version: 1.0\n");
        assertThatThrownBy(() -> Application.open(jar)).hasMessageContaining("zcicsc did not make this jar");
        Files.writeString(jar, "hello");
        assertThatThrownBy(() -> Application.open(jar)).hasMessageContaining("it is not a jar");
    }

    @Test
    void namesADamagedProgramWhenItIsFirstRead() throws IOException {
        edit("zcics/programs/A/source.map", text -> "0\t2\n");
        try (Application application = Application.open(jar)) {
            assertThat(application.program("B$")).isPresent();
            assertThatThrownBy(() -> application.program("A")).hasMessageStartingWith(jar + ": program A is damaged");
        }
    }

    private void edit(String entry, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path file = zip.getPath(entry);
            Files.write(file, change.apply(Files.readString(file)).getBytes(UTF_8));
        }
    }
}
