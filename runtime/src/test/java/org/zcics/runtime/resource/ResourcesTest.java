package org.zcics.runtime.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.resource.DataSetDefinition.KeyField;

class ResourcesTest {
    @Test
    void everyKindOfDefinitionSurvivesTheJar() throws IOException {
        Resources written = new Resources.Builder()
                .add(new TransactionDefinition("A%B ", "PROG#1", 12, false))
                .add(new ProgramDefinition("PROG#1", false, true))
                .add(new FileDefinition(
                        "F",
                        "A.B",
                        Set.of(FileDefinition.Service.ADD, FileDefinition.Service.READ),
                        FileDefinition.Status.UNENABLED,
                        true,
                        false,
                        true))
                .add(new DataSetDefinition.Cluster(
                        "A.B", DataSetDefinition.Organization.KSDS, new KeyField(4, 2), 80, true))
                .add(new DataSetDefinition.AlternateIndex("A.X", "A.B", new KeyField(3, 9), false))
                .add(new DataSetDefinition.AccessPath("A.P", "A.X"))
                .add(new TsModel("M", "R+\n", true))
                .add(new TdQueueDefinition.Intrapartition("Q", TdQueueDefinition.Recovery.LOGICAL, 3, "T", ""))
                .add(new TdQueueDefinition.Extrapartition("X", "OUT", false, 80, true, false))
                .add(new TdQueueDefinition.Indirect("I", "Q"))
                .build();

        assertThat(read(written.toEntries())).isEqualTo(written);
    }

    @Test
    void firstDataSurvivesTheJar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FirstData.writer(bytes).accept(7, new byte[] {1, 2});
        Resources written = new Resources.Builder()
                .add("A.B", () -> new ByteArrayInputStream(bytes.toByteArray()))
                .build();

        List<String> records = new ArrayList<>();
        read(written.toEntries())
                .firstData()
                .get("A.B")
                .forEach((number, record) -> records.add(number + Arrays.toString(record)));

        assertThat(records).containsExactly("7[1, 2]");
    }

    @Test
    void skipsWhatALaterReleaseAddsButRefusesALaterVersion() throws IOException {
        assertThat(read("zcics-resources 1\nurimap A B\ntransaction T P 0 true more\n")
                        .transactions())
                .containsEntry("T", new TransactionDefinition("T", "P"));
        assertThatThrownBy(() -> read("zcics-resources 2\n")).hasMessageContaining("later release");
        assertThatThrownBy(() -> read("zcics-resources 1\ntransaction T\n")).hasMessageContaining("damaged");
    }

    @Test
    void theMostSpecificModelWins() {
        Resources resources = new Resources.Builder()
                .add(new TsModel("SHORT", "A", false))
                .add(new TsModel("WILD", "A+C", false))
                .add(new TsModel("EXACT", "ABC", true))
                .build();

        assertThat(Stream.of("ABCD", "AXC", "AB", "B")
                        .map(queue ->
                                resources.tsModel(queue).map(TsModel::name).orElse("")))
                .containsExactly("EXACT", "WILD", "SHORT", "");
    }

    private static Resources read(String definitions) throws IOException {
        return read(Map.of("resources/definitions", definitions.getBytes(StandardCharsets.UTF_8)));
    }

    private static Resources read(Map<String, byte[]> entries) throws IOException {
        return Resources.read("app.jar", name -> new ByteArrayInputStream(entries.get(name)));
    }
}
