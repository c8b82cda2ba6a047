package org.zcics.cobol.generate;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.Condition.Relator;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Figurative;
import org.zcics.cobol.model.Operand.Numeral;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Statement;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.FieldType.Kind;
import org.zcics.runtime.cobol.Routine;

/** Gives the fields of an item their first values, or those of INITIALIZE. Neighbouring constants go in one move. */
final class Initializer {
    private static final Operand BINARY_ZEROS = new Figurative(Bytes.of(0), false);

    /** At a program's start, so many bytes that need no value are cleared rather than stepped over. */
    private static final int WIDEST_GAP = 128;

    /** What a field gets. A {@code raw} value is stored as text, whatever the field's type. */
    private record Value(Operand operand, boolean raw) {}

    private final Context context;
    private final Code code;
    private final DataItem whole;
    private final Function<DataItem, @Nullable Value> values;

    /** Whether it is a program's start, when tables are full and bytes without a value may be overwritten. */
    private final boolean starting;

    private final ByteArrayOutputStream run = new ByteArrayOutputStream();
    private Address runStart = new Address(0, 0);

    private Initializer(Context context, DataItem whole, boolean starting, Function<DataItem, @Nullable Value> values) {
        this.context = context;
        this.code = context.code();
        this.whole = whole;
        this.starting = starting;
        this.values = values;
    }

    /** Unless {@code used}, the record's storage is known to be zeros. */
    static void start(Context context, DataItem record, boolean used) {
        Initializer initializer = new Initializer(context, record, true, item -> {
            if (item.value() != null || !item.children().isEmpty()) {
                return item.value() == null ? null : new Value(item.value(), true);
            }
            boolean zeros = context.settings().cics() || item.type().isBinary();
            return !zeros ? new Value(usual(item.type()), false) : used ? new Value(BINARY_ZEROS, true) : null;
        });
        initializer.occurrences(record, Places.addressOf(record.home()));
        initializer.flush();
    }

    static void write(Context context, Statement.Initialize statement) {
        Address address = context.places().address(statement.target());
        if (statement.target() instanceof Reference reference) {
            Initializer initializer = new Initializer(
                    context, reference.item(), false, item -> chosen(statement, item, item.equals(reference.item())));
            initializer.element(reference.item(), address);
            initializer.flush();
            return;
        }
        Value value = chosen(
                statement,
                context.frame()
                        .field(statement.target().type(), new Home(Home.Area.FRAME, 0))
                        .item(),
                true);
        if (value != null) {
            context.moves().write(new Statement.Move(value.operand, statement.target()));
        }
    }

    private static @Nullable Value chosen(Statement.Initialize statement, DataItem item, boolean named) {
        FieldType type = item.type();
        if (type.kind() == Kind.GROUP
                || type.kind() == Kind.INDEX
                || (item.isFiller() && !statement.withFiller() && !named)) {
            return null;
        }
        Statement.Category category = switch (type.kind()) {
            case ALPHABETIC -> Statement.Category.ALPHABETIC;
            case ALPHANUMERIC -> Statement.Category.ALPHANUMERIC;
            case TEXT_EDITED -> Statement.Category.ALPHANUMERIC_EDITED;
            case NUMERIC_EDITED -> Statement.Category.NUMERIC_EDITED;
            default -> Statement.Category.NUMERIC;
        };
        if (item.value() != null && statement.toValue().contains(category)) {
            return new Value(item.value(), true);
        }
        for (Statement.Replacement replacement : statement.replacing()) {
            if (replacement.category() == category && type.kind() != Kind.POINTER) {
                return new Value(replacement.value(), false);
            }
        }
        return statement.toDefault() ? new Value(usual(type), false) : null;
    }

    private static Operand usual(FieldType type) {
        return type.kind() == Kind.POINTER ? BINARY_ZEROS : type.receivesNumbers() ? Figurative.ZERO : Figurative.SPACE;
    }

    private static List<DataItem> parts(DataItem item) {
        return item.children().stream().filter(child -> !child.redefines()).toList();
    }

    private boolean getsAny(DataItem item) {
        return values.apply(item) != null || parts(item).stream().anyMatch(this::getsAny);
    }

    /** Whether every byte of one occurrence is given a value, so that it can be copied to the next. */
    private boolean getsAll(DataItem item) {
        if (values.apply(item) != null || item.children().isEmpty()) {
            return values.apply(item) != null;
        }
        long covered = 0;
        for (DataItem part : parts(item)) {
            DataItem.Table table = part.table();
            boolean varies = table != null && table.dependingOn() != null;
            covered += getsAll(part) && !varies ? part.type().size() * (table == null ? 1L : table.most()) : 0;
        }
        return covered == item.type().size();
    }

    private void occurrences(DataItem item, Address address) {
        DataItem.Table table = item.table();
        if (table == null) {
            element(item, address);
        } else if (getsAny(item) && item.type().size() > 0) {
            Operand count = starting || Geometry.holdsItsCount(whole, item) ? null : table.dependingOn();
            if (count == null && (starting || getsAll(item))) {
                element(item, address);
                flush();
                propagate(address, item.type().size(), table.most());
            } else {
                flush();
                context.frame().scoped(() -> loop(item, address, count == null ? Numeral.of(table.most()) : count));
            }
        }
    }

    private void element(DataItem item, Address address) {
        Value value = values.apply(item);
        if (value == null) {
            parts(item).forEach(part -> occurrences(part, address.plus(part.offset() - item.offset())));
            return;
        }
        FieldType type = value.raw ? FieldType.text(item.type().size()) : item.type();
        byte[] bytes = MoveWriter.folded(value.operand, type);
        int gap = address.displacement() - runStart.displacement() - run.size();
        if (bytes == null || run.size() == 0 || gap < 0 || gap > (starting ? WIDEST_GAP : 0)) {
            flush();
            runStart = address;
            gap = 0;
        }
        if (bytes == null) {
            context.frame().scoped(() -> context.moves().move(value.operand, new Place(address, type)));
        } else {
            run.writeBytes(new byte[gap]);
            run.writeBytes(bytes);
        }
    }

    private void propagate(Address first, int size, int count) {
        int rest = size * (count - 1);
        if (rest > ByteStrings.PIECE) {
            context.frame()
                    .scoped(() -> context.support(Routine.REPEAT, 0)
                            .add(new Place(first, FieldType.group(size * count)))
                            .add(new Place(first, FieldType.group(size)))
                            .emit());
        } else if (rest > 0) {
            code.fields("MVC", first.plus(size), rest, first);
        }
    }

    private void loop(DataItem item, Address first, Operand count) {
        Address end = context.frame().scratch(Integer.BYTES);
        int pointer = context.registers()
                .integer(Geometry.times(count, Numeral.of(item.type().size())));
        code.loadAddress(0, first);
        code.emit("AR", pointer, 0);
        code.access("STY", pointer, end);
        code.loadAddress(pointer, first);
        String next = code.newLabel();
        String done = code.newLabel();
        code.mark(next);
        code.access("CY", pointer, end);
        code.branch(Relator.NOT_LESS, done);
        element(item, new Address(pointer, 0));
        flush();
        code.emit("AFI", pointer, item.type().size());
        code.jump(next);
        code.mark(done);
    }

    private void flush() {
        if (run.size() > 0) {
            context.bytes().store(runStart, run.toByteArray());
            run.reset();
        }
    }
}
