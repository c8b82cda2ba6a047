package org.zcics.cobol.source;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Library;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Position;
import org.zcics.assembler.source.SourceFile;

/** Turns a source file into tokens, carrying out its COPY statements and then its REPLACE statements. */
public final class Preprocessor {
    private static final int MAX_WORDS = 2_000_000;
    private static final int MAX_COPIES = 20_000;
    private static final int MAX_COPY_DEPTH = 50;

    private final Library library;
    private final Diagnostics diagnostics;

    /** The file being read, and those that copy it. */
    private final Deque<SourceFile> open = new ArrayDeque<>();

    private int copies;

    public Preprocessor(Library library, Diagnostics diagnostics) {
        this.library = library;
        this.diagnostics = diagnostics;
    }

    public CobolSource read(SourceFile file) {
        LineReader reader = new LineReader(file, Form.FIXED, false, diagnostics);
        List<TextWord> words = List.of();
        open.clear();
        copies = 0;
        try {
            words = replace(copy(file, reader));
        } catch (TextFault beyondLimit) {
            diagnostics.add(beyondLimit.diagnostic());
        }
        List<Token> tokens = new Tokenizer(words, diagnostics).tokens();
        tokens.add(
                new Token(Token.Kind.END, "", file.at(Math.max(1, file.lines().size()), 1), true, true));
        return new CobolSource(tokens, reader.options());
    }

    static void checkSize(List<TextWord> words, Position place) {
        checkLimit(words.size(), MAX_WORDS, "words in a program, after COPY and REPLACE", place);
    }

    private static void checkLimit(int amount, int maximum, String what, Position place) {
        if (amount > maximum) {
            throw new TextFault(Codes.LIMIT, place, String.format(Locale.ROOT, "the limit is %,d %s", maximum, what));
        }
    }

    /** The words of a file, with each COPY statement replaced by its text. */
    private List<TextWord> copy(SourceFile file, LineReader reader) {
        List<TextWord> words = new ArrayList<>();
        for (Line line : reader.read()) {
            TextWord.split(line, words, diagnostics);
            checkSize(words, line.positionOf(0));
        }
        open.push(file);
        List<TextWord> result = new ArrayList<>();
        boolean inPseudoText = false;
        int index = 0;
        while (index < words.size()) {
            TextWord word = words.get(index);
            inPseudoText ^= word.is(TextWord.PSEUDO_TEXT);
            if (word.is("COPY") && !inPseudoText) {
                TextStatement statement = new TextStatement(words, index);
                attempt(() -> copy(statement, reader, result));
                index = statement.end();
            } else {
                result.add(word);
                index++;
            }
        }
        open.pop();
        return result;
    }

    /** Reports a faulty statement and goes on; only a limit ends the reading. */
    private void attempt(Runnable statement) {
        try {
            statement.run();
        } catch (TextFault fault) {
            if (fault.diagnostic().code().equals(Codes.LIMIT)) {
                throw fault;
            }
            diagnostics.add(fault.diagnostic());
        }
    }

    private void copy(TextStatement statement, LineReader outer, List<TextWord> result) {
        TextWord name = statement.take("the name of a copy book");
        if (statement.accept("OF") || statement.accept("IN")) {
            statement.take("the name of a library");
        }
        statement.accept("SUPPRESS");
        List<Replacement> replacements = statement.accept("REPLACING") ? statement.replacements() : List.of();
        attempt(statement::finish);
        checkLimit(++copies, MAX_COPIES, "COPY statements in a program", name.position());
        checkLimit(open.size(), MAX_COPY_DEPTH, "nested COPY statements", name.position());
        SourceFile book = find(name);
        LineReader reader = new LineReader(book, outer.form(), outer.debugging(), diagnostics);
        Replacement.apply(replacements, copy(book, reader), result);
    }

    private SourceFile find(TextWord word) {
        String name = word.isLiteral() ? word.value() : word.text();
        try {
            SourceFile book = CopyBooks.find(library, name)
                    .orElseThrow(() -> new TextFault(
                            Codes.COPY_BOOK,
                            word.position(),
                            "there is no COBOL copy book " + name + "; name its folder with -I"
                                    + NearMiss.suggest(name.toUpperCase(Locale.ROOT), library.names())));
            if (open.stream().anyMatch(file -> file.name().equals(book.name()))) {
                throw new TextFault(Codes.COPY_BOOK, word.position(), book.name() + " copies itself");
            }
            return book;
        } catch (UncheckedIOException e) {
            throw new TextFault(Codes.COPY_BOOK, word.position(), String.valueOf(e.getMessage()));
        }
    }

    private List<TextWord> replace(List<TextWord> words) {
        List<TextWord> result = new ArrayList<>();
        List<Replacement> active = new ArrayList<>();
        int start = 0;
        int index = 0;
        while (index < words.size()) {
            if (!startsReplace(words, index)) {
                index++;
                continue;
            }
            Replacement.apply(active, words.subList(start, index), result);
            TextStatement statement = new TextStatement(words, index);
            active.clear();
            attempt(() -> {
                if (!statement.accept("OFF")) {
                    active.addAll(statement.replacements());
                }
                statement.finish();
            });
            index = statement.end();
            start = index;
        }
        Replacement.apply(active, words.subList(start, words.size()), result);
        return result;
    }

    /** REPLACE is also an option of some CICS commands, where none of these words follows it. */
    private static boolean startsReplace(List<TextWord> words, int index) {
        if (!words.get(index).is("REPLACE") || index + 1 == words.size()) {
            return false;
        }
        TextWord next = words.get(index + 1);
        return next.is(TextWord.PSEUDO_TEXT) || next.is("OFF") || next.is("LEADING") || next.is("TRAILING");
    }
}
