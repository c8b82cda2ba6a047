package org.zcics.services.region;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.text.CodePage;

/** Writes abend reports and transaction dumps as text. */
final class Dumps {
    /** After this many files the numbers start again, so that a failing application cannot fill the disk. */
    private static final int FILES = 100;

    private static final int LONGEST_AREA = 1 << 20;
    private static final int LONGEST_DUMP = 16 << 20;
    private static final int BYTES_PER_LINE = 16;
    private static final int REGISTERS_PER_LINE = 8;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final @Nullable Path folder;
    /** The number of the last file written; 0 until the folder has been looked at. */
    private int last;

    Dumps(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Keeps a program's text from starting a new line of the log. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            characters[at] = Character.isISOControl(characters[at]) ? '.' : characters[at];
        }
        return new String(characters);
    }

    static String summary(AbendRecord abend) {
        return printable(abend.code() + " in " + abend.place() + ": " + abend.cause());
    }

    static String report(AbendRecord abend) {
        StringBuilder text = new StringBuilder(summary(abend));
        if (!abend.source().isEmpty()) {
            text.append("\n    ").append(printable(abend.source()));
        }
        List<Integer> registers = abend.registers();
        if (!registers.isEmpty()) {
            text.append(String.format("\n    PSW    %08X %08X", abend.psw() >>> 32, (int) abend.psw()));
        }
        for (int register = 0; register < registers.size(); register++) {
            if (register % REGISTERS_PER_LINE == 0) {
                text.append(register == 0 ? "\n    R0-7  " : "\n    R8-15 ");
            }
            text.append(' ').append(HEX.toHexDigits(registers.get(register).intValue()));
        }
        return text.toString();
    }

    void abended(Task task, AbendRecord abend) {
        if (folder != null) {
            write(folder, task, text(task, abend, task.storage().areas()));
        }
    }

    void requested(Task task, String code, boolean complete, List<Area> areas) {
        List<Area> all = new ArrayList<>(complete ? task.storage().areas() : List.of());
        all.addAll(areas);
        String text = text(task, Abends.snapshot(task, new Abend(code, "DUMP TRANSACTION"), true), all);
        if (folder == null) {
            Region.LOG.info("{}", text.stripTrailing());
        } else {
            write(folder, task, text);
        }
    }

    private void write(Path into, Task task, String text) {
        Path file = nextFile(into);
        try {
            Files.createDirectories(into);
            Files.writeString(file, text);
            Region.LOG.info("{} was dumped to {}", task, file);
        } catch (IOException e) {
            Region.LOG.error("{} could not be dumped to {}: {}", task, file, e.toString());
        }
    }

    /** Goes on after the newest dump of an earlier run, so that the oldest is the one to be replaced. */
    private synchronized Path nextFile(Path into) {
        if (last == 0) {
            long newest = 1;
            for (int number = 1; number <= FILES; number++) {
                long written = file(into, number).toFile().lastModified();
                if (written >= newest) {
                    newest = written;
                    last = number;
                }
            }
        }
        last = last % FILES + 1;
        return file(into, last);
    }

    private static Path file(Path into, int number) {
        return into.resolve(String.format(Locale.ROOT, "dump%03d.txt", number));
    }

    private static String text(Task task, AbendRecord state, List<Area> areas) {
        StringBuilder text = new StringBuilder("Dump of " + task + " at ");
        text.append(LocalDateTime.now(task.region().clock()).withNano(0)).append('\n');
        text.append(report(state)).append('\n');
        for (Level level = task.levels().innermost(); level != null; level = level.parent()) {
            text.append("    link level " + level.depth() + ": " + level.programName() + "\n");
        }
        for (Area area : areas) {
            if (text.length() > LONGEST_DUMP) {
                return text.append("\nThe other areas are left out.\n").toString();
            }
            append(text, task, area);
        }
        return text.toString();
    }

    private static void append(StringBuilder text, Task task, Area area) {
        text.append(String.format(
                Locale.ROOT, "\n%s, %d bytes at %08X\n", printable(area.title()), area.length(), area.address()));
        byte[] bytes =
                Secrets.hide(task, task.cpu.storage().read(area.address(), Math.min(area.length(), LONGEST_AREA)));
        boolean skipping = false;
        for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
            int end = Math.min(at + BYTES_PER_LINE, bytes.length);
            boolean same =
                    at > 0 && end < bytes.length && Arrays.equals(bytes, at - BYTES_PER_LINE, at, bytes, at, end);
            if (!same) {
                appendLine(text, task.region().codePage(), area.address(), at, Arrays.copyOfRange(bytes, at, end));
            } else if (!skipping) {
                text.append("  (the same again)\n");
            }
            skipping = same;
        }
        if (bytes.length < area.length()) {
            text.append("  (the rest is left out)\n");
        }
    }

    private static void appendLine(StringBuilder text, CodePage codePage, int address, int offset, byte[] line) {
        text.append("  ").append(HEX.toHexDigits(address + offset)).append(" +").append(HEX.toHexDigits(offset, 6));
        for (int at = 0; at < BYTES_PER_LINE; at++) {
            text.append(at % Integer.BYTES == 0 ? " " : "").append(at < line.length ? HEX.toHexDigits(line[at]) : "  ");
        }
        text.append("  *").append(codePage.printable(line)).append("*\n");
    }
}
