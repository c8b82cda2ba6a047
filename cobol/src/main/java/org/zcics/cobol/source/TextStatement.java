package org.zcics.cobol.source;

import java.util.ArrayList;
import java.util.List;

/** Reads the parts of one COPY or REPLACE statement. */
final class TextStatement {
    private final List<TextWord> words;
    private final TextWord verb;
    private int next;

    TextStatement(List<TextWord> words, int start) {
        this.words = words;
        verb = words.get(start);
        next = start + 1;
    }

    /** The index of the first word that has not been read. */
    int end() {
        return next;
    }

    boolean accept(String word) {
        boolean found = at(word);
        next += found ? 1 : 0;
        return found;
    }

    private boolean at(String word) {
        return next < words.size() && words.get(next).is(word);
    }

    TextWord take(String what) {
        if (next == words.size() || at(".")) {
            throw expected(what);
        }
        return words.get(next++);
    }

    void finish() {
        if (!accept(".")) {
            throw expected("the period that ends it");
        }
    }

    private TextFault expected(String what) {
        TextWord place = next < words.size() ? words.get(next) : verb;
        return new TextFault(Codes.COPY_SYNTAX, place.position(), verb.text() + " needs " + what + " here");
    }

    /** Reads replacements up to the period. */
    List<Replacement> replacements() {
        List<Replacement> replacements = new ArrayList<>();
        do {
            replacements.add(replacement());
        } while (next < words.size() && !at("."));
        return replacements;
    }

    private Replacement replacement() {
        Replacement.Extent extent = Replacement.Extent.WHOLE;
        if (next + 1 < words.size() && words.get(next + 1).is(TextWord.PSEUDO_TEXT)) {
            if (accept("LEADING")) {
                extent = Replacement.Extent.LEADING;
            } else if (accept("TRAILING")) {
                extent = Replacement.Extent.TRAILING;
            }
        }
        List<TextWord> from = operand();
        if (from.isEmpty()) {
            throw expected("some text to replace, before");
        }
        if (!accept("BY")) {
            throw expected("BY");
        }
        List<TextWord> to = operand();
        if (extent != Replacement.Extent.WHOLE && (from.size() > 1 || to.size() > 1)) {
            throw new TextFault(Codes.COPY_SYNTAX, from.get(0).position(), extent + " replaces part of one word only");
        }
        return new Replacement(extent, from, to);
    }

    /** Pseudo-text, a literal, a word, or an identifier with its qualifiers and subscripts. */
    private List<TextWord> operand() {
        if (accept(TextWord.PSEUDO_TEXT)) {
            return pseudoText();
        }
        int start = next;
        if (take("a word, a literal or ==text==").isLiteral()) {
            return words.subList(start, next);
        }
        while (accept("OF") || accept("IN")) {
            take("a qualifier");
        }
        for (int depth = 0; depth > 0 || at("("); ) {
            TextWord word = take("a closing parenthesis");
            depth += word.is("(") ? 1 : word.is(")") ? -1 : 0;
        }
        return words.subList(start, next);
    }

    private List<TextWord> pseudoText() {
        int start = next;
        while (!accept(TextWord.PSEUDO_TEXT)) {
            if (next == words.size()) {
                throw new TextFault(Codes.COPY_SYNTAX, words.get(start - 1).position(), "this == has no closing ==");
            }
            next++;
        }
        return words.subList(start, next - 1);
    }
}
