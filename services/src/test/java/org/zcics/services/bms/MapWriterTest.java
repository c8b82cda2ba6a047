package org.zcics.services.bms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.runtime.bms.ExtendedAttribute.COLOR;
import static org.zcics.runtime.bms.ExtendedAttribute.HILIGHT;
import static org.zcics.runtime.bms.ExtendedAttribute.OUTLINE;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.WriteCommand;

class MapWriterTest {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final byte[] NONE = new byte[0];

    /** Four columns wide, with one protected, blue and boxed field: INITIAL='Z', and three bytes from column 3. */
    private static final PhysicalMap MAP = new PhysicalMap(
            "M",
            new Placement(2, 4, 1, 1, false, false),
            0,
            false,
            PhysicalMap.NO_CURSOR,
            List.of(COLOR, HILIGHT),
            8,
            List.of(new MapField(
                    1,
                    0x20,
                    OUTLINE.set(COLOR.set(0, 0xF1), 0x0F),
                    false,
                    false,
                    0,
                    List.of(new MapField.Part(1, 3, HEX.parseHex("E9"), NONE, NONE)))));

    /** The entry is: length, attribute, colour, highlighting, data. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            all             | 0000 00 00 00 00C2C3 | 1140C1 2903 C060 42F1 C20F E9
            all             | 0000 82 40 40 C100C3 | 1140C1 2903 C060 42F1 C20F C100C3
            all             | 0000 C8 FF F4 000000 | 1140C1 2903 C0C8 41F4 C20F E9
            all             | 0000 C8 F2           | 1140C1 2903 C0C8 42F2 C20F E9
            all, plain      | 0000 00 F2 F4 C1C2C3 | 1140C1 1D60 C1C2C3
            all, zcics      | 0000 00 00 00 C100C3 | 1140C1 2903 C060 42F1 C20F C1C3
            all, zcics      | 0000 00 00 00 C1C2C3 | 1140C1 2903 C060 42F1 C20F C1C2 11C150 C3
            data            | 0000 80 00 00 000000 | ''
            data            | 0000 00 00 00 C1C2C3 | 1140C2 C1C2C3
            data            | 0000 C8 FF 00 C1C2C3 | 1140C1 2C02 C0C8 4200 C1C2C3
            data, erased    | 0000 00 F2 00 000000 | 1140C1 2903 C060 42F2 C20F
            data, plain     | 0000 C8 F2 00 000000 | 1140C1 1DC8
            """)
    void mergesTheTwoMapsIntoOrders(String how, String entry, String orders) {
        OutboundBuilder out = new OutboundBuilder(WriteCommand.WRITE, 0);
        NamedMap named = new NamedMap(MAP, how.contains("zcics"));
        MapWriter writer = new MapWriter(named, HEX.parseHex(entry.replace(" ", "")), !how.contains("plain"), out);
        if (how.startsWith("all")) {
            writer.writeAll();
        } else {
            writer.writeDataOnly(how.contains("erased"));
        }

        assertThat(HEX.formatHex(out.build().body())).isEqualTo("40" + orders.replace(" ", ""));
    }
}
