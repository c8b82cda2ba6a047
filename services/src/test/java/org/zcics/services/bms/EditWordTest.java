package org.zcics.services.bms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.runtime.text.CodePage;

class EditWordTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "fails", textBlock = """
            4020216B202020 | 12345    | ' 12,345'
            5B20216B202020 | 1234     | ' $1,234'
            4D20206B202120 | 12345    | '(12,345'
            5C20206B202120 | 89       | '*****89'
            5C20216B202020 | 89       | '***,089'
            5B20214B202020 | 0        | '  $.000'
            5B202020       | 0        | '    '
            40202120       | ' 00012E' | ' 125'
            40202120       | 1234     | fails
            40202120       | 1.2      | fails
            40202120       | 1/       | fails
            """)
    void editsAsEdDoes(String pattern, String digits, String expected) {
        byte[] data = CodePage.DEFAULT.encode(digits);
        byte[] edited = EditWord.edit(HexFormat.of().parseHex(pattern), data, 0, data.length);

        assertThat(edited == null ? null : CodePage.DEFAULT.decode(edited)).isEqualTo(expected);
    }
}
