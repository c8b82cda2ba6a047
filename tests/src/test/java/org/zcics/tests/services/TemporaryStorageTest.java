package org.zcics.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.services.ServicesRegion.row;
import static org.zcics.tests.services.ServicesRegion.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.queue.TemporaryStorageControl;
import org.zcics.services.terminal.local.Operator;

class TemporaryStorageTest {
    private static final long ROOM = 2 << 20;

    @ParameterizedTest
    @EnumSource
    void commandsWorkAndRaiseTheirConditions(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            services.region()
                    .domain(TemporaryStorageControl.class)
                    .storage()
                    .reserve(TemporaryStorageControl.CAPACITY - ROOM);
            services.passes("TSQ");
        }
    }

    @Test
    void cebrPagesThroughAQueue() {
        try (ServicesRegion services = new ServicesRegion(Dialect.ZCICS)) {
            services.passes("FILL");
            Operator cebr = services.enter("cebr Items");

            assertThat(row(cebr, 1)).startsWith(" CEBR  Items").contains("item 1 of 40, byte 1 of 80");
            assertThat(row(cebr, 4)).isEqualTo(" 00001 line 01" + ".".repeat(65));
            assertThat(row(cebr, 19)).startsWith(" 00016 line 16");
            assertThat(row(cebr.press(Aid.PF11), 4)).startsWith(" 00017");
            assertThat(row(cebr.press(Aid.PF8), 4)).startsWith(" 00025");
            assertThat(row(cebr.press(Aid.PF11), 4)).as("nothing lies beyond").startsWith(" 00025");
            assertThat(row(cebr.press(Aid.PF10).press(Aid.PF7), 4)).startsWith(" 00001");
            assertThat(row(cebr.press(Aid.PF5), 18)).startsWith(" 00040");
            assertThat(row(cebr.press(Aid.PF4).press(Aid.PF9), 4)).isEqualTo(" 00001 far side");
            assertThat(row(cebr.press(Aid.PF12).press(Aid.PF1).press(Aid.ENTER), 4))
                    .startsWith(" 00001 line");
            assertThat(row(cebr.type("l 30").press(Aid.ENTER).type("col 6").press(Aid.ENTER), 4))
                    .startsWith(" 00030 30.");
            assertThat(row(cebr.type("find LINE 07").press(Aid.ENTER), 4)).startsWith(" 00007");
            assertThat(row(cebr.type("purge").press(Aid.ENTER), 21)).contains("no command");
            assertThat(rows(cebr.press(Aid.PF3), 1, 24)).containsOnly("");
        }
    }

    @Test
    void cebrListsQueuesShowsAnyBytesAndPurges() {
        try (ServicesRegion services = new ServicesRegion(Dialect.ZCICS)) {
            services.passes("FILL");
            Operator cebr = services.enter("CEBR items");

            assertThat(row(cebr, 21)).isEqualTo(" There is no queue items.");
            assertThat(rows(cebr, 4, 6)).containsExactly(" @@                   1", " Items               40", "");
            assertThat(row(cebr.moveTo(5, 9).press(Aid.ENTER), 1)).startsWith(" CEBR  Items");
            assertThat(row(cebr.type("q x'01ff'").press(Aid.ENTER), 4)).isEqualTo(" 00001 A@çÑ");
            assertThat(row(cebr.press(Aid.PF2), 4)).isEqualTo(" 00001 @@Hi");
            assertThat(row(cebr.press(Aid.PF2), 4)).isEqualTo(" 00001 C1114869");
            assertThat(rows(cebr.type("PURGE").press(Aid.ENTER), 4, 5)).containsExactly(" C9A38594A2404040    40", "");
        }
    }
}
