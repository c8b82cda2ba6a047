package org.zcics.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.services.ServicesRegion.row;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.terminal.local.Operator;

class IntervalControlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ZCICS | DDMMYY 29-02-24 29-02-2024 Thu, 29 Feb 2024 23:58:57
            IBM   | MMDDYY 02-29-24 02-29-2024 Thu, 29 Feb 2024 22:58:57 GMT
            """)
    void timesAreFormatted(Dialect dialect, String expected) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            assertThat(row(services.enter("TIME"), 1)).isEqualTo(" " + expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDelayEndsByTheClockOrByCancel(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            Operator waiter = services.enter("WAIT").await("ONE");
            services.awaitWaiting("DELAY");
            services.advance(Duration.ofSeconds(10));
            waiter.await("TWO");
            services.awaitWaiting("DELAY");
            services.advance(Duration.ofSeconds(173));
            waiter.await("THREE");
            services.awaitWaiting("DELAY");
            services.advance(Duration.ofMinutes(90));
            waiter.await("FOUR");
            services.awaitWaiting("DELAY");
            services.passes("WAKE");
            assertThat(row(waiter.await("PASSED"), 1)).isEqualTo(" PASSED");
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneTaskRetrievesWhatHasExpiredAndWaitsForMore(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            Operator operator = services.enter("STRT").await("STARTED");
            services.advance(Duration.ofSeconds(5));
            operator.await("WAITING");
            services.awaitWaiting("RETRIEVE");
            services.advance(Duration.ofSeconds(4));
            operator.await("PASSED");

            assertThat(row(services.enter("CEBR"), 1)).as("no data is left").contains("queues: 0");
        }
    }

    @Test
    void startsForATerminalThatHasGoneAreDropped() {
        try (ServicesRegion services = new ServicesRegion(Dialect.ZCICS)) {
            services.enter("STRT").await("STARTED").close();
            Operator cebr = services.enter("CEBR");
            assertThat(row(cebr, 1)).contains("queues: 5");
            services.advance(Duration.ofSeconds(9));

            services.await("the data to go", () -> row(cebr.press(Aid.ENTER), 1).contains("queues: 0"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aChannelTravelsThroughATaskWithoutATerminal(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            assertThat(row(services.enter("BACK").await("PASSED"), 1)).isEqualTo(" PASSED");
        }
    }
}
