package org.zcics.tests.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.api.AbendException;
import org.zcics.api.Key;
import org.zcics.api.Region;
import org.zcics.api.RegionException;
import org.zcics.api.Terminal;
import org.zcics.tests.fixture.Sources;

class JavaApiTest {
    private static Region region;

    @BeforeAll
    static void start() {
        region = Region.start(Sources.resource("shipping/api"));
    }

    @AfterAll
    static void stop() {
        region.close();
    }

    private static Terminal form() {
        return region.terminal().type("FORM").press(Key.ENTER);
    }

    @Test
    void findsFieldsOfEachMapOnTheScreenByName() {
        Terminal terminal = form().expectCursor(5, 21);
        assertThat(terminal.field("title").text()).isEqualTo("Form");
        terminal.field("DAY").fill("31");
        terminal.field("MONTH").fill("12");
        terminal.field("ITEM(2)").fill("abc").field("ITEM(2)").fill("x");
        assertThat(terminal.row(5)).startsWith(" ".repeat(11) + "Date:    1231 ");
        assertThat(terminal.row(6).indexOf('x')).isEqualTo(15);
        terminal.field("ITEM(3)").select().expectCursor(6, 20);
    }

    @Test
    void findsFieldsByLabelAndPosition() {
        Terminal terminal = form().fill("Date:", "0704");
        assertThat(terminal.fieldAt(5, 23).text()).isEqualTo("0704");
        assertThat(terminal.fieldAfter("Total:").text()).isEqualTo("123");
        assertThat(terminal.fieldAfter("Total:").isInput()).isFalse();
        terminal.field("PIN").fill("9999").expectNo("9999");
    }

    @Test
    void eachFailureShowsTheScreen() {
        Terminal terminal = form();
        Map<String, ThrowingCallable> failures = Map.of(
                "field TOTAL shows \"123\", not \"12\"",
                        () -> terminal.field("TOTAL").expect("12"),
                "field TOTAL is not an input field",
                        () -> terminal.field("TOTAL").fill("1"),
                "field DAY holds only 2 characters", () -> terminal.field("DAY").fill("123"),
                "no field YEAR; it has DAY, ITEM(1), ",
                        () -> terminal.field("YEAR").text(),
                "\"Time:\" is not on the screen", () -> terminal.expect("Time:"),
                "\"Date:\" is on the screen", () -> terminal.expectNo("Date:"),
                "the cursor is at row 5, column 21, not at row 1", () -> terminal.expectCursor(1, 1));
        failures.forEach((message, call) -> assertThatThrownBy(call)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(message, "| Form "));
        assertThatThrownBy(() -> terminal.press(Key.CLEAR).field("DAY").text()).hasMessageContaining("no map");
        assertThatIllegalArgumentException().isThrownBy(() -> terminal.row(25));
    }

    @Test
    void passesContainers() {
        Map<String, byte[]> left = region.link("TURN", "PAIRS", Map.of("IN", region.encode("ab")));
        assertThat(left).containsOnlyKeys("IN", "OUT");
        assertThat(region.decode(left.get("OUT"))).isEqualTo("ba");
    }

    @Test
    void anAbendHasItsCodeAndSourceLine() {
        assertThatExceptionOfType(AbendException.class)
                .isThrownBy(() -> region.link("FAULT", ""))
                .withMessageContainingAll("FAULT abended ASRA", "FAULT.asm:2", "no such operation")
                .satisfies(abend -> assertThat(abend.code()).isEqualTo("ASRA"));
        assertThatThrownBy(() -> region.link("ABSENT", "")).hasMessageEndingWith("has no program ABSENT");
        assertThatIllegalArgumentException().isThrownBy(() -> region.link("TURN", "\u20AC"));
    }

    @Test
    void aRegionThatCannotStartSaysWhy(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("P.asm"), "P CSECT\n BOGUS 1\n END\n");
        assertThatExceptionOfType(RegionException.class)
                .isThrownBy(() -> Region.start(source))
                .withMessageContainingAll("1 error", "P.asm:2:2: error");
        assertThatThrownBy(() -> Region.start(folder.resolve("a.jar"))).hasMessageEndingWith("no such file or folder");
    }

    /** The tutorial's application, as zcicsc wrote it before jars had the names of fields. */
    @Test
    void runsAnEarlyJarOfFormatOne() {
        try (Region early = Region.start(Sources.resource("shipping/format-1.jar"))) {
            Terminal terminal = early.terminal().type("HELO").press(Key.ENTER);
            terminal.fill("Your name:", "Ada").press(Key.ENTER);
            assertThat(terminal.row(4)).contains("Hello, Ada");
        }
    }
}
