package org.zcics.services.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpiryTest {
    /** Its clocks went forward on 31 March 2024. */
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource({
        "2024-01-10T05:00, PT12H30M, 2024-01-10T12:30",
        "2024-01-10T07:00, PT1H,     2024-01-10T01:00",
        "2024-01-10T07:01, PT1H,     2024-01-11T01:00",
        "2024-01-10T02:00, PT23H30M, 2024-01-09T23:30",
        "2024-01-10T23:00, PT25H,    2024-01-11T01:00",
        "2024-01-10T02:00, PT49H,    2024-01-12T01:00",
        "2024-03-31T01:00, PT12H,    2024-03-31T12:00"
    })
    void aTimeInTheLastSixHoursHasExpiredAndAnEarlierOneIsTomorrow(
            LocalDateTime now, Duration time, LocalDateTime due) {
        assertThat(Expiry.timeOfDay(time, now.atZone(ZONE)))
                .isEqualTo(due.atZone(ZONE).toInstant());
    }
}
