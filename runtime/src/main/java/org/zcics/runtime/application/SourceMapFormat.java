package org.zcics.runtime.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.zcics.runtime.module.SourceMap;

/** A source map as text: a line for each statement, with offset, length, file, line number and text between tabs. */
final class SourceMapFormat {
    private static final int COLUMNS = 5;

    private SourceMapFormat() {}

    static byte[] write(SourceMap map) {
        StringBuilder text = new StringBuilder();
        for (SourceMap.Line line : map.lines()) {
            text.append(line.offset()).append('\t').append(line.length()).append('\t');
            text.append(escape(line.file())).append('\t').append(line.number()).append('\t');
            text.append(escape(line.text())).append('\n');
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Throws {@link IllegalArgumentException} for what {@link #write} cannot have written. */
    static SourceMap read(byte[] content) {
        List<SourceMap.Line> lines =
                new String(content, UTF_8).lines().map(SourceMapFormat::line).toList();
        return lines.isEmpty() ? SourceMap.NONE : new SourceMap(lines);
    }

    private static SourceMap.Line line(String line) {
        String[] columns = line.split("\t", -1);
        if (columns.length < COLUMNS) {
            throw new IllegalArgumentException("a line of its source map is cut off");
        }
        return new SourceMap.Line(
                Integer.parseInt(columns[0]),
                Integer.parseInt(columns[1]),
                columns[2].translateEscapes(),
                Integer.parseInt(columns[3]),
                columns[4].translateEscapes());
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
