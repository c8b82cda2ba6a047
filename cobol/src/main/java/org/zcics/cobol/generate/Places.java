package org.zcics.cobol.generate;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Condition;
import org.zcics.cobol.model.Condition.Relation;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.AddressOf;
import org.zcics.cobol.model.Operand.Arithmetic;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.LengthOf;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Slice;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.cobol.Routine;

/** Finds an operand's bytes, computing them first if it has none of its own. */
record Places(Context context, Code code, Frame frame) {
    private static final Operand ONE = Numeral.of(1);

    /** Of a literal, or of a figurative constant's pattern; null for any other operand. */
    static byte @Nullable [] constantBytes(Operand operand) {
        if (operand instanceof Numeral numeral) {
            return Numbers.write(numeral.type(), numeral.value());
        }
        if (operand instanceof Text text) {
            return text.bytes().toArray();
        }
        if (operand instanceof Figurative figurative) {
            return figurative.pattern().toArray();
        }
        return operand instanceof Operand.Null ? new byte[Integer.BYTES] : null;
    }

    /** Of the record itself, or if it is based of the word that points to it. */
    static Address addressOf(Home home) {
        return new Address(home.cell() == Home.Area.STATIC ? Code.STATIC_BASE : Code.FRAME_BASE, home.offset());
    }

    Place locate(Operand operand) {
        Operand field = evaluated(operand);
        Address address = address(field);
        return new Place(address, field.type(), field.varies() ? context.words().integer(length(field)) : Place.FIXED);
    }

    Place locateTarget(Operand operand) {
        return operand instanceof Reference group && Geometry.holdsItsCount(group.item(), group.item())
                ? new Place(address(group), group.type())
                : locate(operand);
    }

    /** Holds at most one register. */
    Address address(Operand operand) {
        Operand field = evaluated(operand);
        byte[] constant = constantBytes(field);
        if (constant != null) {
            return code.constant(constant);
        }
        if (field instanceof Slice slice) {
            Address whole = address(slice.whole());
            checkRange(slice);
            return shifted(whole.plus(-1), slice.start(), 1);
        }
        return field instanceof AddressOf pointer
                ? addressOf(((Reference) pointer.field()).item().home())
                : reference((Reference) field);
    }

    /** An expression for the present length of a field. */
    Operand length(Operand operand) {
        Operand field = operand.varies() ? evaluated(operand) : operand;
        if (field instanceof Slice slice && field.varies()) {
            return slice.length() != null
                    ? slice.length()
                    : Geometry.minus(Geometry.plus(length(slice.whole()), ONE), slice.start());
        }
        return field instanceof Reference reference
                ? Geometry.size(reference.item())
                : Numeral.of(field.type().size());
    }

    /** The same bytes, found now, so that storing into a subscript or a count does not move them. */
    Operand pinned(Operand operand) {
        Operand field = evaluated(operand);
        boolean stays = field instanceof Reference reference
                && reference.subscripts().isEmpty()
                && !reference.item().record().hasVaryingSize();
        if (stays || constantBytes(field) != null) {
            return field;
        }
        int mark = code.registerMark();
        Place place = locate(field);
        Address pointer = frame.scratch(Integer.BYTES);
        storeAddress(place.address(), pointer);
        Operand pinned =
                frame.field(place.type(), new Home(Home.Area.LINKAGE, pointer.displacement(), Home.Area.FRAME));
        pinned = place.varies() ? new Slice(pinned, ONE, word(place.lengthRegister())) : pinned;
        code.release(mark);
        return pinned;
    }

    void storeAddress(Address address, Address word) {
        code.loadAddress(0, address);
        code.access("STY", 0, word);
    }

    /** An operand that has bytes: a temporary that now holds this one's value, unless it has bytes itself. */
    private Operand evaluated(Operand operand) {
        int mark = code.registerMark();
        Operand result = operand;
        if (operand instanceof Slice slice && slice.whole() instanceof Operand.Function function) {
            result = new Slice(evaluated(function), slice.start(), slice.length());
        } else if (operand instanceof Operand.Function function) {
            result = call(function);
        } else if (operand instanceof Arithmetic) {
            result = frame.temporary(operand.type());
            context.calculations().assign(operand, locate(result));
        } else if (operand instanceof LengthOf) {
            result = word(context.words().integer(operand));
        } else if (operand instanceof AddressOf pointer && !pointer.isVariable()) {
            result = frame.temporary(FieldType.POINTER);
            storeAddress(address(pointer.field()), address(result));
        }
        code.release(mark);
        return result;
    }

    private Operand call(Operand.Function function) {
        Operand result = frame.temporary(function.type());
        SupportCall call = context.support(Routine.FUNCTION, function.number()).add(result);
        function.arguments().forEach(argument -> call.add(context.calculations().argument(argument)));
        call.emit();
        if (!function.varies()) {
            return result;
        }
        code.emit("LR", 0, 15);
        return new Slice(result, ONE, word(0));
    }

    private Operand word(int register) {
        Operand word = frame.temporary(FieldType.FULLWORD);
        code.access("STY", register, address(word));
        return word;
    }

    private Address reference(Reference reference) {
        DataItem item = reference.item();
        Address address = addressOf(item.home());
        Integer holder = frame.registerHolding(reference);
        if (holder != null) {
            code.access("STY", holder, address);
        }
        if (item.home().isBased()) {
            int register = code.takeRegister();
            code.access("LLGT", register, address);
            address = new Address(register, 0);
        }
        address = address.plus(item.offset());
        List<DataItem> tables = item.dimensions();
        for (int at = 0; at < tables.size(); at++) {
            DataItem table = tables.get(at);
            Operand subscript = reference.subscripts().get(at);
            checkRange(
                    subscript, Numeral.of(Objects.requireNonNull(table.table()).most()), item);
            int stride = table.type().size();
            address = table.hasVaryingSize()
                    ? shifted(address, Geometry.times(Geometry.minus(subscript, ONE), Geometry.size(table)), 1)
                    : shifted(address.plus(-stride), subscript, stride);
        }
        return shifted(address, Geometry.unusedBefore(item), -1);
    }

    /** Moves an address by {@code count} strides. */
    private Address shifted(Address address, Operand count, int stride) {
        if (count instanceof Numeral numeral) {
            return address.plus(numeral.value().intValue() * stride);
        }
        int offset = context.words().integer(count);
        if (stride != 1) {
            code.emit("MSFI", offset, stride);
        }
        int base = address.base() < Code.STATIC_BASE ? address.base() : offset;
        code.emit("LA", base, "0(" + offset + "," + address.base() + ")");
        code.release(base + 1);
        return new Address(base, address.displacement());
    }

    private void checkRange(Slice slice) {
        if (context.settings().checksRanges() && slice.whole() instanceof Reference whole) {
            Operand size = Numeral.of(whole.type().size());
            checkRange(slice.start(), size, whole.item());
            if (slice.length() != null) {
                checkRange(slice.length(), Geometry.minus(Geometry.plus(size, ONE), slice.start()), whole.item());
            }
        }
    }

    private void checkRange(Operand value, Operand most, DataItem item) {
        if (context.settings().checksRanges() && !(value instanceof Numeral && most instanceof Numeral)) {
            String inside = code.newLabel();
            Condition outside = new Condition.Any(
                    List.of(new Relation(value, Relator.LESS, ONE), new Relation(value, Relator.GREATER, most)));
            context.comparisons().branch(outside, false, inside);
            context.support(Routine.RANGE_ERROR, 0).addName(item.name()).emit();
            code.mark(inside);
        }
    }
}
