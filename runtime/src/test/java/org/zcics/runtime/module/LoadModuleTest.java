package org.zcics.runtime.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadModuleTest {
    /** Eight bytes entered at +2, with A(*+255) at +0 and a subtracted AL2 at +6. */
    private static final byte[] FILE = HexFormat.of()
            .parseHex(
                    "3130303254463F3F" + "000000080000000200000002" + "000000FF07FE0000" + "0000000004" + "00000006FE");

    @Test
    void writesWhatItReads() throws FileFormatException {
        LoadModule module = LoadModule.parse("A.390", FILE);

        assertThat(module.entry()).isEqualTo(2);
        assertThat(module.amode31()).isTrue();
        assertThat(module.rmode31()).isFalse();
        assertThat(module.toBytes()).isEqualTo(FILE);
    }

    @Test
    void relocatesInBothDirections() throws FileFormatException {
        byte[] storage = new byte[16];

        LoadModule.parse("A.390", FILE).loadInto(storage, 8, 8);

        assertThat(storage).asHexString().endsWith("0000010707FEFFF8");
    }

    @Test
    void refusesEveryCutOffFileByName() {
        for (int length = 0; length < FILE.length; length++) {
            byte[] cut = Arrays.copyOf(FILE, length);
            assertThatThrownBy(() -> LoadModule.parse("A.390", cut))
                    .hasMessageContaining("A.390: the load module is cut off");
        }
    }

    @Test
    void refusesAForeignFile() {
        assertThatThrownBy(() -> LoadModule.parse("A.390", "MAIN CSECT".getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContaining("A.390: not a .390 load module");
    }

    @Test
    void refusesARelocationOutsideTheCode() {
        byte[] damaged = FILE.clone();
        damaged[damaged.length - 2] = 7;

        assertThatThrownBy(() -> LoadModule.parse("A.390", damaged)).hasMessageContaining("relocation 2");
    }

    @Test
    void eachLoadIsRelocatedToItsOwnAddress() {
        LoadModule module =
                new LoadModule(new byte[] {7, 0, 1}, 0, true, true, List.of(new LoadModule.Relocation(1, 2)));
        byte[] storage = new byte[32];
        for (int address : new int[] {8, 16, 8}) {
            module.loadInto(storage, address, address);
            assertThat(storage[address + 2]).isEqualTo((byte) (address + 1));
        }
        storage[8]++;
        assertThat(module.isLoadedAt(storage, 16)).isTrue();
        assertThat(module.isLoadedAt(storage, 8)).isFalse();
    }
}
