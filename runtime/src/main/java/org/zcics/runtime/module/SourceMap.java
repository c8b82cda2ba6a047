package org.zcics.runtime.module;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells which source statement produced each part of a load module. */
public final class SourceMap {
    /** For a module that came without its source. */
    public static final SourceMap NONE = new SourceMap(List.of());

    /**
     * The statement that produced {@code length} bytes from {@code offset}. For the expansion of a macro or of a
     * command, that is the statement which the user wrote. {@code file} has no folder, so that jars are reproducible.
     */
    public record Line(int offset, int length, String file, int number, String text) {
        /** As {@code file:line}. */
        public String position() {
            return file + ":" + number;
        }
    }

    private final List<Line> lines;

    public SourceMap(List<Line> lines) {
        this.lines =
                lines.stream().sorted(Comparator.comparingInt(Line::offset)).toList();
    }

    /** In order of offset. */
    public List<Line> lines() {
        return lines;
    }

    public Optional<Line> at(int offset) {
        int low = 0;
        int high = lines.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.get(middle).offset() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0
                ? Optional.empty()
                : Optional.of(lines.get(low - 1)).filter(line -> offset < line.offset() + line.length());
    }
}
