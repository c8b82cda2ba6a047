package org.zcics.services.bms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.zcics.runtime.bms.MapField;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.bms.Placement;
import org.zcics.runtime.datastream.Inbound;

class MapReaderTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final byte[] NONE = new byte[0];

    /** Two fields of four bytes, whose entries are at 0 and 7. The second is right-justified and edited. */
    private static final PhysicalMap MAP = new PhysicalMap(
            "M",
            new Placement(24, 80, 1, 1, false, false),
            0,
            true,
            PhysicalMap.NO_CURSOR,
            List.of(),
            14,
            List.of(
                    new MapField(0, 0, 0, false, false, 0, List.of(new MapField.Part(1, 4, NONE, NONE, NONE))),
                    new MapField(
                            10,
                            0,
                            0,
                            true,
                            true,
                            7,
                            List.of(new MapField.Part(11, 4, NONE, HEX.parseHex("40202120"), NONE)))));

    @Provide
    Arbitrary<Inbound> input() {
        return Arbitraries.oneOf(
                        Arbitraries.of("1140C1", "11404B", "11", "F1F2", "40C2", "113FFF"),
                        Arbitraries.bytes().map(HEX::toHexDigits))
                .list()
                .ofMaxSize(16)
                .map(pieces -> new Inbound(HEX.parseHex("7D40" + String.join("", pieces))));
    }

    @Property(seed = "3270", tries = 2000)
    void noInputGivesAFieldMoreThanItsLength(
            @ForAll("input") Inbound input, @ForAll boolean zcics, @ForAll @IntRange(max = 20) int room) {
        byte[] symbolic = new byte[room];
        new MapReader(new NamedMap(MAP, zcics), symbolic).read(input);
        byte[] whole = Arrays.copyOf(symbolic, 20);
        for (int entry : new int[] {0, 7}) {
            assertThat(whole[entry]).isZero();
            assertThat(whole[entry + 1]).isBetween((byte) 0, (byte) 4);
        }
        assertThat(Arrays.copyOfRange(whole, 14, 20)).containsOnly(0);
    }
}
