package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import org.zcics.services.Regions;
import org.zcics.services.region.Region;
import org.zcics.services.store.Store;
import org.zcics.tests.data.Probe.Field;

/** Random file commands, syncpoints and rollbacks must give what {@link FileModel} says, on both stores. */
class FileModelTest {
    private static final Probe PROBE = new Probe(
            Stream.of(FileModel.Operation.values())
                    .map(operation -> operation.command)
                    .toList(),
            "ibm");

    @Property(tries = 12, seed = "390", shrinking = ShrinkingMode.OFF)
    void sqliteAgreesWithTheModel(@ForAll("requests") List<FileModel.Request> requests) {
        check(Store.temporary(), requests);
    }

    @Property(tries = 8, seed = "3270", shrinking = ShrinkingMode.OFF)
    void postgresAgreesWithTheModel(@ForAll("requests") List<FileModel.Request> requests) {
        check(Store.postgres(Postgres.newStore()), requests);
    }

    @Provide
    Arbitrary<List<FileModel.Request>> requests() {
        // Few keys and names, so that requests meet each other's records.
        Arbitrary<FileModel.Operation> operations = Arbitraries.frequency(Stream.of(FileModel.Operation.values())
                .map(operation -> Tuple.of(operation.weight, operation))
                .toList());
        Arbitrary<String> keys = Arbitraries.of(IntStream.range(0, 16)
                .mapToObj(n -> "0%d%d0".formatted(n / 4, n % 4))
                .toList());
        Arbitrary<String> names = Arbitraries.of(
                IntStream.range(0, 24).mapToObj(n -> "Name%02d".formatted(n)).toList());
        Arbitrary<String> towns = Arbitraries.of("Bern  ", "Oslo  ", "Riga  ", "Rome  ");
        return Combinators.combine(operations, keys, names, towns)
                .as(FileModel.Request::new)
                .withoutEdgeCases()
                .list()
                .ofSize(500);
    }

    private static void check(Store store, List<FileModel.Request> requests) {
        try (Region region = Regions.builder(PROBE.application()).store(store).build()) {
            FileModel model = new FileModel();
            ProbeTask task = new ProbeTask(region, PROBE);
            ProbeTask observer = new ProbeTask(region, PROBE);
            for (int at = 0; at < requests.size(); at++) {
                FileModel.Request request = requests.get(at);
                if (request.operation() == FileModel.Operation.REWRITE && model.held() != null && at % 8 != 0) {
                    request = request.withKey(model.held());
                }
                String expected = model.perform(request);
                ProbeTask actor = request.operation() == FileModel.Operation.OBSERVE ? observer : task;
                assertThat(run(actor, request))
                        .as("request %d, %s", at, request)
                        .isEqualTo(expected);
            }
            assertThat(task.end()).isEqualTo("NORMAL");
            assertThat(observer.end()).isEqualTo("NORMAL");
        }
    }

    private static String run(ProbeTask task, FileModel.Request request) {
        FileModel.Operation operation = request.operation();
        boolean writes = operation.command.contains("FROM(");
        task.set(Field.KEY, request.argument())
                .set(Field.AREA, writes ? request.record() : "")
                .set(Field.NUM, request.slot());
        String result = task.run(operation.command);
        return (result + " " + (writes ? "" : task.text(Field.AREA))).strip();
    }
}
