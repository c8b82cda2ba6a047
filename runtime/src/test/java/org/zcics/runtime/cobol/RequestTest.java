package org.zcics.runtime.cobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.SharedStorage;

/** Compiled programs hold these bytes, so they must keep their meaning. */
class RequestTest {
    private static final Request REQUEST = new Request(
            Routine.COMPUTE,
            Routine.ROUNDED,
            List.of((byte) 0, (byte) 2),
            List.of(new Request.Argument(FieldType.packed(7, 2), true, false)));
    private static final String STORED =
            "01070002" + "00000013" + "00020002" + "01" + "060100000004000700020000" + "0000";

    private static Request read(String hex) {
        AddressSpace space = new AddressSpace(1 << 20, new SharedStorage(0));
        int address = space.allocate(hex.length());
        space.storage().write(address, HexFormat.of().parseHex(hex));
        return Request.at(space.storage(), address);
    }

    @Test
    void keepsItsStoredForm() {
        assertThat(HexFormat.of().formatHex(REQUEST.encode())).isEqualTo(STORED);
        assertThat(read(STORED)).isEqualTo(REQUEST);
    }

    @Test
    void keepsItsCodes() {
        assertThat(Arrays.toString(Routine.values()))
                .startsWith("[ENTER, LEAVE, STOP_RUN, FIND, CANCEL, EXTERNAL, MOVE, COMPUTE, COMPARE_NUMBERS,"
                        + " COMPARE_TEXT, TEST_CLASS, REPEAT, DISPLAY, STRING, UNSTRING, INSPECT, RANGE_ERROR,"
                        + " FUNCTION, SEARCH");
        assertThat(Arrays.toString(FieldType.Kind.values()))
                .startsWith("[GROUP, ALPHANUMERIC, ALPHABETIC, TEXT_EDITED, NUMERIC_EDITED, ZONED, PACKED, BINARY,"
                        + " NATIVE, FLOAT, INDEX, POINTER, DECIMAL");
        assertThat(Arrays.toString(FieldType.Sign.values()))
                .startsWith("[NONE, TRAILING, LEADING, TRAILING_SEPARATE, LEADING_SEPARATE");
        assertThat(Arrays.toString(Operator.values())).startsWith("[OPERAND, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER");
        assertThat(Arrays.toString(Phrase.values()))
                .startsWith("[SOURCE, DELIMITER, ALL_DELIMITER, INTO, DELIMITER_IN, COUNT_IN, TALLY, CHARACTERS, ALL,"
                        + " LEADING, FIRST, CONVERTING, BY, BEFORE, AFTER");
    }

    @Test
    void refusesWhatALaterReleaseWrote() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("02" + STORED.substring(2)))
                .withMessageContaining("version 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("017F" + STORED.substring(4)))
                .withMessageContaining("later release");
    }
}
