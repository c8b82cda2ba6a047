package org.zcics.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.services.ServicesRegion.row;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.terminal.local.Operator;

class EnqueueTest {
    /** TRY shows N while the name is busy, and A while the address is. */
    @ParameterizedTest
    @EnumSource
    void aResourceIsBusyUntilItsLastDeqOrTheEndOfItsTask(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            Operator holder = services.enter("HOLD").await("HOLDING");
            Operator joiner = services.enter("JOIN");
            assertThat(row(services.enter("TRY"), 1)).isEqualTo(" NA-");

            assertThat(row(holder.press(Aid.ENTER), 1)).isEqualTo(" HOLDING");
            assertThat(row(services.enter("TRY"), 1)).isEqualTo(" NA-");

            holder.press(Aid.ENTER).await("THE ADDRESS");
            joiner.await("PASSED");
            services.await("JOIN to end", () -> services.region().tasks().size() == 1);
            assertThat(row(services.enter("TRY"), 1)).isEqualTo(" -A-");

            holder.press(Aid.ENTER).await("PASSED");
            services.await("HOLD to end", () -> services.region().tasks().isEmpty());
            assertThat(row(services.enter("TRY"), 1)).isEqualTo(" ---");
        }
    }
}
