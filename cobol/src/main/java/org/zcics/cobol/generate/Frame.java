package org.zcics.cobol.generate;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Emitter;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.runtime.cobol.FieldType;

/**
 * The storage of one call of a program, which starts as zeros. Register 13 points to its save area. Below that lie
 * LOCAL-STORAGE and the cells of PERFORM; above it, the list of embedded statements, areas for decimal conversion, and
 * the temporaries of the statement that is running.
 */
final class Frame {
    static final int WIDE_PACKED = 16;

    /** The longest packed number that a register can take. */
    private static final int LONGEST_READ = 10;

    private static final int READ_AREAS = Emitter.LIST + Emitter.LIST_WORDS * Integer.BYTES;
    private static final int WRITE_AREA = READ_AREAS + LONGEST_READ * WIDE_PACKED;
    private static final int LARGEST = 256 * 1024 * 1024;

    private final Code code;
    private final Map<Operand, Integer> held = new HashMap<>();
    private int below;
    private int top = WRITE_AREA + WIDE_PACKED;
    private int above = top;

    Frame(Code code, int localSize) {
        this.code = code;
        this.below = aligned(localSize);
    }

    private static int aligned(int size) {
        return (size + Long.BYTES - 1) & -Long.BYTES;
    }

    /** A 16-byte area whose last {@code length} bytes are the only ones ever stored into, so it needs no clearing. */
    static Address readArea(int length) {
        return new Address(Code.FRAME_BASE, READ_AREAS + (length - 1) * WIDE_PACKED);
    }

    static Address writeArea() {
        return new Address(Code.FRAME_BASE, WRITE_AREA);
    }

    /** A doubleword that keeps its value while other statements run. */
    Address cell() {
        below += Long.BYTES;
        return new Address(Code.FRAME_BASE, -below);
    }

    Address scratch(long size) {
        if (size < 0 || top + size > LARGEST) {
            throw code.beyondLimit("the limit is 256 MB for the intermediate results of a statement");
        }
        Address address = new Address(Code.FRAME_BASE, top);
        top += aligned((int) size);
        above = Math.max(above, top);
        return address;
    }

    Reference temporary(FieldType type) {
        return field(type, new Home(Home.Area.FRAME, scratch(type.size()).displacement()));
    }

    Reference field(FieldType type, Home home) {
        return new Reference(DataItem.elementary("an intermediate result", code.position(), type, home));
    }

    /** Runs {@code writer}, and then takes back the temporaries and the registers that it took. */
    void scoped(Runnable writer) {
        int mark = top;
        int register = code.registerMark();
        writer.run();
        top = mark;
        code.release(register);
    }

    /** While {@code writer} runs, an index's value is in a register, and its storage may be out of date. */
    void holding(Operand index, int register, Runnable writer) {
        held.put(index, register);
        writer.run();
        held.remove(index);
    }

    @Nullable
    Integer registerHolding(Operand operand) {
        return held.isEmpty() || !(operand instanceof Reference) ? null : held.get(operand);
    }

    int below() {
        return below;
    }

    int above() {
        return above;
    }
}
