package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.zcics.jit.flow.Extent;
import org.zcics.runtime.machine.Words;

/** Reads and writes the task's array. The JVM's own bounds check catches any other address. */
final class Memory {
    private final Code code;
    private final EarlyChecks earlyChecks;

    /** Where each local points, if that is known in this way. */
    private final Map<Local, @Nullable Extent> aims = new EnumMap<>(Local.class);

    Memory(Code code, EarlyChecks earlyChecks) {
        this.code = code;
        this.earlyChecks = earlyChecks;
    }

    /** Whenever a local is set to an operand's address. */
    void aim(Local address, @Nullable Extent start) {
        aims.put(address, start);
    }

    /** The bytes from {@code offset} past an address, if one register addresses them. */
    @Nullable
    Extent fieldAt(Local address, int offset, int length) {
        Extent aim = aims.get(address);
        return aim == null ? null : new Extent(aim.base(), aim.displacement() + offset, length);
    }

    /** Pushes 1, 2, 4 or 8 bytes from {@code offset} past an address: a {@code long} for 8, else a signed {@code int}. */
    void load(Local address, int offset, int size) {
        prefix(address, offset, size);
        if (size == 1) {
            code.op(BALOAD);
        } else {
            code.call(Words.class, "load" + nameOf(size));
        }
    }

    void loadUnsigned(Local address, int offset, int size) {
        load(address, offset, size);
        if (size < Integer.BYTES) {
            code.push((1 << (8 * size)) - 1).op(IAND);
        }
    }

    /** Stores what {@code value} pushes. The bytes must have passed {@link Guards#guard}. */
    void store(Local address, int offset, int size, Runnable value) {
        prefix(address, offset, size);
        value.run();
        if (size == 1) {
            code.op(BASTORE);
        } else {
            code.call(Words.class, "store" + nameOf(size));
        }
    }

    /** As {@link #load}, for bytes that are only moved, so that their order in the number does not matter. */
    void loadUnordered(Local address, Piece piece) {
        if (piece.size() >= Integer.BYTES) {
            prefix(address, piece.offset(), piece.size());
            code.call(Words.class, piece.wide() ? "loadUnordered" : "loadUnorderedWord");
        } else {
            load(address, piece.offset(), piece.size());
        }
    }

    void storeUnordered(Local address, Piece piece, Runnable value) {
        if (piece.size() >= Integer.BYTES) {
            prefix(address, piece.offset(), piece.size());
            value.run();
            code.call(Words.class, piece.wide() ? "storeUnordered" : "storeUnorderedWord");
        } else {
            store(address, piece.offset(), piece.size(), value);
        }
    }

    /** Pushes from 0 to 8 bytes as an unsigned {@code long}. */
    void loadField(Local address, int offset, int length) {
        code.push(0, true);
        for (Piece piece : Piece.of(length)) {
            load(address, offset + piece.offset(), piece.size());
            if (!piece.wide()) {
                code.op(I2L).push((1L << (8 * piece.size())) - 1, true).op(LAND);
            }
            if (piece.end() < length) {
                code.push(8 * (length - piece.end())).op(LSHL);
            }
            code.op(LOR);
        }
    }

    /** Stores the low bytes of a {@code long}. The last go first, so that nothing is stored unless all can be. */
    void storeField(Local address, int offset, int length, Local value) {
        for (Piece piece : Piece.lastFirst(length)) {
            store(address, offset + piece.offset(), piece.size(), () -> {
                code.get(value);
                if (piece.end() < length) {
                    code.push(8 * (length - piece.end())).op(LSHR);
                }
                code.convert(true, piece.wide());
            });
        }
    }

    /** Jumps if {@link Local#ADDRESS} less {@link Local#SOURCE_ADDRESS} lies in a range, in one unsigned comparison. */
    void jumpIfDistanceIn(int lowest, int highest, Label overlap) {
        if (lowest <= highest) {
            code.get(Local.ADDRESS)
                    .get(Local.SOURCE_ADDRESS)
                    .op(ISUB)
                    .push(Integer.MIN_VALUE - lowest)
                    .op(IADD);
            code.push(Integer.MIN_VALUE + highest - lowest).jump(IF_ICMPLE, overlap);
        }
    }

    /** Jumps to {@code outside} unless the array has {@code length} bytes from an address on. */
    void jumpUnlessLocal(Local address, int length, Label outside) {
        code.get(address).get(Local.BYTES).op(ARRAYLENGTH).push(length).op(ISUB).jump(IF_ICMPGT, outside);
    }

    private void prefix(Local address, int offset, int size) {
        Extent field = fieldAt(address, offset, size);
        if (field != null) {
            earlyChecks.noteAccess(field);
        }
        code.get(Local.BYTES).get(address);
        if (offset != 0) {
            code.push(offset).op(IADD);
        }
    }

    private static String nameOf(int size) {
        return size == 2 ? "Halfword" : size == 4 ? "Word" : "Doubleword";
    }
}
