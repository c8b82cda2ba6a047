package org.zcics.runtime.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.resource.DataSetDefinition.Cluster;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;
import org.zcics.runtime.resource.DataSetDefinition.Organization;
import org.zcics.runtime.text.CodePage;

class RecordFormatTest {
    @TempDir
    Path folder;

    private static Cluster cluster(Organization organization, boolean fixed) {
        return new Cluster("C", organization, KeyField.NONE, 2, fixed);
    }

    private String read(byte[] content, RecordFormat format, Cluster cluster) throws IOException {
        StringJoiner records = new StringJoiner(" ");
        try (RecordReader reader =
                RecordReader.open(Files.write(folder.resolve("in"), content), format, cluster, CodePage.DEFAULT)) {
            for (byte[] record = reader.next(); record != null; record = reader.next()) {
                records.add(
                        reader.number() + ":" + HexFormat.of().withUpperCase().formatHex(record));
            }
        }
        return records.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "RAW,  ESDS, true,  C1C2C3C4,                             0:C1C2 0:C3C4",
        "RAW,  ESDS, false, 00050000C100060000C3C4,               0:C1 0:C3C4",
        "RAW,  RRDS, true,  00000002C1C200000007C3C4,             2:C1C2 7:C3C4",
        "RAW,  RRDS, false, 0000000900000005C1,                   5:C1",
        "TEXT, ESDS, true,  410AC3A9420A,                         0:C140 0:51C2",
        "TEXT, RRDS, false, 0A410A0A0A42200A,                     2:C1 5:C240",
    })
    void whatIsReadIsWrittenTheSameWay(
            RecordFormat format, Organization organization, boolean fixed, String file, String records)
            throws IOException {
        Cluster cluster = cluster(organization, fixed);
        assertThat(read(HexFormat.of().parseHex(file), format, cluster)).isEqualTo(records);

        ByteArrayOutputStream written = new ByteArrayOutputStream();
        RecordWriter writer = new RecordWriter(written, format, cluster, CodePage.DEFAULT);
        for (String record : records.split(" ", -1)) {
            writer.accept(record.charAt(0) - '0', HexFormat.of().parseHex(record.substring(2)));
        }
        assertThat(written.toByteArray()).asHexString().isEqualTo(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EFBBBF410D0AC3A90D0A1A", "410DE9", "FFFE41000A00E900", "412020200AC3A9", "410A65CC81"})
    void textMayBeSavedInAnyUsualWay(String file) throws IOException {
        assertThat(read(HexFormat.of().parseHex(file), RecordFormat.TEXT, cluster(Organization.ESDS, true)))
                .isEqualTo("0:C140 0:5140");
    }

    @Test
    void aBlankLineIsNoRecordOfAKsds() throws IOException {
        assertThat(read(
                        "A\n  \n\nB\n".getBytes(StandardCharsets.UTF_8),
                        RecordFormat.TEXT,
                        cluster(Organization.KSDS, false)))
                .isEqualTo("0:C1 0:C2");
    }

    @Test
    void anRrdsWithoutNumbersFillsItsSlotsInOrder() throws IOException {
        assertThat(read(HexFormat.of().parseHex("C1C2C3C4C5C6"), RecordFormat.RAW, cluster(Organization.RRDS, true)))
                .isEqualTo("1:C1C2 2:C3C4 3:C5C6");
    }

    @Test
    void binaryDataIsNotPassedOffAsText() {
        RecordWriter writer = new RecordWriter(
                new ByteArrayOutputStream(), RecordFormat.TEXT, cluster(Organization.ESDS, true), CodePage.DEFAULT);

        assertThatThrownBy(() -> writer.accept(0, new byte[] {0x40, 0x0C})).hasMessageContaining("X'0C' at byte 2");
    }
}
