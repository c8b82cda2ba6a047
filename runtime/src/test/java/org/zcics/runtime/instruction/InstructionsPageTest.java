package org.zcics.runtime.instruction;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps {@code docs/instructions.md} in step with the table. */
final class InstructionsPageTest {
    private static final Path PAGE = Path.of("..", "docs", "instructions.md");
    /** A heading that ends with the name of a family, and the paragraph of mnemonics under it. */
    private static final Pattern LIST = Pattern.compile("(?m)^###? .* \\(`(\\w+)`\\)\\R\\R([A-Z0-9 \\r\\n]+)$");

    @Test
    void thePageListsEachFamily() throws IOException {
        Map<String, TreeSet<String>> listed = new TreeMap<>();
        for (Matcher list = LIST.matcher(Files.readString(PAGE)); list.find(); ) {
            listed.put(
                    list.group(1), new TreeSet<>(List.of(list.group(2).strip().split("\\s+", -1))));
        }
        Map<String, TreeSet<String>> families = InstructionTable.all().stream()
                .collect(groupingBy(Instruction::family, mapping(Instruction::name, toCollection(TreeSet::new))));
        assertThat(listed).containsExactlyInAnyOrderEntriesOf(families);
    }

    @Test
    void onlyTwoFamiliesDoNotRunAndThePageCountsTheRest() throws IOException {
        int running = 0;
        for (Instruction instruction : InstructionTable.all()) {
            Operation operation = instruction.semantics().operation();
            assertThat(operation == Operation.PRIVILEGED)
                    .as(instruction.name())
                    .isEqualTo(instruction.family().equals("privileged"));
            assertThat(operation == Operation.UNSUPPORTED)
                    .as(instruction.name())
                    .isEqualTo(instruction.family().equals("unsupported"));
            running += operation == Operation.PRIVILEGED || operation == Operation.UNSUPPORTED ? 0 : 1;
        }
        assertThat(Files.readString(PAGE)).contains("runs " + running + " instructions");
    }
}
