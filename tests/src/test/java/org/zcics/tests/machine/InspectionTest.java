package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;
import static org.zcics.tests.fixture.Invocation.zcicsc;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code zcicsc disassemble} and {@code --trace}. */
final class InspectionTest {
    @TempDir
    Path folder;

    @Test
    void aDisassemblyNamesInstructionsAndAddressConstants() throws URISyntaxException {
        Path module = folder.resolve("LITERAL.390");
        zcicsc("assemble", SelfModifyingCodeTest.resource("changing/LITERAL.mlc"), "-o", module)
                .succeeds();

        assertThat(zcicsc("disassemble", module).succeeds().out())
                .containsPattern("LR    12,15 +000000 18CF")
                .containsPattern("MVI   3\\(2\\),X'28' +000006 92282003")
                .containsPattern("BR    3 +00001A 07F3")
                .contains("AL4(X'1C'+MODULE)");
    }

    @Test
    void anyModuleDisassemblesToSourceThatGivesItAgain() throws IOException {
        Path original = folder.resolve("ORIGINAL.390");
        Path source = folder.resolve("AGAIN.mlc");
        Path again = folder.resolve("AGAIN.390");
        for (int seed = 0; seed < 25; seed++) {
            Files.write(original, RandomProgram.generate(seed).toBytes());

            Files.writeString(source, zcicsc("disassemble", original).succeeds().out());
            assertThat(zcicsc("assemble", source, "-o", again).err()).doesNotContain("error");

            assertThat(again).as("program %d", seed).hasSameBinaryContentAs(original);
        }
    }

    @Test
    void aForeignFileIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("NOTES.390"), "not a module");

        zcicsc("disassemble", file).fails(1, "NOTES.390: not a .390 load module");
    }

    @Test
    void aTraceShowsEachInstructionWithItsLineAndWhatItChanged() throws URISyntaxException {
        String trace = zcics("exec", SelfModifyingCodeTest.resource("changing/MIDDLE.mlc"), "--trace")
                .err();

        assertThat(trace)
                .containsPattern(
                        "MIDDLE\\+000002 +cc=0 41F00005 +LA    15,5\\(0,0\\) +MIDDLE.mlc:6 +LA    15,5\\R +R15=00000005")
                .containsPattern("MIDDLE\\+00000C +cc=0 1AFF +AR    15,15");
    }
}
