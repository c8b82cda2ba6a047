package org.zcics.tests.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.tests.fixture.Invocation;

/** Each program in {@code changing/} says in its second line what it returns. */
final class SelfModifyingCodeTest {
    static Path resource(String name) throws URISyntaxException {
        return Path.of(SelfModifyingCodeTest.class.getResource(name).toURI());
    }

    static List<Path> programs() throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.list(resource("changing"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void bothEnginesSeeTheChange(Path program) throws IOException {
        int expected = Integer.parseInt(Files.readAllLines(program).get(1).replaceAll("\\D", ""));

        Invocation translated = zcics("exec", program, "--stats");

        assertThat(translated.status()).as(translated.err()).isEqualTo(expected);
        assertThat(translated.err()).doesNotContain(" 0.00% translated");
        assertThat(zcics("exec", program, "--interpret").status()).isEqualTo(expected);
    }

    @Test
    void onlyTheChangedBlockIsInterpreted() throws URISyntaxException {
        Invocation run = zcics("exec", resource("ONEBLOCK.mlc"), "--stats");

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains("99.9", "2 interpreted (0.00%): the program stored into this code")
                .contains("3 interpreted (0.01%): a store into code");
    }

    @Test
    void aPatchedLengthOrMaskStaysTranslated() throws URISyntaxException {
        for (String name : List.of("changing/LENGTH.mlc", "changing/MASK.mlc")) {
            assertThat(zcics("exec", resource(name), "--stats").err()).doesNotContain("stored into", "store into");
        }
    }
}
