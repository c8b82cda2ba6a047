package org.zcics.cli;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zcics.jit.flow.Block;
import org.zcics.jit.flow.FlowGraph;
import org.zcics.jit.flow.Site;
import org.zcics.runtime.command.Descriptor;
import org.zcics.runtime.instruction.Disassembler;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.module.LoadModule;
import org.zcics.runtime.text.CodePage;

/**
 * A load module as assembler source. What the translator finds to be code is written as instructions; the rest as
 * address constants, zeros or text where it looks like those, else as instructions if it can be, else in hexadecimal.
 */
final class Disassembly {
    private static final String SECTION = "MODULE";
    private static final int SHORTEST_TEXT = 8;
    /** With these two, a statement and its remarks end before column 72. */
    private static final int LONGEST_TEXT = 24;

    private static final int LONGEST_HEX = 12;
    private static final int LAST_COLUMN = 71;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final LoadModule module;
    private final byte[] image;
    private final Consumer<String> output;
    private final Map<Integer, Site> code = new HashMap<>();
    private final Map<Integer, List<LoadModule.Relocation>> relocations;
    /** Offsets at which a statement must start. */
    private final NavigableSet<Integer> boundaries = new TreeSet<>();

    private int offset;

    Disassembly(LoadModule module, Consumer<String> output) {
        this.module = module;
        this.image = module.image();
        this.output = output;
        for (Block block : new FlowGraph(module).blocks()) {
            block.sites().forEach(site -> code.put(site.offset(), site));
        }
        relocations = module.relocations().stream().collect(Collectors.groupingBy(LoadModule.Relocation::offset));
        boundaries.addAll(code.keySet());
        boundaries.addAll(relocations.keySet());
        boundaries.add(image.length);
    }

    void write() {
        output.accept(SECTION + "   CSECT");
        output.accept(SECTION + "   AMODE " + (module.amode31() ? 31 : 24));
        output.accept(SECTION + "   RMODE " + (module.rmode31() ? "ANY" : "24"));
        while (offset < image.length) {
            int room = Objects.requireNonNull(boundaries.higher(offset)) - offset;
            Site site = code.get(offset);
            if (relocations.containsKey(offset)) {
                addressConstant(relocations.get(offset));
            } else if (site != null && instruction(site.length())) {
                descriptor(site);
            } else if (!zeros(room) && !text(room) && !instruction(room)) {
                hexadecimal(Math.min(room, 2 - offset % 2), "");
            }
        }
        output.accept("         END   " + SECTION + (module.entry() == 0 ? "" : "+" + module.entry()));
    }

    private void addressConstant(List<LoadModule.Relocation> applied) {
        int size = applied.get(0).size();
        int value = new BigInteger(1, Arrays.copyOfRange(image, offset, offset + size)).intValue();
        StringBuilder expression = new StringBuilder(String.format("X'%X'", value));
        applied.forEach(relocation ->
                expression.append(relocation.length() < 0 ? '-' : '+').append(SECTION));
        statement("DC    " + (size > Integer.BYTES ? "ADL" : "AL") + size + "(" + expression + ")", size, "");
    }

    private boolean instruction(int room) {
        long bits = Instruction.bitsAt(image, offset);
        int length = Instruction.lengthOf(bits);
        Optional<String> text = offset % 2 == 0 && length <= room ? Disassembler.statement(bits) : Optional.empty();
        // A lone comma keeps the remarks from being read as operands.
        text.ifPresent(found -> statement(
                found.contains(" ") ? found : found + " ,", length, HEX.formatHex(image, offset, offset + length)));
        return text.isPresent();
    }

    private void descriptor(Site site) {
        Descriptor descriptor = site.descriptor();
        String remark = descriptor == null ? "" : descriptor.command().name();
        for (; offset < site.next(); remark = "") {
            hexadecimal(Math.min(site.next() - offset, LONGEST_HEX), remark);
        }
    }

    private boolean zeros(int room) {
        int length = run(room, at -> image[at] == 0);
        if (length < room) {
            length -= (offset + length) % 2;
        }
        if (length >= 2) {
            statement("DC    " + length + "X'00'", length, "");
        }
        return length >= 2;
    }

    /** Only characters that are the same in every EBCDIC code page, and need no doubling. */
    private boolean text(int room) {
        int length = run(Math.min(room, LONGEST_TEXT), at -> {
            char character = CodePage.DEFAULT.decode(image[at]);
            return character < 128
                    && (Character.isLetterOrDigit(character) || " .,:;-+*/()=?%_<>".indexOf(character) >= 0);
        });
        if (length >= SHORTEST_TEXT) {
            statement("DC    C'" + CodePage.DEFAULT.decode(image, offset, length) + "'", length, "");
        }
        return length >= SHORTEST_TEXT;
    }

    private int run(int most, IntPredicate belongs) {
        return (int) IntStream.range(offset, offset + most).takeWhile(belongs).count();
    }

    private void hexadecimal(int length, String remark) {
        statement("DC    X'" + HEX.formatHex(image, offset, offset + length) + "'", length, remark);
    }

    private void statement(String text, int length, String remark) {
        String line = String.format("         %-35s %06X %s", text, offset, remark);
        output.accept(line.substring(0, Math.min(line.length(), LAST_COLUMN)).stripTrailing());
        offset += length;
    }
}
