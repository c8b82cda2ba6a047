package org.zcics.tests.cobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.zcics.assembler.source.Diagnostic;
import org.zcics.tests.fixture.Sources;

/** Faulty and extreme sources get findings at their lines, and never an exception. */
class BadInputTest {
    private static final Pattern MARKED = Pattern.compile("\\*> (COB\\d+) (.*)");
    private static final int MUTANTS = Integer.getInteger("mutants", 40);
    private static final String DATA = "01 N PIC S9(4) COMP. 01 X PIC X(9). 01 T. 05 E PIC 9 OCCURS 9.";

    @Test
    void reportsEveryFaultInOneRunAndNothingElse() throws IOException {
        String source = Files.readString(Sources.resource("cobol/faults/FAULTS.cbl"));

        List<Diagnostic> found = Programs.findings(source).all();

        for (Diagnostic finding : found) {
            Matcher mark = MARKED.matcher(finding.position().text());
            assertThat(mark.find()).as(finding.render()).isTrue();
            assertThat(finding.render()).contains("[" + mark.group(1) + "]");
            assertThat(finding.message()).contains(mark.group(2));
        }
        assertThat(found.stream().map(finding -> finding.position().text()))
                .containsExactlyElementsOf(
                        source.lines().filter(MARKED.asPredicate()).toList());
    }

    static Stream<Arguments> beyondLimits() {
        return Stream.of(
                Arguments.of("255 nested", "IF N = 1\n".repeat(300) + "CONTINUE."),
                Arguments.of("255 nested", "COMPUTE N = " + "(\n".repeat(5000) + "1" + ")\n".repeat(5000) + "."),
                Arguments.of("255 nested", "IF " + "NOT (\n".repeat(5000) + "N = 1" + ")\n".repeat(5000) + "CONTINUE."),
                Arguments.of("255 nested", "MOVE " + "E (\n".repeat(5000) + "1" + ")\n".repeat(5000) + "TO N."),
                Arguments.of("500 operands", "COMPUTE N = 1" + " + N\n".repeat(600) + "."),
                Arguments.of("18 digits", "MOVE 1234567890123456789 TO N."));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("beyondLimits")
    void namesTheLimit(String limit, String procedure) {
        assertThat(Programs.findings(Programs.of(DATA, procedure)).render())
                .contains("the limit is " + limit, "COB009");
    }

    @Test
    void compilesWhatIsJustWithinTheLimits() {
        String procedure = "IF N = 1 CONTINUE ELSE\n".repeat(1000) + "IF N = 2\n".repeat(250) + "COMPUTE N = 1"
                + " + N\n".repeat(499) + ".\n"
                + "COMPUTE N = " + "N * (\n".repeat(250) + "1" + ")\n".repeat(250) + ".\n"
                + "MOVE " + "E (\n".repeat(100) + "1" + ")\n".repeat(100) + "TO N.";

        assertThat(Programs.findings(Programs.of(DATA, procedure)).render()).isEmpty();
    }

    /** The assembler must never see a statement that it objects to: its findings would mean nothing to the user. */
    @ParameterizedTest
    @MethodSource("org.zcics.tests.cobol.LanguageTest#all")
    void survivesMutation(Path program) throws IOException {
        List<String> words = List.of(Files.readString(program).split("(?<=[ \n(:])(?! )|(?=[):])|(?=\\.\n)", -1));
        Random random = new Random(program.getFileName().toString().hashCode());
        for (int count = 0; count < MUTANTS; count++) {
            String mutant = mutate(words, random);
            assertThatCode(() -> assertThat(Programs.findings(mutant).render()).doesNotContain("[ASM", "[LNK"))
                    .as(mutant)
                    .doesNotThrowAnyException();
        }
    }

    private static String mutate(List<String> words, Random random) {
        List<String> mutant = new ArrayList<>(words);
        int at = random.nextInt(words.size());
        String other = words.get(random.nextInt(words.size()));
        switch (random.nextInt(8)) {
            case 0 -> mutant.remove(at);
            case 1 -> mutant.add(at, other);
            case 2 ->
                mutant.subList(at, Math.min(at + random.nextInt(400), words.size()))
                        .clear();
            case 3 ->
                mutant.set(
                        at,
                        List.of("0 ", "-1 ", "99999999999 ", "1.5 ", "NULL ", "1.0E+70 ")
                                .get(random.nextInt(6)));
            default -> mutant.set(at, other);
        }
        return String.join("", mutant);
    }
}
