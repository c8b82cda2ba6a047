package org.zcics.runtime.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Operand.Form;

class DescriptorTest {
    /** LINK PROGRAM('AB') COMMAREA(a field of 300 bytes) LENGTH(7) RESP(field) NOHANDLE, written out from the format. */
    private static final byte[] LINK =
            HexFormat.of().parseHex("0A110E02" + "0151C1C2" + "0212012C" + "03420007" + "FF10" + "FD00");

    @Test
    void decodesEachPartOfTheFormat() {
        Descriptor descriptor = Descriptor.decode(LINK, 0);
        assertThat(descriptor.command()).isSameAs(ProgramCommands.LINK);
        assertThat(descriptor.dialect()).isEqualTo(Dialect.IBM);
        assertThat(descriptor.length()).isEqualTo(LINK.length);
        assertThat(descriptor.operand(Option.PROGRAM).text()).isEqualTo("\u00C1\u00C2");
        assertThat(descriptor.operands())
                .extracting(Operand::form)
                .containsExactly(Form.TEXT, Form.ADDRESS, Form.CONSTANT, Form.ADDRESS, Form.ALONE);
        assertThat(descriptor.operands()).extracting(Operand::slot).containsExactly(-1, 0, -1, 1, -1);
        assertThat(descriptor.operand(Option.COMMAREA).value()).isEqualTo(300);
        assertThat(descriptor.operand(Option.LENGTH).value()).isEqualTo(7);
        assertThat(descriptor.operand(Option.RESP).value()).isEqualTo(Operand.UNKNOWN_LENGTH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0210",
                "00100E08",
                "03100E08",
                "02200E08",
                "0210FFFF",
                "03100E087F00",
                "03100E080142",
                "03100E0801F0"
            })
    void refusesWhatItDoesNotKnow(String hex) {
        assertThatThrownBy(() -> Descriptor.decode(HexFormat.of().parseHex(hex), 0))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Property(tries = 2000, seed = "254")
    void aDamagedOneIsRefusedOrStaysWithinItsBytes(@ForAll byte place, @ForAll byte value) {
        byte[] bytes = LINK.clone();
        bytes[Math.floorMod(place, bytes.length)] = value;
        try {
            assertThat(Descriptor.decode(bytes, 0).length()).isBetween(Descriptor.HEADER_LENGTH, bytes.length);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageContaining("descriptor");
        }
    }

    /** Load modules hold these codes, so a recorded line may only grow at its end. */
    @Test
    void noOptionHasChangedItsCode() throws IOException {
        List<String> rows = Stream.concat(LinkageCommands.ALL.stream(), CommandTable.all().stream())
                .map(command -> "%04X %s: %s"
                        .formatted(
                                command.function(),
                                command.name(),
                                command.parameters().stream()
                                        .map(parameter -> parameter.name() + "/"
                                                + parameter.kind().size() + " ")
                                        .collect(Collectors.joining())))
                .toList();
        Files.write(
                Path.of("target", "option-codes.txt"),
                rows.stream().map(String::strip).toList());
        assertThat(Files.readAllLines(Path.of("src/test/resources/option-codes.txt")))
                .isNotEmpty()
                .allMatch(recorded -> rows.stream().anyMatch(row -> row.startsWith(recorded + " ")));
    }
}
