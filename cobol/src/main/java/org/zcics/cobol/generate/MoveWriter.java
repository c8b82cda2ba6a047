package org.zcics.cobol.generate;

import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;
import org.zcics.runtime.cobol.Moves;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.text.CodePage;

/** MOVE. Like IBM's, a move between decimal fields that needs no conversion to binary does not look at the digits. */
record MoveWriter(Context context, Code code) {
    private static final int ZERO_DIGIT = 0xF0;

    void write(Statement.Move move) {
        Operand source =
                move.targets().size() == 1 ? move.source() : context.places().pinned(move.source());
        for (Operand target : move.targets()) {
            context.frame().scoped(() -> move(source, context.places().locateTarget(target)));
        }
    }

    /** What a field of a fixed length holds after a literal is moved to it; null if that is not worth working out. */
    static byte @Nullable [] folded(Operand source, FieldType to) {
        byte[] bytes = Places.constantBytes(source);
        if (bytes == null || to.size() > ByteStrings.PIECE) {
            return null;
        }
        if (source instanceof Figurative figurative && !(figurative.isZero() && to.receivesNumbers())) {
            return Moves.fill(bytes, to, to.size());
        }
        if (source instanceof Text && to.receivesNumbers() && !Numbers.isValid(source.type(), bytes)) {
            return null;
        }
        return source instanceof Numeral && to.kind() == Kind.GROUP
                ? folded(new Text(new Bytes(Moves.characters(source.type(), bytes))), to)
                : Moves.move(source.type(), bytes, to, to.size());
    }

    void move(Operand source, Place target) {
        FieldType from = source.type();
        FieldType to = target.type();
        byte[] folded = target.varies() ? null : folded(source, to);
        if (folded != null) {
            context.bytes().store(target.address(), folded);
        } else if (source instanceof Figurative figurative) {
            if (figurative.pattern().length() == 1 && to.editing().symbols().isEmpty()) {
                context.bytes().fill(target, figurative.pattern().at(0));
            } else {
                call(source, target);
            }
        } else if (from.kind() == Kind.GROUP
                || (to.kind() == Kind.GROUP && !(source instanceof Numeral))
                || to.kind() == Kind.POINTER) {
            moveBytes(source, target);
        } else if (to.kind() == Kind.TEXT_EDITED || to.kind() == Kind.NUMERIC_EDITED) {
            call(source, target);
        } else if (to.isNumeric()) {
            moveNumber(source, target);
        } else {
            moveBytes(characters(source), target);
        }
    }

    /** An operand as text: a number becomes its digits. */
    Operand characters(Operand operand) {
        FieldType type = operand.type();
        if (operand instanceof Numeral numeral) {
            return new Text(new Bytes(Moves.characters(type, Numbers.write(type, numeral.value()))));
        }
        if (!type.isNumeric() || (type.kind() == Kind.ZONED && !type.isSigned() && type.scale() >= 0)) {
            return operand;
        }
        int scale = Math.max(type.scale(), 0);
        int digits = type.digits() + scale - type.scale();
        Operand text = context.frame()
                .temporary(new FieldType(Kind.ZONED, digits, digits, scale, Sign.NONE, FieldType.Editing.NONE));
        context.frame().scoped(() -> moveNumber(operand, context.places().locate(text)));
        return text;
    }

    private void moveBytes(Operand source, Place target) {
        Place from = context.places().locate(source);
        int gap = target.size() - from.size();
        if (!target.type().editing().justified()) {
            context.bytes().copy(target, from, CodePage.SPACE);
        } else if (from.varies()) {
            context.support(Routine.MOVE, 0).add(from).add(target).emit();
        } else {
            FieldType moved = FieldType.text(Math.min(target.size(), from.size()));
            context.bytes()
                    .copy(
                            new Place(target.address().plus(Math.max(gap, 0)), moved),
                            new Place(from.address().plus(Math.max(-gap, 0)), moved),
                            CodePage.SPACE);
            context.bytes().fill(new Place(target.address(), FieldType.text(Math.max(gap, 0))), CodePage.SPACE);
        }
    }

    private void moveNumber(Operand source, Place target) {
        FieldType to = target.type();
        boolean isText = source.type().kind() == Kind.ALPHANUMERIC && !source.varies();
        FieldType from = isText ? FieldType.zoned(source.type().size()) : source.type();
        int shift = to.scale() - from.scale();
        boolean fromZoned = Registers.isPlainZoned(from);
        if (from.equals(to) && !isText) {
            moveBytes(source, target);
        } else if (fromZoned && Registers.isPlainZoned(to) && -shift < from.digits() && shift < to.digits()) {
            moveZoned(new Place(context.places().address(source), from), target, shift);
        } else if (shift == 0 && fromZoned && from.size() <= Registers.LONGEST_ZONED && to.kind() == Kind.PACKED) {
            code.fields("PACK", target.address(), to.size(), context.places().address(source), from.size());
            if (to.digits() % 2 == 0 && from.digits() > to.digits()) {
                code.immediate("NI", target.address(), 0x0F);
            }
            mendSign(from, target, 0x0F, 0xFC);
        } else if (shift == 0
                && from.kind() == Kind.PACKED
                && from.size() <= Frame.WIDE_PACKED
                && Registers.isPlainZoned(to)
                && Registers.handles(to)) {
            code.fields("UNPK", target.address(), to.size(), context.places().address(source), from.size());
            mendSign(from, target, ZERO_DIGIT, 0xCF);
        } else if (source.type().isNumeric() && context.registers().canAssign(Term.leaf(source, false), to)) {
            context.calculations().assign(source, target);
        } else {
            call(source, target);
        }
    }

    /** {@code shift} is how many more decimal places the target has. */
    private void moveZoned(Place source, Place target, int shift) {
        int fromEnd = source.size() - Math.max(-shift, 0);
        int toEnd = target.size() - Math.max(shift, 0);
        int moved = Math.min(fromEnd, toEnd);
        code.fields(
                "MVC",
                target.address().plus(toEnd - moved),
                moved,
                source.address().plus(fromEnd - moved));
        context.bytes().fill(new Place(target.address(), FieldType.text(toEnd - moved)), ZERO_DIGIT);
        if (shift > 0) {
            code.immediate("OI", target.address().plus(toEnd - 1), ZERO_DIGIT);
            context.bytes().fill(new Place(target.address().plus(toEnd), FieldType.text(shift)), ZERO_DIGIT);
        }
        if (shift != 0 && source.type().isSigned() && target.type().isSigned()) {
            code.fields("MVZ", target.lastByte(), 1, source.lastByte());
        }
        mendSign(source.type(), target, ZERO_DIGIT, 0xCF);
    }

    /** Unless both fields are signed, the sign that came along becomes F, and then for a signed target C. */
    private void mendSign(FieldType from, Place target, int unsigned, int positive) {
        if (!from.isSigned() || !target.type().isSigned()) {
            code.immediate("OI", target.lastByte(), unsigned);
            if (target.type().isSigned()) {
                code.immediate("NI", target.lastByte(), positive);
            }
        }
    }

    private void call(Operand source, Place target) {
        context.support(Routine.MOVE, 0).add(source).add(target).emit();
    }
}
