package org.zcics.assembler.link;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.module.SourceMap;

/**
 * What one assembly gives the linker. Its parts refer to a segment by its index.
 *
 * @param start the operand of END
 */
public record ObjectModule(List<Segment> segments, List<Entry> entries, List<Fixup> fixups, Optional<Entry> start) {
    /** What a segment is. */
    public enum Kind {
        CONTROL,
        /** COM: those of one name share their storage. */
        COMMON,
        /** DSECT or DXD: it takes no storage, but may have a Q-type offset. */
        DUMMY,
        EXTERNAL,
        /** WXTRN: its address is 0 unless something else brings it in. */
        WEAK_EXTERNAL
    }

    /** A section or an external symbol. {@code lines} have offsets within it. */
    public record Segment(
            String name,
            Kind kind,
            int length,
            int alignment,
            ByteBuffer text,
            boolean amode31,

            List<SourceMap.Line> lines,
            Position position) {}

    public record Entry(String name, int segment, int offset, Position position) {}

    /** A field that the linker adds to, once it knows where {@code target} lies. */
    public record Fixup(Type type, int segment, int offset, int length, int target, Position position) {
        /** What is added. */
        public enum Type {
            ADDRESS,
            NEGATIVE_ADDRESS,
            /** The distance between the two segments, in halfwords. */
            RELATIVE,
            /** Q-type. */
            DUMMY_OFFSET,
            /** J-type. */
            LENGTH,
            /** CXD. */
            DUMMY_TOTAL
        }
    }
}
