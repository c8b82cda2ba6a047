package org.zcics.runtime.machine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where a program's translated blocks start, and which bytes of the image each was translated from. A block's number
 * is 64 times that of its {@link Segment}, plus its place in the segment.
 */
public final class BlockMap {
    public static final int BLOCKS_PER_SEGMENT = Long.SIZE;
    static final int NO_BLOCK = -1;

    /** In place of a block's number: the span is a constant, which any block may depend on. */
    public static final int CONSTANT = -2;

    /** Offsets that a block depends on: its own instructions if it is the {@code entry}, or else a target of EX. */
    public record Span(int block, int from, int to, boolean entry) {
        boolean isConstant() {
            return block == CONSTANT;
        }

        boolean overlaps(int start, int end) {
            return from < end && start < to;
        }
    }

    private static final int SPAN_LENGTH = 13;

    private final int variants;
    private final List<Span> spans;
    private final int segments;
    /** By halfword. */
    private final int[] entries;

    private final byte[] codePattern;
    private final byte[] wholePattern;

    /** {@code variants} has a bit for the {@link Variant#index} of each variant that was translated. */
    public BlockMap(int variants, List<Span> spans) {
        this.variants = variants;
        this.spans = List.copyOf(spans);
        List<Span> code = spans.stream().filter(span -> !span.isConstant()).toList();
        segments = code.stream()
                .mapToInt(span -> segmentOf(span.block()) + 1)
                .max()
                .orElse(0);
        codePattern = pattern(code);
        wholePattern = code.size() == spans.size() ? codePattern : pattern(spans);
        entries = new int[(codePattern.length + 1) / 2];
        Arrays.fill(entries, NO_BLOCK);
        for (Span span : code) {
            if (span.entry()) {
                entries[span.from() / 2] = span.block();
            }
        }
    }

    private static byte[] pattern(List<Span> spans) {
        boolean[] guarded = new boolean[spans.stream().mapToInt(Span::to).max().orElse(0)];
        for (Span span : spans) {
            Arrays.fill(guarded, span.from(), span.to(), true);
        }
        return StoreGuard.pattern(guarded);
    }

    static BlockMap parse(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int variants = buffer.getInt();
        List<Span> spans = new ArrayList<>();
        while (buffer.hasRemaining()) {
            spans.add(new Span(buffer.getInt(), buffer.getInt(), buffer.getInt(), buffer.get() != 0));
        }
        return new BlockMap(variants, spans);
    }

    public byte[] toBytes() {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + SPAN_LENGTH * spans.size());
        buffer.putInt(variants);
        for (Span span : spans) {
            buffer.putInt(span.block()).putInt(span.from()).putInt(span.to()).put((byte) (span.entry() ? 1 : 0));
        }
        return buffer.array();
    }

    static int segmentOf(int block) {
        return block / BLOCKS_PER_SEGMENT;
    }

    /** The block that starts at an offset, or {@link #NO_BLOCK}. */
    int blockAt(int offset) {
        return (offset & 1) == 0 && offset >>> 1 < entries.length ? entries[offset >>> 1] : NO_BLOCK;
    }

    boolean hasVariant(int index) {
        return (variants & 1 << index) != 0;
    }

    int segments() {
        return segments;
    }

    List<Span> spans() {
        return spans;
    }

    byte[] guardPattern(boolean withConstants) {
        return withConstants ? wholePattern : codePattern;
    }
}
