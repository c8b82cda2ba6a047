package org.zcics.assembler.bms;

import java.util.List;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.ExtendedAttribute;

/** Writes symbolic maps as DS statements, for COPY into a DSECT or a control section. */
final class AssemblerCopyBook {
    private final StringBuilder text = new StringBuilder();
    private final Dialect dialect;

    private AssemblerCopyBook(Dialect dialect) {
        this.dialect = dialect;
    }

    /** {@code mapset} is the label of the DFHMSD, or empty. */
    static String of(String mapset, List<SymbolicMap> maps, Dialect dialect) {
        AssemblerCopyBook book = new AssemblerCopyBook(dialect);
        boolean overlaid = false;
        for (int index = 0; index < maps.size(); index++) {
            if (index > 0 && !maps.get(index).options().separate()) {
                book.line("", "ORG", maps.get(0).name() + "S");
                overlaid = true;
            }
            book.map(maps.get(index));
        }
        if (overlaid) {
            book.line("", "ORG", ",");
        }
        if (Operands.isSymbol(mapset + "T") && !mapset.isEmpty()) {
            book.line(mapset + "T", "EQU", "*");
        }
        return book.text.toString();
    }

    private void map(SymbolicMap map) {
        String name = map.name();
        text.append("* Symbolic map ").append(name).append('\n');
        line(name + "S", "DS", "0H");
        overlay(map.options().input() ? name + "I" : "", Math.max(map.length(), 1));
        overlay(map.options().output() ? name + "O" : "", Math.max(map.length(), 1));
        if (map.options().prefixed()) {
            reserve("", SymbolicMap.PREFIX_LENGTH);
        }
        map.entries().forEach(entry -> entry(entry, map.options()));
        line(name + "E", "EQU", "*");
        line(name + "L", "EQU", name + "E-" + name + "S");
    }

    private void entry(SymbolicMap.Entry entry, MapOptions options) {
        SymbolicMap.Item first = entry.first();
        String group = dialect == Dialect.ZCICS && !entry.group().equals(first.name()) ? entry.group() : "";
        if (entry.occurs() > 0) {
            overlay(first.name() + "D", 1);
        }
        overlay(first.label(group, 'L'), 2);
        reserve(first.label('L'), 2);
        for (String stem : List.of(group, first.name())) {
            overlay(options.input() ? first.label(stem, 'F') : "", 1);
            overlay(options.output() ? first.label(stem, 'A') : "", 1);
        }
        reserve("", 1);
        for (ExtendedAttribute attribute : options.programAttributes()) {
            overlay(options.output() ? first.label(group, attribute.suffix()) : "", 1);
            reserve(options.output() ? first.label(attribute.suffix()) : "", 1);
        }
        overlay(options.input() ? first.label(group, 'I') : "", entry.dataLength());
        overlay(options.output() ? first.label(group, 'O') : "", entry.dataLength());
        for (SymbolicMap.Item item : entry.items()) {
            overlay(options.input() ? item.label('I') : "", item.length());
            reserve(options.output() ? item.label('O') : "", item.length());
        }
        if (entry.occurs() > 0) {
            int size = SymbolicMap.headerLength(options) + first.length();
            line(first.name() + "N", "DS", (entry.occurs() - 1) + "CL" + size);
        }
    }

    /** Names the bytes that are reserved next, unless {@code label} is empty. */
    private void overlay(String label, int length) {
        if (!label.isEmpty()) {
            line(label, "DS", "0CL" + length);
        }
    }

    private void reserve(String label, int length) {
        line(label, "DS", "CL" + length);
    }

    private void line(String label, String operation, String operand) {
        text.append("%-8s %-5s %s\n".formatted(label.replace('-', '_'), operation, operand));
    }
}
