package org.zcics.assembler.ordinary;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.Statement;

/** The listing of one assembly: statements with their object code, a cross-reference, and a map of the USINGs. */
final class Listing {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int BYTES_PER_LINE = 8;
    private static final int MOST_BLANK_LINES = 60;
    private static final int MOST_DATA_BYTES = 4096;

    private record Print(boolean on, boolean generated, boolean data) {}

    private final SymbolTable symbols;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder usings = new StringBuilder();
    private final Map<Item, Integer> numbers = new HashMap<>();
    private final Deque<Print> pushed = new ArrayDeque<>();
    private Print print = new Print(true, true, false);

    /** The user's statement that was listed last: what is generated for it does not repeat it. */
    private String latest = "";

    Listing(SymbolTable symbols, String title) {
        this.symbols = symbols;
        text.append(title).append("\n\nLoc    Object code        Stmt  Source statement\n");
    }

    /** Call this right after {@code item} has generated its bytes into {@code code}: a later ORG may overlay them. */
    void add(Item item, byte[] code) {
        int number = numberOf(item);
        Statement statement = item.statement;
        Position position = statement.position();
        String place = position.file().name() + ":" + position.line();
        boolean generated = position.call() != null || statement.lineCount() == 0 || place.equals(latest);
        latest = position.call() == null ? place : latest;
        boolean shown = print.on() && (print.generated() || !generated);
        if (control(statement) && shown) {
            addStatement(item, number, generated, code);
        }
    }

    private int numberOf(Item item) {
        return numbers.computeIfAbsent(item, key -> numbers.size() + 1);
    }

    /** Obeys a listing control statement, and tells whether the statement itself is to be shown. */
    private boolean control(Statement statement) {
        String operands = statement.operands();
        switch (statement.operation()) {
            case "TITLE", "EJECT", "CEJECT", "SPACE" -> {
                int blanks = statement.operation().equals("SPACE") ? NumberUtils.toInt(operands, 1) : 1;
                if (print.on()) {
                    text.append("\n".repeat(Math.max(0, Math.min(blanks, MOST_BLANK_LINES))));
                    text.append(statement.operation().equals("TITLE") ? Operands.unquote(operands) + "\n\n" : "");
                }
                return false;
            }
            case "PRINT", "PUSH", "POP" -> {
                List<String> options = Operands.split(operands.toUpperCase(Locale.ROOT));
                options.forEach(option -> obey(statement.operation(), option));
                return !options.contains("NOPRINT");
            }
            default -> {
                return true;
            }
        }
    }

    private void obey(String operation, String option) {
        switch (operation + " " + option) {
            case "PUSH PRINT" -> pushed.push(print);
            case "POP PRINT" -> print = pushed.isEmpty() ? print : pushed.pop();
            case "PRINT ON", "PRINT OFF" -> print = new Print(option.equals("ON"), print.generated(), print.data());
            case "PRINT GEN", "PRINT NOGEN" -> print = new Print(print.on(), option.equals("GEN"), print.data());
            case "PRINT DATA", "PRINT NODATA" ->
                print = new Print(print.on(), print.generated(), option.equals("DATA"));
            default -> {}
        }
    }

    private void addStatement(Item item, int number, boolean generated, byte[] code) {
        Statement statement = item.statement;
        Position position = statement.position();
        boolean hasBytes = !item.failed && !statement.operation().equals("DS") && !(item instanceof PoolOrigin);
        String location = item.getClass() == Item.class || item instanceof Equate ? "" : hex(item.location);
        String object =
                item instanceof Equate ? equated(statement) : bytes(code, item.location, hasBytes ? item.length : 0);
        line(location, object, number + (generated ? "+" : " "), generated ? statement.toString() : position.text());
        for (int line = 1; !generated && line < statement.lineCount(); line++) {
            line("", "", "", position.file().line(position.line() + line));
        }
        if (hasBytes) {
            addData(code, item.location, item.length);
        }
        if (item instanceof PoolOrigin pool) {
            for (LiteralPool.Entry entry : pool.entries()) {
                if (entry.address != null) {
                    int at = entry.address.number();
                    line(hex(at), bytes(code, at, entry.length), "", " ".repeat(15) + entry.literal.text);
                    addData(code, at, entry.length);
                }
            }
        }
    }

    private String equated(Statement statement) {
        Symbol symbol = symbols.find(statement.name().toUpperCase(Locale.ROOT));
        return symbol == null || symbol.value == null ? "" : "        " + HEX.toHexDigits(symbol.value.number());
    }

    private void addData(byte[] code, int location, int length) {
        for (int done = BYTES_PER_LINE;
                print.data() && code.length > 0 && done < Math.min(length, MOST_DATA_BYTES);
                done += BYTES_PER_LINE) {
            line(hex(location + done), bytes(code, location + done, length - done), "", "");
        }
    }

    private static String bytes(byte[] code, int location, int length) {
        long end = (long) location + Math.min(length, BYTES_PER_LINE);
        return end > code.length ? "" : HEX.formatHex(code, location, (int) end);
    }

    private static String hex(int value) {
        return StringUtils.leftPad(Integer.toHexString(value).toUpperCase(Locale.ROOT), 6, '0');
    }

    private void line(String location, String object, String number, String source) {
        String start =
                StringUtils.rightPad(location, 7) + StringUtils.rightPad(object, 16) + StringUtils.leftPad(number, 8);
        text.append((start + " " + source.replace('\n', ' ')).stripTrailing()).append('\n');
    }

    void addUsing(Item item, Usings.Using using) {
        Section section = using.base().section();
        String type = (using.label().isEmpty() ? "" : "labelled ") + (using.dependent() ? "dependent" : "ordinary");
        usings.append(String.format(
                Locale.ROOT,
                "%6d  %-18s  %3d  %-8s  %08X  %06X  %06X  %s\n",
                numberOf(item),
                type,
                using.register(),
                section == null ? "" : section.name,
                using.base().number(),
                Math.max(0, using.range()),
                using.bias() & 0xFFFFFF,
                item.statement.toString().strip()));
    }

    @Override
    public String toString() {
        StringBuilder all = new StringBuilder(text)
                .append("\nCross-reference\n\nSymbol    Length  Value     Type  Section   Defined  References\n");
        symbols.all().stream()
                .sorted(Comparator.comparing(symbol -> symbol.name))
                .forEach(symbol -> {
                    if (symbol.value != null && symbol.definer != null) {
                        Section section = symbol.value.section();
                        String references = symbol.references.stream()
                                .map(this::numberOf)
                                .distinct()
                                .sorted()
                                .map(String::valueOf)
                                .collect(Collectors.joining(" "));
                        String row = String.format(
                                Locale.ROOT,
                                "%-8s  %6d  %08X  %-4s  %-8s  %7d  %s",
                                symbol.name,
                                symbol.facts.length(),
                                symbol.value.number(),
                                symbol.facts.type(),
                                section == null ? "" : section.name,
                                numberOf(symbol.definer),
                                references);
                        all.append(row.stripTrailing()).append('\n');
                    }
                });
        return all.append(
                        "\nUSING map\n\n  Stmt  Type                Reg  Section   Base      Range   Offset  Statement\n")
                .append(usings)
                .toString();
    }
}
