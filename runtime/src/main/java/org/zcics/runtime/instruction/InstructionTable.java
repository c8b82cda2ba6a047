package org.zcics.runtime.instruction;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Every instruction that zcics knows. The rows are text files beside this class, a file for each family; the
 * {@code README.md} there explains them.
 */
public final class InstructionTable {
    private static final List<String> FAMILIES = List.of(
            "load",
            "arithmetic",
            "logic",
            "compare",
            "branch",
            "control",
            "storage",
            "decimal",
            "later",
            "system",
            "floating",
            "hfp",
            "bfp",
            "dfp",
            "privileged",
            "unsupported");

    /** Keys run from 0 up to this. */
    public static final int KEYS = 1 << 16;

    /** By an opcode's first byte: where the rest of it lies. */
    private static final Field[] EXTENSIONS = new Field[256];

    /** The same, for speed, as 256 times the shift that brings it to the right, plus its mask. */
    private static final int[] EXTENSION_BITS = new int[256];

    private static final List<Instruction> ROWS = new ArrayList<>();
    private static final @Nullable Instruction[] BY_KEY = new Instruction[KEYS];

    static {
        for (int first = 0; first < EXTENSIONS.length; first++) {
            EXTENSIONS[first] = switch (first) {
                case 0x01, 0xB2, 0xB3, 0xB9, 0xE5 -> new Field(8, 8);
                case 0xA5, 0xA7, 0xC0, 0xC2, 0xC4, 0xC6, 0xC8, 0xCC -> new Field(12, 4);
                case 0xE3, 0xE6, 0xE7, 0xEB, 0xEC, 0xED -> new Field(40, 8);
                default -> Field.ABSENT;
            };
            Field extension = EXTENSIONS[first];
            EXTENSION_BITS[first] = Long.numberOfTrailingZeros(extension.encode(1)) << 8 | (int) extension.mask();
        }
        for (String family : FAMILIES) {
            for (StringTokenizer row : rows(family)) {
                add(family, row);
            }
        }
    }

    private InstructionTable() {}

    public static List<Instruction> all() {
        return Collections.unmodifiableList(ROWS);
    }

    /** The row for an instruction's bits, or null if its opcode is not assigned. */
    public static @Nullable Instruction decode(long bits) {
        return BY_KEY[key(bits)];
    }

    /** The whole opcode as one number, for tables that go with the rows. */
    public static int key(long bits) {
        int first = (int) (bits >>> 40);
        int extension = EXTENSION_BITS[first];
        return first << 8 | ((int) (bits >>> (extension >> 8)) & extension & 0xFF);
    }

    private static void add(String family, StringTokenizer row) {
        String name = row.nextToken();
        String opcode = row.nextToken();
        int first = Integer.parseInt(opcode, 0, 2, 16);
        int rest = opcode.length() > 2 ? Integer.parseInt(opcode, 2, opcode.length(), 16) : 0;
        long bits = (long) first << 40 | EXTENSIONS[first].encode(rest);
        Format format = Format.valueOf(row.nextToken());
        Instruction instruction = new Instruction(name, family, bits, format, row.nextToken(), row.nextToken(""));
        if (decode(bits) != null) {
            throw new IllegalStateException(name + " has the opcode of another row");
        }
        BY_KEY[key(bits)] = instruction;
        ROWS.add(instruction);
    }

    /** The words of each line of one file, less comments and empty lines. */
    static List<StringTokenizer> rows(String file) {
        try (InputStream input = InstructionTable.class.getResourceAsStream(file + ".txt")) {
            String text = new String(Objects.requireNonNull(input, file).readAllBytes(), StandardCharsets.UTF_8);
            List<StringTokenizer> rows = new ArrayList<>();
            for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
                String line = lines.nextToken();
                if (!line.startsWith("#")) {
                    rows.add(new StringTokenizer(line));
                }
            }
            return rows;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
