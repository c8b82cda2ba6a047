package org.zcics.tests.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.zcics.tests.fixture.Invocation.zcicsc;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.machine.Translation;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Swap;
import org.zcics.services.terminal.local.Operator;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

class SwapTest {
    @TempDir
    static Path folder;

    private static Path oldJar;
    private static Path newJar;

    @BeforeAll
    static void compile() throws IOException {
        oldJar = compile("OLD", "");
        newJar = compile("NEW", "DEFINE TRANSACTION(MORE) PROGRAM(SAY)\nDEFINE TDQUEUE(LOGS) TYPE(INTRA)");
    }

    private static Path compile(String word, String definitions) throws IOException {
        Path own = Files.createDirectory(folder.resolve(word));
        Files.writeString(own.resolve("WORD.cpy"), "&WORD SETC '" + word + "'\n");
        Files.writeString(own.resolve("more.csd"), "DEFINE TRANSACTION(WAIT) PROGRAM(WAITER)\n" + definitions);
        Path jar = folder.resolve(word + ".jar");
        zcicsc("compile", Sources.resource("shipping/swap"), own, "-o", jar).succeeds();
        return jar;
    }

    private static Swap swap(TestRegion region, Path jar) throws IOException {
        try (Application next = Application.open(jar)) {
            return Swap.into(region.region(), next);
        }
    }

    private static InstalledProgram program(TestRegion region, String name) {
        return Objects.requireNonNull(region.region().programs().find(name));
    }

    @Test
    void aRunningTaskKeepsEvenTheProgramsAndMapsThatItHasNotUsedYet() throws IOException {
        try (Application first = Application.open(oldJar);
                TestRegion region = new TestRegion(first)) {
            Operator early = region.operator().type("WAIT").press(Aid.ENTER).await("WAITING");
            InstalledProgram.Copy unchanged = program(region, "WAITER").copy();

            Swap swap = swap(region, newJar);
            assertThat(swap.made())
                    .containsExactly("program SAY (changed)", "mapset SAYSET (changed)", "transaction MORE (new)");
            assertThat(swap.waiting()).containsExactly("TD queue LOGS (new)");
            assertThat(program(region, "WAITER").copy()).isSameAs(unchanged);

            List<String> late = region.operator().type("MORE").press(Aid.ENTER).rows();
            assertThat(late.get(0)).contains("NEW MAP NEW CODE");
            assertThat(early.press(Aid.ENTER).rows().get(0)).contains("OLD MAP OLD CODE");
        }
    }

    @Test
    void whatIsReplacedIsLetGo() throws IOException {
        List<Application> reopened = new ArrayList<>();
        List<WeakReference<Translation>> replaced = new ArrayList<>();
        try (Application first = Application.open(oldJar);
                TestRegion region = new TestRegion(
                        first,
                        settings -> settings.newCopies(() -> {
                            reopened.add(Application.open(oldJar));
                            return reopened.get(reopened.size() - 1);
                        }))) {
            Operator operator = region.operator();
            for (int round = 0; round < 10; round++) {
                swap(region, newJar);
                operator.press(Aid.CLEAR)
                        .type("MORE")
                        .press(Aid.ENTER)
                        .await("NEW CODE")
                        .rows();
                replaced.add(new WeakReference<>(
                        program(region, "SAY").copy().program().translation()));
                region.region().programs().newCopy(program(region, "SAY"));
                operator.press(Aid.CLEAR)
                        .type("MORE")
                        .press(Aid.ENTER)
                        .await("OLD CODE")
                        .rows();
            }
            System.gc();
            assertThat(replaced).allMatch(translation -> translation.refersTo(null));
            assertThat(reopened)
                    .hasSize(10)
                    .allSatisfy(closed -> assertThatIllegalStateException().isThrownBy(closed::programNames));
        }
    }
}
