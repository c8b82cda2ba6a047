package org.zcics.cobol.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.runtime.cobol.FieldType;

/** A data item, an index name or a special register. The parser fills it in, and it does not change after that. */
public final class DataItem {
    public static final String FILLER = "FILLER";

    /** The OCCURS clause. */
    public record Table(int most, @Nullable Operand dependingOn, List<Key> keys, List<DataItem> indexes) {}

    /** A key by which a table is ordered. */
    public record Key(DataItem item, boolean ascending) {}

    private final String name;
    private final Position position;
    private final @Nullable DataItem parent;
    private final List<DataItem> children = new ArrayList<>();
    private FieldType type = FieldType.group(0);
    private Home home = new Home(Home.Area.STATIC, 0);
    private int offset;
    private boolean redefines;
    private boolean varyingSize;
    private @Nullable Table table;
    private @Nullable Operand value;

    /** It is not yet among its parent's children; an item that RENAMES never is. */
    public DataItem(String name, Position position, @Nullable DataItem parent) {
        this.name = name;
        this.position = position;
        this.parent = parent;
    }

    /** A record with no parts. */
    public static DataItem elementary(String name, Position position, FieldType type, Home home) {
        DataItem item = new DataItem(name, position, null);
        item.type = type;
        item.home = home;
        return item;
    }

    public String name() {
        return name;
    }

    public Position position() {
        return position;
    }

    public @Nullable DataItem parent() {
        return parent;
    }

    public List<DataItem> children() {
        return Collections.unmodifiableList(children);
    }

    /** Of one occurrence. */
    public FieldType type() {
        return type;
    }

    /** The item of level 1 or 77 that it is, or is in. */
    public DataItem record() {
        return parent == null ? this : parent.record();
    }

    /** Of its record. */
    public Home home() {
        return record().home;
    }

    /** Of its first occurrence in its record, when every table before it is full. */
    public int offset() {
        return offset;
    }

    public boolean redefines() {
        return redefines;
    }

    /** Whether it contains a table with DEPENDING ON. */
    public boolean hasVaryingSize() {
        return varyingSize;
    }

    public @Nullable Table table() {
        return table;
    }

    /** The VALUE clause. */
    public @Nullable Operand value() {
        return value;
    }

    public boolean isFiller() {
        return name.equals(FILLER);
    }

    /** The tables that it is or is in, outermost first. */
    public List<DataItem> dimensions() {
        List<DataItem> tables = parent == null ? new ArrayList<>() : parent.dimensions();
        if (table != null) {
            tables.add(this);
        }
        return tables;
    }

    /** Whether it is {@code group}, or a part of that. */
    public boolean isWithin(DataItem group) {
        return equals(group) || (parent != null && parent.isWithin(group));
    }

    public void add(DataItem child) {
        children.add(child);
    }

    public void place(FieldType newType, int newOffset, boolean isRedefinition) {
        type = newType;
        offset = newOffset;
        redefines = isRedefinition;
    }

    public void setHome(Home newHome) {
        home = newHome;
    }

    public void setValue(Operand newValue) {
        value = newValue;
    }

    public void setTable(Table newTable) {
        table = newTable;
        for (DataItem group = parent; group != null && newTable.dependingOn != null; group = group.parent) {
            group.varyingSize = true;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
