package org.zcics.assembler.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** The decoded lines of one file, with tabs expanded. Columns keep their meaning: nothing is cut at column 72. */
public final class SourceFile {
    /** The largest file that {@link #read} takes. */
    public static final int MAX_BYTES = 64 << 20;

    private static final int TAB_WIDTH = 8;

    private final String name;
    private final List<String> lines;

    /** By number: the lines that held a tab. */
    private final BitSet tabbed = new BitSet();

    private SourceFile(String name, String text) {
        this.name = name;
        List<String> expanded = new ArrayList<>();
        text.lines().forEach(line -> {
            boolean hasTab = line.indexOf('\t') >= 0;
            expanded.add(hasTab ? expandTabs(line) : line);
            tabbed.set(expanded.size(), hasTab);
        });
        lines = List.copyOf(expanded);
    }

    /** Reads a file in any of the encodings that people save, taking raw EBCDIC to be IBM-1047. */
    public static SourceFile read(Path path) throws IOException {
        return decode(path.toString(), bytesOf(path));
    }

    /** Reads a file in any of the encodings that people save, taking raw EBCDIC to be in {@code ebcdic}. */
    public static SourceFile read(Path path, Charset ebcdic) throws IOException {
        return of(path.toString(), SourceDecoder.decode(bytesOf(path), () -> ebcdic));
    }

    private static byte[] bytesOf(Path path) throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw new IOException(path + ": a source file may have at most " + (MAX_BYTES >> 20) + " MB");
        }
        return Files.readAllBytes(path);
    }

    public static SourceFile decode(String name, byte[] content) {
        return of(name, SourceDecoder.decode(content, () -> Charset.forName("IBM1047")));
    }

    /** {@code name} is how diagnostics refer to the file. */
    public static SourceFile of(String name, String text) {
        return new SourceFile(name, text);
    }

    private static String expandTabs(String line) {
        StringBuilder expanded = new StringBuilder();
        for (int index = 0; index < line.length(); index++) {
            char character = line.charAt(index);
            if (character == '\t') {
                expanded.append(" ".repeat(TAB_WIDTH - expanded.length() % TAB_WIDTH));
            } else {
                expanded.append(character);
            }
        }
        return expanded.toString();
    }

    /** The path as the user gave it. */
    public String name() {
        return name;
    }

    /** The name without its folder. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The name without folder and extension, in upper case. */
    public String memberName() {
        String fileName = fileName();
        int dot = fileName.lastIndexOf('.');
        return (dot > 0 ? fileName.substring(0, dot) : fileName).toUpperCase(Locale.ROOT);
    }

    public List<String> lines() {
        return lines;
    }

    /** The line with this number, counted from 1; empty beyond the end. */
    public String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    /** Whether the columns of this line are only a guess, as the writer's tab stops are not known. */
    public boolean hadTabs(int line) {
        return tabbed.get(line);
    }

    public Position at(int line, int column) {
        return new Position(this, line, column, null);
    }

    @Override
    public String toString() {
        return name;
    }
}
