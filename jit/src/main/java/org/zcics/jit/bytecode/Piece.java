package org.zcics.jit.bytecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Bytes of a field that one JVM access reaches. */
record Piece(int offset, int size) {
    /**
     * The fewest pieces that do not overlap. A field is always cut the same way, so that the processor can hand each
     * stored piece straight to its next load.
     */
    static List<Piece> of(int length) {
        List<Piece> pieces = new ArrayList<>();
        int offset = 0;
        while (offset < length) {
            Piece piece = new Piece(offset, Math.min(Integer.highestOneBit(length - offset), Long.BYTES));
            pieces.add(piece);
            offset = piece.end();
        }
        return pieces;
    }

    static List<Piece> lastFirst(int length) {
        List<Piece> pieces = of(length);
        Collections.reverse(pieces);
        return pieces;
    }

    int end() {
        return offset + size;
    }

    boolean wide() {
        return size == Long.BYTES;
    }
}
