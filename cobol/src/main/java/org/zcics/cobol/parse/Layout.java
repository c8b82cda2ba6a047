package org.zcics.cobol.parse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.FieldType.Sign;
import org.zcics.runtime.cobol.Numbers;

/** Gives each item of a record its type, its offset and the bytes of its VALUE. */
final class Layout {
    private final OperandParser operands;
    private final Tokens tokens;

    Layout(OperandParser operands) {
        this.operands = operands;
        this.tokens = operands.tokens();
    }

    /** Places an entry at or after {@code offset}, and gives the widest boundary that SYNC asks for in it. */
    int place(Entry entry, int offset) {
        int boundary = 1;
        FieldType type = FieldType.text(1);
        int start = offset;
        try {
            if (entry.children.isEmpty()) {
                type = elementary(entry);
                boundary = !entry.aligned
                        ? 1
                        : type.isFloating() ? type.size() : type.isBinary() ? Math.min(type.size(), 4) : 1;
                start = entry.redefines == null ? (offset + boundary - 1) & -boundary : offset;
            } else {
                boundary = placeChildren(entry, offset);
                type = group(entry, offset, boundary);
            }
            Allocation.checked(start + (long) type.size() * entry.occurs, entry.item.position());
        } catch (SyntaxError error) {
            fail(entry, error);
            type = FieldType.text(1);
            entry.occurs = Math.min(entry.occurs, 1);
        }
        entry.item.place(type, start, entry.redefines != null);
        if (entry.value != null && !operands.scope().isFaulty(entry.item)) {
            try {
                entry.item.setValue(value(entry, entry.value));
                warnIfRedefining(entry);
            } catch (SyntaxError error) {
                tokens.report(error);
            }
        }
        return boundary;
    }

    private void warnIfRedefining(Entry entry) {
        for (Entry above = entry; above != null; above = above.parent) {
            if (above.redefines != null) {
                String message =
                        "the VALUE of " + entry.item + " has no effect at the start, as it is in a redefinition";
                tokens.report(Codes.DOUBTFUL, entry.item.position(), message);
                return;
            }
        }
    }

    void fail(Entry entry, SyntaxError error) {
        if (!operands.scope().isFaulty(entry.item)) {
            tokens.report(error);
            operands.scope().markFaulty(entry.item, error);
        }
    }

    /** The entry that {@code entry} redefines. It is {@code previous}, or one of those that share that one's place. */
    @Nullable
    Entry redefined(Entry entry, List<Entry> previous) {
        for (int at = previous.size() - 1; at >= 0 && entry.redefines != null; at--) {
            if (previous.get(at).item.name().equals(entry.redefines.text())) {
                return previous.get(at);
            }
            if (previous.get(at).redefines == null) {
                break;
            }
        }
        if (entry.redefines != null) {
            String message = "REDEFINES must name the item just before it at the same level, not " + entry.redefines;
            fail(entry, new SyntaxError(Codes.DESCRIPTION, entry.redefines.position(), message));
        }
        return null;
    }

    private int placeChildren(Entry group, int offset) {
        int boundary = 1;
        long end = offset;
        for (int index = 0; index < group.children.size(); index++) {
            Entry child = group.children.get(index);
            Entry original = redefined(child, group.children.subList(0, index));
            int start = original == null ? (int) Math.min(end, Allocation.LARGEST) : original.item.offset();
            boundary = Math.max(boundary, place(child, start));
            long childEnd = child.item.offset() + child.totalSize();
            if (original != null && childEnd > end && !operands.scope().isFaulty(original.item)) {
                tokens.report(
                        Codes.DOUBTFUL,
                        child.item.position(),
                        child.item + " is longer than " + original.item
                                + ", which it redefines; what follows moves on");
            }
            end = Math.max(end, childEnd);
        }
        return boundary;
    }

    private static FieldType group(Entry entry, int offset, int boundary) {
        if (entry.picture != null || entry.justified || entry.blankWhenZero) {
            throw error(entry, "has items under it, so it cannot have PICTURE, JUSTIFIED or BLANK WHEN ZERO");
        }
        long end = offset;
        for (Entry child : entry.children) {
            end = Math.max(end, child.item.offset() + child.totalSize());
        }
        long size = entry.occurs > 0 ? (end - offset + boundary - 1) & -boundary : end - offset;
        Allocation.checked(offset + size, entry.item.position());
        return FieldType.group((int) size);
    }

    private FieldType elementary(Entry entry) {
        Entry.Usage usage = Objects.requireNonNullElse(entry.usage, Entry.Usage.DISPLAY);
        FieldType fixed = switch (usage) {
            case POINTER -> FieldType.POINTER;
            case INDEX -> FieldType.INDEX;
            case SHORT_FLOAT -> FieldType.number(Kind.FLOAT, 4, 9, 0);
            case LONG_FLOAT -> FieldType.number(Kind.FLOAT, 8, 18, 0);
            case DISPLAY, BINARY, NATIVE, PACKED -> null;
        };
        if (fixed != null) {
            // zCOBOL's programs give pointers a picture.
            if (entry.picture != null && usage != Entry.Usage.POINTER) {
                throw error(entry, "has a usage that takes no PICTURE");
            }
            return fixed;
        }
        if (entry.picture == null) {
            if (entry.level == 1 || entry.level == DataParser.INDEPENDENT) {
                throw error(entry, "needs a PICTURE, or items under it");
            }
            tokens.report(
                    Codes.DOUBTFUL,
                    entry.item.position(),
                    entry.item + " has no PICTURE and no items under it, so it is empty");
            return FieldType.group(0);
        }
        FieldType type = Picture.read(entry.picture, entry.blankWhenZero, operands.names(), operands.settings());
        if (entry.sign != null && !(type.kind() == Kind.ZONED && type.isSigned() && usage == Entry.Usage.DISPLAY)) {
            throw error(entry, "has SIGN, which needs USAGE DISPLAY and a picture with S");
        }
        if (entry.justified && type.kind() != Kind.ALPHABETIC && type.kind() != Kind.ALPHANUMERIC) {
            throw error(entry, "has JUSTIFIED, which is only for text that is not edited");
        }
        if (usage != Entry.Usage.DISPLAY && type.kind() != Kind.ZONED) {
            throw error(entry, "has a usage that needs a numeric picture");
        }
        return usage == Entry.Usage.DISPLAY ? display(entry, type) : computational(entry, usage, type);
    }

    private static FieldType display(Entry entry, FieldType type) {
        Sign sign = entry.inheritedSign();
        if (entry.justified) {
            FieldType.Editing right = new FieldType.Editing("", true, false, false, (byte) 0);
            return new FieldType(type.kind(), type.size(), 0, 0, Sign.NONE, right);
        }
        if (sign == null || type.kind() != Kind.ZONED || !type.isSigned()) {
            return type;
        }
        int size = type.size() + (sign.isSeparate() ? 1 : 0);
        return new FieldType(Kind.ZONED, size, type.digits(), type.scale(), sign, type.editing());
    }

    private FieldType computational(Entry entry, Entry.Usage usage, FieldType type) {
        int digits = type.digits();
        if (usage == Entry.Usage.PACKED) {
            return new FieldType(Kind.PACKED, digits / 2 + 1, digits, type.scale(), type.sign(), type.editing());
        }
        if (digits > 18) {
            throw error(entry, "is binary, so it can have at most 18 digits");
        }
        Kind kind = usage == Entry.Usage.BINARY && operands.settings().truncates() ? Kind.BINARY : Kind.NATIVE;
        return new FieldType(
                kind, digits <= 4 ? 2 : digits <= 9 ? 4 : 8, digits, type.scale(), type.sign(), type.editing());
    }

    /** As text that is to be moved without editing, or a figurative constant to fill the field with. */
    private Operand value(Entry entry, Operand value) {
        FieldType type = entry.item.type();
        boolean zero = value.equals(Figurative.ZERO);
        if (type.kind() == Kind.POINTER || value instanceof Operand.Null) {
            if (type.kind() != Kind.POINTER || !(zero || value instanceof Operand.Null)) {
                throw error(entry, "has a VALUE that does not suit it: NULL is for pointers, and their only value");
            }
            return new Figurative(Bytes.of(0), false);
        }
        if (type.receivesNumbers() && (zero || value instanceof Numeral)) {
            BigDecimal number = value instanceof Numeral numeral ? numeral.value() : BigDecimal.ZERO;
            BigDecimal kept = type.isFloating() ? number : number.setScale(type.scale(), RoundingMode.DOWN);
            if (kept.compareTo(number) != 0 || !Numbers.fits(type, kept) || (number.signum() < 0 && !type.isSigned())) {
                tokens.report(
                        Codes.DOUBTFUL,
                        entry.item.position(),
                        "the VALUE of " + entry.item + " does not fit its picture");
            }
            // zCOBOL's programs count on a binary field taking a value as it is, sign and all.
            FieldType stored = type.kind() == Kind.BINARY
                    ? FieldType.number(Kind.NATIVE, type.size(), type.digits(), type.scale())
                    : type;
            return new Text(new Bytes(Numbers.write(stored, number)));
        }
        if (value instanceof Numeral numeral) {
            if (!numeral.type().isInteger() || numeral.type().isSigned()) {
                throw error(entry, "is not numeric, so its VALUE must be in quotes");
            }
            tokens.report(
                    Codes.DOUBTFUL,
                    entry.item.position(),
                    entry.item + " is not numeric, so its VALUE is taken as text");
            return new Text(
                    new Bytes(Numbers.write(FieldType.zoned(numeral.type().digits()), numeral.value())));
        }
        if (value instanceof Text text && (type.isNumeric() || text.bytes().length() > type.size())) {
            tokens.report(
                    Codes.DOUBTFUL,
                    entry.item.position(),
                    type.isNumeric()
                            ? entry.item + " is numeric, but its VALUE is text, which is stored as it is"
                            : "the VALUE of " + entry.item + " is longer than its " + type.size()
                                    + " bytes, and is cut");
        }
        if (!(value instanceof Text || value instanceof Figurative)) {
            throw error(entry, "has a VALUE that is not a constant");
        }
        return value;
    }

    static SyntaxError error(Entry entry, String fault) {
        return new SyntaxError(Codes.DESCRIPTION, entry.item.position(), entry.item + " " + fault);
    }
}
