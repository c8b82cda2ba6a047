package org.zcics.tests.cobolcics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.CheckedCommand;
import org.zcics.runtime.command.Command;
import org.zcics.runtime.command.CommandTable;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Parameter;
import org.zcics.runtime.command.Word;
import org.zcics.tests.fixture.Sources;

/** Writes each option of each command, with the others that it needs, into one COBOL program. */
class WholeTableTest {
    private static final int MOST_COMPANIONS = 5;

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void everyOptionOfEveryCommandCompiles(Dialect dialect, @TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder("""
                ID DIVISION. PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
                01 HALF PIC S9(4) COMP. 01 WORD PIC S9(8) COMP. 01 PLACE POINTER. 01 CHARS PIC X(64).
                PROCEDURE DIVISION. TARGET.
                """);
        List<String> unwritten = new ArrayList<>();
        for (Command command : CommandTable.all()) {
            for (Parameter option : command.parameters().isEmpty() ? Command.COMMON : command.parameters()) {
                Set<String> words = new LinkedHashSet<>(List.of(command.name().split(" ", -1)));
                words.add(option.name());
                if (complete(command, words, dialect, MOST_COMPANIONS)) {
                    source.append("EXEC CICS");
                    words.forEach(word -> source.append(' ').append(word).append(argument(command, words, word)));
                    source.append(" END-EXEC\n");
                } else {
                    unwritten.add(command + " " + option.name());
                }
            }
        }
        assertThat(unwritten).isEmpty();
        Files.writeString(folder.resolve("P.cbl"), source + ".");
        Sources.Report report = Sources.report(folder, "--dialect", dialect.toString());
        assertThat(report.status()).as(report.messages()).isZero();
    }

    /** Adds options that the rules ask for, until the table accepts the command. */
    private static boolean complete(Command command, Set<String> words, Dialect dialect, int room) {
        CheckedCommand checked = new CheckedCommand(
                words.stream()
                        .map(word -> new Word(
                                word,
                                argument(command, words, word).isEmpty() ? new Word.Alone() : new Word.Field(1, false)))
                        .toList(),
                dialect);
        if (checked.command().isPresent() || room == 0) {
            return checked.command().isPresent();
        }
        List<String> named = List.of(checked.problems().get(0).message().split("[ ,]", -1));
        for (Parameter other : command.parameters()) {
            if (named.contains(other.name()) && words.add(other.name())) {
                if (complete(command, words, dialect, room - 1)) {
                    return true;
                }
                words.remove(other.name());
            }
        }
        return false;
    }

    private static String argument(Command command, Set<String> words, String word) {
        if (word.equals(words.iterator().next()) || command.parameter(word) == null) {
            return "";
        }
        Kind kind = Objects.requireNonNull(command.parameter(word)).kind();
        return switch (kind.type()) {
            case FLAG -> "";
            case LABEL -> "(TARGET)";
            case POINTER -> "(PLACE)";
            case NUMBER, CVDA, TIME -> kind.size() == Short.BYTES ? "(HALF)" : "(WORD)";
            case CHARACTERS, BYTE, DATA, FIELD -> "(CHARS)";
        };
    }
}
