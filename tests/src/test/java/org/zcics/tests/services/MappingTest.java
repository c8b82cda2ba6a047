package org.zcics.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.services.ServicesRegion.rows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.services.terminal.local.Operator;

class MappingTest {
    @ParameterizedTest
    @EnumSource
    void aMapGoesOutAndComesBack(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            Operator operator = services.enter("FORM");
            assertThat(rows(operator, 2, 5)).map(String::strip).containsExactly("Name", "Sum", "Old  old", "a note");
            assertThat(operator.cursor()).isEqualTo(BufferAddress.of(2, 17));

            operator.fill("Name", "Ada").fill("Sum", "42").fill("Old", "").press(Aid.ENTER);
            assertThat(rows(operator, 2, 6))
                    .map(String::strip)
                    .containsExactly("Name Ada", "Sum  0042", "Old", "answer", "$75");
            assertThat(operator.cursor()).isEqualTo(BufferAddress.of(3, 17));

            operator.fill("Sum", "7").press(Aid.ENTER);
            assertThat(rows(operator, 2, 6)).map(String::strip).containsExactly("Name Ada", "Sum", "Old", "answer", "");
            assertThat(operator.cursor()).isEqualTo(5);
        }
    }

    @ParameterizedTest
    @EnumSource
    void setGivesThePageToTheProgram(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            services.passes("PAGE");
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachDialectRaisesItsOwnConditions(Dialect dialect) {
        try (ServicesRegion services = new ServicesRegion(dialect)) {
            services.passes("RULE");
        }
    }
}
