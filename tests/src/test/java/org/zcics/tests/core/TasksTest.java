package org.zcics.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Call;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.TaskMonitor;
import org.zcics.tests.fixture.RecordingTerminal;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

/** What tasks hand on, share and keep apart. */
class TasksTest {
    private final TestRegion test = new TestRegion(Sources.application("core"));
    private final Region region = test.region();

    @AfterEach
    void close() {
        test.close();
    }

    private Outcome.Ended run(Attach attach) {
        return (Outcome.Ended) region.run(attach);
    }

    private String count(RecordingTerminal terminal) {
        return CodePage.DEFAULT.decode(
                run(new Attach("KEEP").terminal(terminal)).commarea());
    }

    @Test
    void returnHandsOnACommareaOrAChannel() {
        RecordingTerminal terminal = new RecordingTerminal();
        Outcome.Ended first = run(new Attach("NEXT").terminal(terminal));
        assertThat(first.nextTransaction()).isEqualTo("NEXT");
        assertThat(first.immediate()).isFalse();

        Outcome.Ended second = run(new Attach("NEXT").terminal(terminal).commarea(first.commarea()));
        assertThat(second.nextTransaction()).isEqualTo("KEEP");
        assertThat(second.immediate()).isTrue();
        assertThat(second.channel().name()).isEqualTo("ONWARD");
        assertThat(second.channel().containers())
                .singleElement()
                .satisfies(container -> assertThat(container.data()).isEqualTo(CodePage.DEFAULT.encode("FIRST")));
    }

    @Test
    void whatAProgramStoresInItsImageStaysWithItsTerminalUntilNewcopy() throws IOException {
        RecordingTerminal one = new RecordingTerminal();
        RecordingTerminal other = new RecordingTerminal();
        assertThat(count(one) + count(one) + count(other) + count(one)).isEqualTo("1213");
        region.programs().newCopy(region.programs().find("KEEP"));
        assertThat(count(one)).isEqualTo("1");
    }

    @Test
    void handleAidFollowsTheKeyUnlessNohandleIsGiven() {
        RecordingTerminal terminal =
                new RecordingTerminal(Aid.PF1, Aid.PF1, Aid.PA2, Aid.CLEAR, Aid.ENTER, Aid.PF7, Aid.PF24);
        TestRegion.Result result = test.link(new Attach("TEST").terminal(terminal), "KEYS", "......");
        assertThat(result.commarea()).as("%s", result.abend()).isEqualTo("-1A--A");
        assertThat(((Outcome.Ended) result.outcome()).nextTransaction()).isEqualTo("NEXT");
    }

    @Test
    void aHeldModuleIsOneCopyForAllTasksUntilItIsReleased() {
        assertThat(Stream.of("H", " ", " ", "R", " ", " ")
                        .map(request -> test.link("HOLD", request).commarea()))
                .containsExactly("1", "2", "3", "R", "1", "1");
    }

    @Test
    void parallelTasksLoseNoUpdateOfTheCwa() {
        List<CompletableFuture<Void>> clients = IntStream.range(0, 8)
                .mapToObj(client -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 100).forEach(task -> test.link("SHARE", "    ")), region.executor()))
                .toList();
        clients.forEach(CompletableFuture::join);
        assertThat(test.link("SHARE", "    ").commarea()).isEqualTo("0801");
    }

    private static CompletableFuture<Outcome> startWaiting(Region in) throws InterruptedException {
        CountDownLatch waiting = new CountDownLatch(1);
        Attach attach = new Attach("WAIT").running(task -> {
            task.storage().cwa();
            task.waits().forEvent("TEST", () -> {
                waiting.countDown();
                return new CountDownLatch(1).await(1, TimeUnit.MINUTES);
            });
        });
        CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(() -> in.run(attach), in.executor());
        waiting.await();
        return outcome;
    }

    @Test
    void aWaitingTaskLetsGoOfTheCwaAndCanBePurged() throws InterruptedException {
        CompletableFuture<Outcome> outcome = startWaiting(region);
        assertThat(test.link("SHARE", "    ").commarea()).isEqualTo("0001");
        region.tasks().get(0).purge();
        assertThat(outcome.join()).isEqualTo(new Outcome.Abended("AEXY", "WAIT"));
    }

    @Test
    void aTaskBeyondTheLimitAbendsAndClosingEndsThoseThatWait() throws InterruptedException {
        TestRegion small =
                new TestRegion(Sources.application("core"), settings -> settings.maximumTasks(1, Duration.ZERO));
        CompletableFuture<Outcome> outcome = startWaiting(small.region());
        assertThat(small.run("KEEP")).isEqualTo(new Outcome.Abended("AKCC", "KEEP"));
        small.close();
        assertThat(outcome.join()).isEqualTo(new Outcome.Abended("AEXY", "WAIT"));
        assertThat(small.run("KEEP")).isEqualTo(Outcome.Refused.SHUTTING_DOWN);
    }

    @Test
    void aMonitorSeesEachCommandButThoseWithNoedf() {
        List<String> seen = new ArrayList<>();
        TaskMonitor monitor = new TaskMonitor() {
            @Override
            public void beforeCommand(Call call) {
                seen.add(call.descriptor().command().name());
            }
        };
        test.link(new Attach("TEST").monitor(monitor), "SYNTAX", "    ");
        assertThat(seen).containsExactly("ASSIGN", "ASSIGN", "ASSIGN", "PUT CONTAINER", "GET CONTAINER", "RETURN");
    }
}
