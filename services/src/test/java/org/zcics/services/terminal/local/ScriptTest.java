package org.zcics.services.terminal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.services.terminal.EchoAttendant;

class ScriptTest {
    private final ExecutorService executor = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        executor.shutdownNow();
    }

    private String run(String text) {
        StringWriter out = new StringWriter();
        Script.parse("s", text).run(EchoAttendant.terminals(executor), new PrintWriter(out, true));
        return out.toString();
    }

    @Test
    void typesFillsAndShows() {
        String shown = run("""
                expect cursor 3 8   # a comment
                type "A ""#"" é"
                FILL "Town:" "Ur"
                press Enter
                expect no "Oslo"
                expect "ENTER" row 6
                show
                """);
        assertThat(shown.lines()).hasSize(26).contains(String.format("|%-80s|", " ENTER A \"#\" é/Ur"));
    }

    @Test
    void movesAndErases() {
        assertThat(run("move 4 10\npress erase-eof home tab backtab\ntype \"Z\"\npress f12\nshow"))
                .contains("PF12 Z/Ro ");
    }

    @Test
    void worksOneTerminalWhileAnotherIsBusy() {
        assertThat(run("press pf9\nawait \"Working\"\nterminal 2\nshow")).contains("Terminal DON1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    expect "Oslo"                 | s:1: error: "Oslo" is not on the screen
                    expect no "Rome" row 4        | s:1: error: "Rome" is on row 4
                    expect cursor 1 1             | s:1: error: the cursor is at row 3, column 8
                    move 1 3;type "A"             | s:2: error: the cursor is at row 1, column 3, which is not in an
                    fill "Name:" "12345678901"    | s:1: error: the field after "Name:" holds only 10 characters
                    fill "Rome" "A"               | s:1: error: no input field follows "Rome"
                    type "€"                      | s:1: error: a keyboard for IBM1047 has no key for U+20AC
                    timeout 1;press pf9           | s:2: error: the keyboard is still locked after 1 seconds
                    """)
    void aFailureNamesTheLineAndShowsTheScreen(String script, String message) {
        assertThatThrownBy(() -> run(script.replace(';', '\n')))
                .hasMessageStartingWith(message)
                .hasMessageContaining("| Terminal DON0");
    }

    @Test
    void anEmptyScriptDoesNotPass() {
        assertThatThrownBy(() -> Script.parse("s", "# nothing\n")).hasMessage("s: error: the script has no statements");
    }

    @Test
    void reportsEveryWrongStatementBeforeAnyRuns() {
        assertThatThrownBy(() -> Script.parse("s", "tipe \"A\"\n\npress pf25\nmove 25 1\ntype A\ntype \"A\nshow 2"))
                .hasMessageContainingAll(
                        "s:1:1: error: 'tipe' is not a statement",
                        "s:3:7: error: 'pf25' is not a key",
                        "s:4:6: error: expected a row, from 1 to 24",
                        "s:5:6: error: expected text in straight double quotes",
                        "s:6:6: error: the text has no closing quote",
                        "s:7:6: error: nothing more belongs");
    }
}
