package org.zcics.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream report = new ByteArrayOutputStream();

    /** Against a baseline that takes 10, with a limit of 2. */
    private boolean holds(double factor, Double... times) {
        Queue<Double> looks = new ArrayDeque<>(List.of(times));
        return Guard.holds(
                List.of(new Limit("work", "plain", 2)),
                factor,
                (benchmark, iterations) -> benchmark.equals("plain") ? 10 : looks.remove(),
                new PrintStream(report, true, UTF_8));
    }

    @Test
    void aRatioFailsOnlyIfItPassesItsLimitTwice() {
        assertThat(holds(1, 20.0)).isTrue();
        assertThat(holds(1, 50.0, 19.0)).isTrue();
        assertThat(report.toString(UTF_8)).doesNotContain("SLOW");
        assertThat(holds(1, 50.0, 21.0)).isFalse();
        assertThat(report.toString(UTF_8)).containsPattern("SLOW +2.100 +limit +2.000 +work / plain");
    }

    @Test
    void theFactorWidensTheLimit() {
        assertThat(holds(3, 60.0)).isTrue();
        assertThat(holds(3, 61.0, 61.0)).isFalse();
    }

    @Test
    void rowsMayHaveComments() throws IOException {
        Path file = Files.writeString(folder.resolve("limits.txt"), "# head\r\n\r\nA.b:size=1\tC.d 1.5 # why\r\n");
        assertThat(Limit.read(file)).containsExactly(new Limit("A.b:size=1", "C.d", 1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.b C.d", "A.b C.d x", "A.b C.d 0", "A.b C.d Infinity", "A.b C.d 1 2"})
    void aBadRowIsRefusedWithItsLine(String row) throws IOException {
        Path file = Files.writeString(folder.resolve("limits.txt"), "A.b C.d 1\n" + row);
        assertThatThrownBy(() -> Limit.read(file)).hasMessageContaining("limits.txt:2: a row is");
    }
}
