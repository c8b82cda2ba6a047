package org.zcics.cobol.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.DataItem;
import org.zcics.cobol.model.Home;
import org.zcics.cobol.model.Operand;
import org.zcics.cobol.model.Operand.Reference;
import org.zcics.cobol.model.Operand.Text;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Numbers;

/** Reads the DATA DIVISION, and gives each record its storage. */
final class DataParser {
    static final int INDEPENDENT = 77;

    private static final int DEEPEST_LEVEL = 49;
    private static final int RENAMES = 66;
    private static final int CONDITION = 88;
    private static final int MOST_DIMENSIONS = 7;

    private final Tokens tokens;
    private final OperandParser operands;
    private final Scope scope;
    private final ClauseParser clauses;
    private final Layout layout;
    private final Allocation statics;
    private final Allocation frame = new Allocation(Home.Area.FRAME);
    private final boolean recursive;
    private final List<Entry> tables = new ArrayList<>();
    private final List<DataItem> records = new ArrayList<>();

    /** The records of the section that is being read, and how many of them have been laid out. */
    private final List<Entry> section = new ArrayList<>();

    private int placed;
    private @Nullable Entry last;

    /** What a condition name would belong to. */
    private @Nullable DataItem variable;

    DataParser(OperandParser operands, Allocation statics, boolean recursive) {
        this.tokens = operands.tokens();
        this.operands = operands;
        this.scope = operands.scope();
        this.clauses = new ClauseParser(operands);
        this.layout = new Layout(operands);
        this.statics = statics;
        this.recursive = recursive;
    }

    List<DataItem> records() {
        return records;
    }

    Allocation frame() {
        return frame;
    }

    void division() {
        tokens.acceptAll("DATA", "DIVISION", ".");
        while (!atDivisionEnd()) {
            Token header = tokens.peek();
            boolean known = tokens.at("WORKING-STORAGE", "LOCAL-STORAGE", "LINKAGE", "FILE");
            if (!tokens.peek(1).is("SECTION")) {
                tokens.report(tokens.expected("WORKING-STORAGE SECTION"));
            } else {
                tokens.skip(header.text(), "SECTION", ".");
                if (!known) {
                    tokens.report(Tokens.unsupported(header.position(), "the " + header + " SECTION"));
                    skipSection();
                }
            }
            section(
                    header.is("LINKAGE")
                            ? Home.Area.LINKAGE
                            : header.is("LOCAL-STORAGE") ? Home.Area.FRAME : Home.Area.STATIC);
        }
        for (Entry table : tables) {
            try {
                completeTable(table);
            } catch (SyntaxError error) {
                layout.fail(table, error);
            }
        }
    }

    private boolean atDivisionEnd() {
        return tokens.atEnd() || tokens.at("PROCEDURE", "END") || ProgramParser.atProgram(tokens);
    }

    private boolean atSectionEnd() {
        return atDivisionEnd() || (tokens.at(Token.Kind.WORD) && tokens.peek(1).is("SECTION"));
    }

    private void skipSection() {
        while (!atSectionEnd()) {
            tokens.take();
        }
    }

    private void section(Home.Area area) {
        section.clear();
        placed = 0;
        last = null;
        variable = null;
        while (!atSectionEnd()) {
            try {
                entry();
            } catch (SyntaxError error) {
                tokens.report(error);
                recover();
            }
        }
        placeRecords();
        for (int first = 0, next = 1; first < section.size(); first = next++) {
            while (next < section.size() && section.get(next).redefines != null) {
                next++;
            }
            try {
                allocate(section.subList(first, next), area);
            } catch (SyntaxError error) {
                layout.fail(section.get(first), error);
            }
        }
    }

    /** A missing period must not cost the entry after it. */
    private void recover() {
        while (!atSectionEnd() && !tokens.accept(".")) {
            boolean startsLine =
                    tokens.position().line() != tokens.peek(-1).position().line();
            if (startsLine && tokens.atInteger() && tokens.peek(1).kind() == Token.Kind.WORD) {
                return;
            }
            tokens.take();
        }
    }

    private void entry() {
        Position position = tokens.position();
        if (tokens.accept(".")) {
            return;
        }
        if (tokens.at("FD", "SD")) {
            throw Tokens.unsupported(position, tokens.take() + " (COBOL's own file I/O)");
        }
        if (tokens.accept("EXEC")) {
            tokens.report(Tokens.unsupported(position, "EXEC " + tokens.peek() + " in the DATA DIVISION"));
            tokens.skipPastEndExec();
            return;
        }
        int level = tokens.integer("a level number");
        if (level == CONDITION) {
            conditionName();
        } else if (level == RENAMES) {
            renames();
        } else if (level == INDEPENDENT || (level >= 1 && level <= DEEPEST_LEVEL)) {
            description(level, position);
        } else {
            throw new SyntaxError(Codes.DESCRIPTION, position, "a level number is 1 to 49, 66, 77 or 88, not " + level);
        }
    }

    private void description(int level, Position levelPosition) {
        Entry parent = level == INDEPENDENT || placed == section.size() ? null : last;
        while (parent != null && parent.level >= level) {
            parent = parent.parent;
        }
        Position position = tokens.position();
        boolean named = tokens.atName() || tokens.at(DataItem.FILLER);
        Entry entry = new Entry(level, named ? tokens.take().text() : DataItem.FILLER, position, parent);
        if (parent == null) {
            placeRecords();
            section.add(entry);
            if (level != 1 && level != INDEPENDENT) {
                tokens.report(
                        Codes.DESCRIPTION,
                        levelPosition,
                        "an item of level " + level + " must be in a record of level 1");
            }
        }
        last = entry;
        variable = entry.item;
        try {
            if (!named && ReservedWords.verbs().contains(tokens.peek().text()) && !tokens.at("DISPLAY")) {
                tokens.name("a data name");
            }
            clauses.clauses(entry);
        } catch (SyntaxError error) {
            layout.fail(entry, error);
            recover();
        }
        if (!entry.item.isFiller()) {
            scope.define(entry.item, entry.global);
        }
        if (entry.occurs > 0) {
            tables.add(entry);
        }
    }

    private void conditionName() {
        Token name = tokens.at(DataItem.FILLER) ? tokens.take() : tokens.name("a condition name");
        if (variable == null || last == null) {
            throw new SyntaxError(
                    Codes.DESCRIPTION, name.position(), name + " has no item before it to be a condition of");
        }
        scope.define(name.text(), new Scope.Definition(variable, clauses.conditionValues(), variable, last.global));
    }

    private void renames() {
        Token name = tokens.name("a data name");
        tokens.expect("RENAMES");
        if (section.isEmpty()) {
            throw new SyntaxError(
                    Codes.DESCRIPTION, name.position(), name + " has no record before it to rename parts of");
        }
        placeRecords();
        Entry record = section.get(section.size() - 1);
        DataItem first = renamed(record.item);
        FieldType type = first.type();
        if (tokens.accept("THRU", "THROUGH")) {
            DataItem end = renamed(record.item);
            type = FieldType.group(end.offset() + end.type().size() - first.offset());
            if (end.offset() < first.offset() || type.size() < first.type().size()) {
                throw new SyntaxError(Codes.DESCRIPTION, name.position(), end + " must lie after " + first);
            }
        }
        tokens.expect(".");
        variable = new DataItem(name.text(), name.position(), record.item);
        variable.place(type, first.offset(), true);
        scope.define(variable, record.global);
    }

    private DataItem renamed(DataItem record) {
        Entry.Name name = operands.qualifiedName();
        DataItem item = within(name, record);
        if (tables.stream().anyMatch(table -> item.isWithin(table.item))) {
            throw new SyntaxError(
                    Codes.DESCRIPTION, name.token().position(), item + " is in a table, and cannot be renamed");
        }
        return item;
    }

    private DataItem within(Entry.Name name, DataItem group) {
        List<DataItem> found = scope.candidates(name.token().text(), name.qualifiers()).stream()
                .filter(definition ->
                        definition.condition() == null && definition.item().isWithin(group))
                .map(Scope.Definition::item)
                .toList();
        if (found.size() != 1) {
            throw new SyntaxError(
                    Codes.UNDEFINED, name.token().position(), name.token() + " must be just one item of " + group);
        }
        return found.get(0);
    }

    private void placeRecords() {
        for (; placed < section.size(); placed++) {
            layout.redefined(section.get(placed), section.subList(0, placed));
            layout.place(section.get(placed), 0);
        }
    }

    /** For a record and those that redefine it. Items of level 77 lie side by side, as zCOBOL's programs expect. */
    private void allocate(List<Entry> sharing, Home.Area area) {
        Entry first = sharing.get(0);
        Position position = first.item.position();
        int size = (int) sharing.stream().mapToLong(Entry::totalSize).max().orElseThrow();
        if (first.external && (area != Home.Area.STATIC || first.item.isFiller())) {
            throw Layout.error(first, "is EXTERNAL, which needs a name and the WORKING-STORAGE SECTION");
        }
        Home home;
        if (area == Home.Area.LINKAGE || first.external) {
            Home cell = (recursive && !first.external ? frame : statics).take(Integer.BYTES, Integer.BYTES, position);
            home = new Home(first.external ? Home.Area.EXTERNAL : area, cell.offset(), cell.area());
        } else {
            home = (area == Home.Area.FRAME ? frame : statics)
                    .take(size, first.level == INDEPENDENT ? 1 : Long.BYTES, position);
        }
        sharing.forEach(entry -> entry.item.setHome(home));
        if (area != Home.Area.LINKAGE) {
            records.add(first.item);
        }
    }

    private void completeTable(Entry entry) {
        List<DataItem> indexes = new ArrayList<>();
        for (Token name : entry.indexes) {
            boolean local = entry.item.home().area() == Home.Area.FRAME;
            DataItem index = (local ? frame : statics).item(name.text(), FieldType.INDEX, name.position());
            index.setValue(new Text(new Bytes(Numbers.write(FieldType.INDEX, BigDecimal.ONE))));
            scope.define(name.text(), new Scope.Definition(index, null, entry.item, entry.global));
            records.add(index);
            indexes.add(index);
        }
        entry.item.setTable(new DataItem.Table(entry.occurs, null, List.of(), indexes));
        if (entry.item.dimensions().size() > MOST_DIMENSIONS) {
            throw new SyntaxError(Codes.LIMIT, entry.item.position(), "the limit is 7 dimensions in a table");
        }
        List<DataItem.Key> keys = entry.keys.stream()
                .map(key -> new DataItem.Key(within(key.name(), entry.item), key.ascending()))
                .toList();
        Operand count = entry.dependingOn == null ? null : counter(entry.dependingOn);
        entry.item.setTable(new DataItem.Table(entry.occurs, count, keys, indexes));
    }

    private Operand counter(Entry.Name name) {
        Scope.Definition definition = scope.resolve(name.token(), name.qualifiers());
        DataItem item = definition.item();
        boolean floats = tables.stream()
                .anyMatch(table -> item.isWithin(table.item)
                        || (table.dependingOn != null
                                && table.item.record().equals(item.record())
                                && table.item.offset() < item.offset()));
        if (definition.condition() != null || !item.type().isInteger() || floats) {
            throw new SyntaxError(
                    Codes.DESCRIPTION,
                    name.token().position(),
                    "DEPENDING ON needs an integer item that is neither in a table nor after one that varies");
        }
        return new Reference(item);
    }
}
