package org.zcics.cobol.source;

import java.util.List;

/** One {@code ... BY ...} of a REPLACING phrase or a REPLACE statement. */
record Replacement(Extent extent, List<TextWord> from, List<TextWord> to) {
    /** How much of a word must match. */
    enum Extent {
        WHOLE,
        LEADING,
        TRAILING
    }

    /** Copies {@code words} to {@code result}, making at each place the first replacement that fits. */
    static void apply(List<Replacement> replacements, List<TextWord> words, List<TextWord> result) {
        // A blank before words that were replaced by nothing must still part their neighbours.
        boolean blankOwed = false;
        int index = 0;
        while (index < words.size()) {
            TextWord word = words.get(index);
            List<TextWord> written = List.of(word);
            int taken = 1;
            for (Replacement replacement : replacements) {
                if (replacement.matches(words, index)) {
                    written = replacement.instead(word);
                    taken = replacement.from.size();
                    break;
                }
            }
            boolean spaced = word.spaced() || blankOwed;
            for (int each = 0; each < written.size(); each++) {
                TextWord next = written.get(each);
                result.add(new TextWord(
                        next.text(),
                        word.position(),
                        each == 0 ? word.areaA() : next.areaA(),
                        each == 0 ? spaced : next.spaced()));
            }
            Preprocessor.checkSize(result, word.position());
            blankOwed = written.isEmpty() && spaced;
            index += taken;
        }
    }

    private boolean matches(List<TextWord> words, int start) {
        if (extent != Extent.WHOLE) {
            String text = words.get(start).text();
            String part = from.get(0).text();
            int offset = extent == Extent.LEADING ? 0 : text.length() - part.length();
            return !words.get(start).isLiteral() && text.regionMatches(true, offset, part, 0, part.length());
        }
        for (int index = 0; index < from.size(); index++) {
            if (start + index >= words.size() || !from.get(index).matches(words.get(start + index))) {
                return false;
            }
        }
        return true;
    }

    private List<TextWord> instead(TextWord word) {
        if (extent == Extent.WHOLE) {
            return to;
        }
        String part = to.isEmpty() ? "" : to.get(0).text();
        int length = from.get(0).text().length();
        String text = extent == Extent.LEADING
                ? part + word.text().substring(length)
                : word.text().substring(0, word.text().length() - length) + part;
        return text.isEmpty() ? List.of() : List.of(new TextWord(text, word.position(), word.areaA(), word.spaced()));
    }
}
