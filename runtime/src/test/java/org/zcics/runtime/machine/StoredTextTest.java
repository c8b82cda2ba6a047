package org.zcics.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zcics.runtime.text.CodePage;

class StoredTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "A", "PAYROLL1", "a longer name", "more than sixteen characters"})
    void textIsCutOrPaddedAtEveryLength(String text) {
        AddressSpace space = new AddressSpace(1 << 20, new SharedStorage(0));
        for (int length = 0; length <= 20; length++) {
            int address = space.allocate(length + 1);
            space.storage().storeText(address, length, text, CodePage.DEFAULT);
            String padded = (text + " ".repeat(length)).substring(0, length) + '\0';
            assertThat(space.storage().read(address, length + 1))
                    .isEqualTo(padded.getBytes(Charset.forName("IBM1047")));
        }
    }
}
