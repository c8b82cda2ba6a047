package org.zcics.jit.bytecode;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.machine.PendingCondition;
import org.zcics.runtime.machine.StoreGuard;
import org.zcics.runtime.operation.NearTables;
import org.zcics.runtime.operation.ShortFields;

/**
 * Writes MVC, CLC, NC, OC, XC and TR of a short, fixed length, and MVC of any, as a few loads and stores. Where the operands turn out to
 * overlap or to hold code, the routine is called after all.
 */
final class FieldShortcuts {
    private static final int UNKNOWN_DISTANCE = Integer.MIN_VALUE;

    private final Context context;
    private final Code code;
    private final Memory memory;
    private final Guards guards;
    private final Operands operands;
    private final int next;
    private final int length;
    private final List<Piece> pieces;

    FieldShortcuts(Context context, Operands operands, int next) {
        this.context = context;
        this.code = context.code();
        this.memory = context.memory();
        this.guards = context.guards();
        this.operands = operands;
        this.next = next;
        this.length = operands.number(1);
        this.pieces = Piece.of(length);
    }

    /** Gives false, having written nothing, if there is no shortcut. */
    boolean write(String routine) {
        if (operands.isVariable()) {
            return routine.equals("Fields.move") && moveVarying();
        }
        if (pieces.size() > Local.MOST_PIECES) {
            return false;
        }
        int distance = distance();
        boolean overlaps = distance > 0 && distance < length;
        if (routine.equals("Fields.compare")) {
            compare();
        } else if (routine.equals("Tables.translate")) {
            translate();
        } else if (routine.equals("Fields.move") && (distance == 1 || !overlaps)) {
            update(distance == 1 ? this::propagate : this::move);
        } else if (routine.equals("Fields.xor") && distance == 0) {
            update(this::clear);
        } else if (routine.matches("Fields\\.(and|or|xor)") && !overlaps && pieces.size() <= 2) {
            update(() -> combine(routine.endsWith("and") ? IAND : routine.endsWith("xor") ? IXOR : IOR));
        } else {
            return false;
        }
        return true;
    }

    /** How far the first operand lies past the second, if they have one base register. */
    private int distance() {
        Operand.Address target = (Operand.Address) operands.input(0).operand();
        Operand.Address source = (Operand.Address) operands.input(2).operand();
        long bits = operands.site().bits();
        return target.baseRegister(bits) == source.baseRegister(bits)
                ? target.displacement(bits) - source.displacement(bits)
                : UNKNOWN_DISTANCE;
    }

    private void findOperands() {
        operands.locate(operands.input(0).operand(), Local.ADDRESS);
        operands.locate(operands.input(2).operand(), Local.SOURCE_ADDRESS);
    }

    private void update(Runnable shortcut) {
        Label general = new Label();
        findOperands();
        if (distance() == UNKNOWN_DISTANCE) {
            memory.jumpIfDistanceIn(1, length - 1, general);
        }
        guards.guard(length, general);
        shortcut.run();
        new Calls(context, operands).writeAsFallback(general, next);
    }

    private boolean moveVarying() {
        Label general = new Label();
        findOperands();
        operands.push(operands.input(1), false);
        code.set(Local.SECOND);
        guards.test(() -> code.push(StoreGuard.REACH).get(Local.SECOND).op(ISUB), general);
        code.get(Local.BYTES).get(Local.ADDRESS).get(Local.SECOND).get(Local.SOURCE_ADDRESS);
        code.call(ShortFields.class, "move").jump(IFEQ, general);
        new Calls(context, operands).writeAsFallback(general, next);
        return true;
    }

    private void translate() {
        Label general = new Label();
        findOperands();
        memory.jumpUnlessLocal(Local.ADDRESS, length, general);
        code.get(Local.BYTES)
                .get(Local.SOURCE_ADDRESS)
                .call(NearTables.class, "isNear")
                .jump(IFEQ, general);
        guards.guard(length, general);
        int done = 0;
        while (done < length) {
            boolean eight = length - done >= Long.BYTES;
            code.get(Local.BYTES).get(Local.ADDRESS).push(done).op(IADD).get(Local.SOURCE_ADDRESS);
            code.call(NearTables.class, eight ? "translateEight" : "translate");
            done += eight ? Long.BYTES : 1;
        }
        new Calls(context, operands).writeAsFallback(general, next);
    }

    private void move() {
        for (Piece piece : pieces) {
            memory.loadUnordered(Local.SOURCE_ADDRESS, piece);
            keep(piece);
        }
        storePieces(this::pushKept);
    }

    /** Stores the first byte again with the rest, so that the whole field is cut as its next reader will cut it. */
    private void propagate() {
        memory.loadUnsigned(Local.SOURCE_ADDRESS, 0, 1);
        code.op(I2L).push(0x0101_0101_0101_0101L, true).op(LMUL).set(Local.WIDE_RESULT);
        storePieces(
                Local.SOURCE_ADDRESS,
                length + 1,
                piece -> code.get(Local.WIDE_RESULT).convert(true, piece.wide()));
    }

    private void clear() {
        storePieces(piece -> code.push(0, piece.wide()));
        code.push(0);
        context.conditions().setFromOne(PendingCondition.VALUE);
    }

    private void combine(int opcode) {
        for (Piece piece : pieces) {
            memory.loadUnordered(Local.ADDRESS, piece);
            memory.loadUnordered(Local.SOURCE_ADDRESS, piece);
            code.op(opcode, piece.wide());
            keep(piece);
        }
        storePieces(this::pushKept);
        code.op(LCONST_0);
        for (Piece piece : pieces) {
            pushKept(piece);
            code.convert(piece.wide(), true).op(LOR);
        }
        code.op(LCONST_0).op(LCMP).push(1).op(IAND);
        context.conditions().setFromOne(PendingCondition.VALUE);
    }

    private void storePieces(Consumer<Piece> value) {
        storePieces(Local.ADDRESS, length, value);
    }

    /** The last piece goes first, so that a field which runs off the end of storage is not half stored. */
    private void storePieces(Local address, int count, Consumer<Piece> value) {
        for (Piece piece : Piece.lastFirst(count)) {
            memory.storeUnordered(address, piece, () -> value.accept(piece));
        }
    }

    private void keep(Piece piece) {
        code.store(Local.FIRST_PIECE + 2 * pieces.indexOf(piece), Code.type(piece.wide()));
    }

    private void pushKept(Piece piece) {
        code.load(Local.FIRST_PIECE + 2 * pieces.indexOf(piece), Code.type(piece.wide()));
    }

    /** The first pieces that differ, or else the last ones, give the condition code. */
    private void compare() {
        Label decided = new Label();
        findOperands();
        for (Piece piece : pieces) {
            for (Local address : List.of(Local.ADDRESS, Local.SOURCE_ADDRESS)) {
                memory.loadUnsigned(address, piece.offset(), piece.size());
                if (piece.size() >= Integer.BYTES) {
                    code.push(piece.wide() ? Long.MIN_VALUE : Integer.MIN_VALUE, piece.wide())
                            .op(IADD, piece.wide());
                }
            }
            if (piece.wide()) {
                code.op(LCMP).push(0);
            }
            if (piece.end() < length) {
                code.op(DUP2).jump(IF_ICMPNE, decided).op(POP2);
            }
        }
        code.mark(decided);
        context.conditions().setFromTwo(PendingCondition.COMPARE);
    }
}
