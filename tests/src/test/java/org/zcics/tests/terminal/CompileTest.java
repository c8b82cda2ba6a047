package org.zcics.tests.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;
import static org.zcics.tests.fixture.Invocation.zcicsc;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.application.Dialect;

class CompileTest {
    @TempDir
    Path folder;

    private Path sources;
    private Path jar;

    @BeforeEach
    void name() {
        sources = folder.resolve("src");
        jar = folder.resolve("out/app.jar");
    }

    private Path write(String name, String... lines) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, String.join("\n", lines));
    }

    private String image(String program) throws IOException {
        try (Application application = Application.open(jar)) {
            byte[] image = application.program(program).orElseThrow().module().image();
            return HexFormat.of().withUpperCase().formatHex(image);
        }
    }

    @Test
    void aJarOfAnotherTranslatorRunsWithAWarning() throws IOException {
        write("src/SEVEN.mlc", "SEVEN CSECT", " LA 15,7", " BR 14", " END");
        zcicsc("compile", sources, "-o", jar).succeeds();
        assertThat(zcics("exec", jar).err()).doesNotContain("warning");
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Path description = entries.getPath("zcics/programs/SEVEN/program.mf");
            Files.writeString(
                    description, Files.readString(description).replaceFirst("Translator: .*", "Translator: 1"));
        }

        zcics("exec", jar).fails(7, "will be interpreted", "compile its sources again");
    }

    @Test
    void findsSourcesInAnyFolderAndLetterCase() throws IOException {
        write("src/one.MLC", "ONE CSECT", " BR 14", " END");
        write("src/one.390", "its old output");
        write("src/deep/er/Two.Hlasm", "TWO CSECT", " BR 14", " END");
        write("src/.hidden/three.asm", "rubbish");
        write("src/notes.txt", "rubbish");
        zcicsc("compile", sources, sources.resolve("one.MLC"), "-o", jar).succeeds();
        try (Application application = Application.open(jar)) {
            assertThat(application.programNames()).containsExactly("ONE", "TWO");
        }
    }

    @Test
    void aCopyBookComesFromTheOwnFolderThenIncludesThenTheRest() throws IOException {
        write("src/a/P.asm", "P CSECT", " COPY X", " COPY Y", " COPY Z", " END");
        write("src/a/x.cpy", " DC X'01'");
        write("lib/x.cpy", " DC X'02'");
        write("lib/y.cpy", " DC X'03'");
        write("src/b/y.cpy", " DC X'04'");
        write("src/b/z.cpy", " DC X'05'");
        zcicsc("compile", sources, "-I", folder.resolve("lib"), "-o", jar).succeeds();
        assertThat(image("P")).startsWith("010305");
    }

    @Test
    void recordsTheCodePageAndDialect() throws IOException {
        write("src/P.asm", "P CSECT", " DC C'['", " END");
        zcicsc("compile", sources, "-o", jar).succeeds();
        assertThat(image("P")).startsWith("AD");
        zcicsc("compile", sources, "-o", jar, "--codepage", "cp037", "--dialect", "ibm")
                .succeeds();
        assertThat(image("P")).startsWith("BA");
        try (Application application = Application.open(jar)) {
            assertThat(application.codePage()).isEqualTo("IBM037");
            assertThat(application.program("P").orElseThrow().dialect()).isEqualTo(Dialect.IBM);
        }
    }

    @Test
    void theSameSourcesGiveTheSameJarFromAnyPath() {
        Path other = folder.resolve("other.jar");
        zcicsc("compile", RunTest.SOURCES, "-o", jar).succeeds();
        zcicsc("compile", RunTest.SOURCES.toAbsolutePath(), "-o", other).succeeds();
        assertThat(other).hasSameBinaryContentAs(jar);
    }

    @Test
    void reportsEveryErrorOfTheRunAndWritesNoJar() throws IOException {
        write("src/A.asm", "A CSECT", " L 1,NOWHERE", " BOGUS 1", " END");
        write("src/B.cbl", "       IDENTIFICATION DIVISION.");
        write("src/C.390", "1002");
        write("src/D.csd", "DEFINE TRANSACTION(TOOLONG) PROGRAM(A)");
        write("src/sub/a.mlc", "A CSECT", " END");
        zcicsc("compile", sources, "-o", jar)
                .fails(
                        1,
                        "A.asm:2:6: error: ",
                        "A.asm:3:2: error: ",
                        "B.cbl:1:",
                        "C.390: the load module is cut off",
                        "D.csd:1:",
                        "a.mlc:1:1: error: program A is also in",
                        "zcicsc: 6 errors");
        assertThat(jar).doesNotExist();
    }

    @Test
    void refusesWhatItCannotCompileOrWrite() throws IOException {
        Path text = write("src/notes.txt", "");
        zcicsc("compile", sources, "-o", jar).fails(1, "nothing to compile");
        zcicsc("compile", text, "-o", jar).fails(1, "notes.txt: not a source");
        zcicsc("compile", folder.resolve("absent"), "-o", jar).fails(1, "absent: no such file or folder");
        Path program = write("src/P.asm", "P CSECT", " BR 14", " END");
        zcicsc("compile", sources, "-o", program).fails(2, "must name a file that ends in .jar");
        zcicsc("compile", sources, "-o", text.resolve("app.jar")).fails(1, "cannot write");
        zcicsc("compile", sources, "-o", jar, "-I", text).fails(1, "notes.txt: not a folder");
        zcicsc("compile", sources, "-o", jar, "--codepage", "UTF-8").fails(2, "not a single-byte EBCDIC code page");
    }
}
