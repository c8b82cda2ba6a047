package org.zcics.cobol.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType.Sign;

/** A data description entry as it is written, with the entries under it. */
final class Entry {
    /** The USAGE clause. */
    enum Usage {
        DISPLAY,
        BINARY,
        NATIVE,
        PACKED,
        SHORT_FLOAT,
        LONG_FLOAT,
        INDEX,
        POINTER
    }

    /** A name with its qualifiers, to be looked up once the whole DATA DIVISION has been read. */
    record Name(Token token, List<String> qualifiers) {}

    record Key(Name name, boolean ascending) {}

    final int level;
    final DataItem item;
    final @Nullable Entry parent;
    final List<Entry> children = new ArrayList<>();
    final List<Key> keys = new ArrayList<>();
    final List<Token> indexes = new ArrayList<>();

    @Nullable
    Token picture;

    @Nullable
    Usage usage;

    @Nullable
    Sign sign;

    @Nullable
    Token redefines;

    @Nullable
    Operand value;

    @Nullable
    Name dependingOn;

    /** 0 without an OCCURS clause. */
    int occurs;

    boolean justified;
    boolean blankWhenZero;
    boolean aligned;
    boolean external;
    boolean global;

    Entry(int level, String name, Position position, @Nullable Entry parent) {
        this.level = level;
        this.parent = parent;
        this.item = new DataItem(name, position, parent == null ? null : parent.item);
        if (parent != null) {
            usage = parent.usage;
            global = parent.global;
            aligned = parent.aligned;
            parent.children.add(this);
            parent.item.add(item);
        }
    }

    /** Of all its occurrences. */
    long totalSize() {
        return (long) item.type().size() * Math.max(occurs, 1);
    }

    @Nullable
    Sign inheritedSign() {
        return sign != null || parent == null ? sign : parent.inheritedSign();
    }
}
