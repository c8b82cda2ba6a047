package org.zcics.cobol.generate;

import java.util.Arrays;
import java.util.List;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.text.CodePage;

/** Copies, fills and compares bytes, of any length. */
record ByteStrings(Code code) {
    /** What one MVC or CLC takes. */
    static final int PIECE = 256;

    /** Beyond this a long instruction is shorter. */
    private static final int LONGEST_IN_PIECES = 4 * PIECE;

    /** For 1, 2, 4 and 8 bytes. */
    private static final List<String> LOADS = List.of("LLC", "LHY", "LY", "LG");

    private static final List<String> STORES = List.of("STCY", "STHY", "STY", "STG");

    void store(Address target, byte[] bytes) {
        if (bytes.length == 1) {
            code.immediate("MVI", target, bytes[0] & 0xFF);
        } else {
            FieldType type = FieldType.text(bytes.length);
            copy(new Place(target, type), new Place(code.constant(bytes), type), CodePage.SPACE);
        }
    }

    void fill(Place target, int value) {
        copy(target, nothing(), value);
    }

    /** Pads a shorter source. */
    void copy(Place target, Place source, int pad) {
        if (target.varies() || source.varies() || target.size() > LONGEST_IN_PIECES) {
            inPairs("MVCLE", target, source, pad);
            return;
        }
        int moved = Math.min(target.size(), source.size());
        if (moved == target.size() && moved <= Long.BYTES && Integer.bitCount(moved) == 1) {
            // A register needs no test for overlap, and reaches further than MVC.
            int width = Integer.numberOfTrailingZeros(moved);
            code.access(LOADS.get(width), 0, source.address());
            code.access(STORES.get(width), 0, target.address());
            return;
        }
        for (int at = 0; at < target.size(); ) {
            int length = Math.min((at < moved ? moved : target.size()) - at, PIECE);
            code.fields(
                    "MVC",
                    target.address().plus(at),
                    length,
                    at < moved ? source.address().plus(at) : piece(pad));
            at += length;
        }
    }

    /** Sets the condition code by how a field compares with a run of one byte. */
    void compareWithRun(Place field, int value) {
        compare(field, nothing(), value);
    }

    /** Sets the condition code. The shorter field is padded. */
    void compare(Place left, Place right, int pad) {
        int longer = Math.max(left.size(), right.size());
        if (left.varies() || right.varies() || longer > LONGEST_IN_PIECES || longer == 0) {
            inPairs("CLCLE", left, right, pad);
            return;
        }
        int common = Math.min(left.size(), right.size());
        String decided = code.newLabel();
        for (int at = 0; at < longer; ) {
            int length = Math.min((at < common ? common : longer) - at, PIECE);
            if (at > 0) {
                code.branch(Relator.NOT_EQUAL, decided);
            }
            code.fields(
                    "CLC",
                    at < left.size() ? left.address().plus(at) : piece(pad),
                    length,
                    at < right.size() ? right.address().plus(at) : piece(pad));
            at += length;
        }
        if (longer > PIECE || (common != longer && common != 0)) {
            code.mark(decided);
        }
    }

    private static Place nothing() {
        return new Place(new Address(Code.CONSTANT_BASE, 0), FieldType.text(0));
    }

    private Address piece(int value) {
        byte[] run = new byte[PIECE];
        Arrays.fill(run, (byte) value);
        return code.constant(run);
    }

    /** The machine never stops these instructions part way, so they need no loop. */
    private void inPairs(String operation, Place first, Place second, int pad) {
        loadPair(0, first);
        loadPair(14, second);
        code.emit(operation, 0, 14, pad);
    }

    private void loadPair(int pair, Place place) {
        code.loadAddress(pair, place.address());
        code.emit(place.varies() ? "LR" : "LGFI", pair + 1, place.varies() ? place.lengthRegister() : place.size());
    }
}
