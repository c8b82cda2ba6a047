package org.zcics.services.edf;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.text.CodePage;

/** One item of an intercept's screen, such as an option and its value. */
sealed interface Detail {
    int NAME_WIDTH = 14;

    List<String> lines(Mode mode, CodePage codePage);

    record Text(String name, String value) implements Detail {
        @Override
        public List<String> lines(Mode mode, CodePage codePage) {
            return List.of(StringUtils.rightPad(name + " ", NAME_WIDTH) + value);
        }
    }

    /** The first of {@code length} bytes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Bytes(String name, byte[] start, int length) implements Detail {
        private static final int WIDTH = 60;

        @Override
        public List<String> lines(Mode mode, CodePage codePage) {
            String text = mode.show(start, codePage);
            List<String> lines = new ArrayList<>();
            for (int at = 0; at == 0 || at < text.length(); at += WIDTH) {
                String part = (mode == Mode.HEX ? "X'" : "'") + StringUtils.mid(text, at, WIDTH) + "'";
                lines.addAll(new Text(at == 0 ? name : "", part).lines(mode, codePage));
            }
            if (length > start.length) {
                lines.addAll(new Text("", "... " + length + " bytes in all").lines(mode, codePage));
            }
            return lines;
        }
    }
}
