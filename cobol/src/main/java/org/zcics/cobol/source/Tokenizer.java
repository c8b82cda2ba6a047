package org.zcics.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.Position;
import org.zcics.cobol.source.Token.Kind;

/** Makes tokens of the text words that COPY and REPLACE have left. */
final class Tokenizer {
    private static final String LETTER = "[\\p{L}0-9_$#@]";
    private static final Pattern WORD = Pattern.compile(LETTER + "[\\p{L}0-9_$#@-]*(?<!-)");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|<=|>=|<>|[-+*/=<>&():]");
    private static final Pattern POINT_NUMBER = number("\\.");
    private static final Pattern COMMA_NUMBER = number(",");
    private static final Pattern HEX_DIGITS = Pattern.compile("[0-9A-Fa-f]+");

    private final List<TextWord> words;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private Pattern number = POINT_NUMBER;

    /** Between EXEC SQL or EXEC DLI and END-EXEC, where other characters are at home. */
    private boolean inOtherLanguage;

    Tokenizer(List<TextWord> words, Diagnostics diagnostics) {
        this.words = words;
        this.diagnostics = diagnostics;
    }

    private static Pattern number(String point) {
        return Pattern.compile(
                "[-+]?(?:\\d*+" + point + "\\d++(?:E[-+]?\\d++)?|\\d++(?!-*+" + LETTER + "))",
                Pattern.CASE_INSENSITIVE);
    }

    List<Token> tokens() {
        int start = 0;
        while (start < words.size()) {
            int end = start + 1;
            if (words.get(start).isLiteral()) {
                literal(words.get(start));
            } else if (words.get(start).is(".")) {
                add(Kind.PERIOD, ".", words.get(start));
            } else {
                while (end < words.size() && joins(end)) {
                    end++;
                }
                run(words.subList(start, end));
            }
            start = end;
        }
        return tokens;
    }

    private boolean joins(int index) {
        TextWord word = words.get(index);
        return !word.spaced() && !word.isLiteral() && !word.is(".");
    }

    private void add(Kind kind, String text, TextWord place) {
        tokens.add(new Token(kind, text, place.position(), place.areaA(), place.spaced()));
    }

    private void literal(TextWord word) {
        String value = word.value();
        switch (word.prefix()) {
            case "" -> concatenate(Kind.STRING, value, word);
            case "Z" -> concatenate(Kind.STRING, value + '\0', word);
            case "X" -> {
                boolean valid =
                        value.length() % 2 == 0 && HEX_DIGITS.matcher(value).matches();
                if (!valid) {
                    diagnostics.report(
                            Codes.LITERAL,
                            word.position(),
                            "a hexadecimal literal needs pairs of the digits 0-9 and A-F");
                }
                concatenate(Kind.HEX, valid ? value.toUpperCase(Locale.ROOT) : "00", word);
            }
            default -> add(Kind.NATIONAL, value, word);
        }
    }

    private void concatenate(Kind kind, String value, TextWord word) {
        int left = tokens.size() - 2;
        if (follows("&") && left >= 0 && tokens.get(left).kind() == kind) {
            tokens.remove(left + 1);
            tokens.set(left, tokens.get(left).with(kind, tokens.get(left).text() + value));
        } else {
            add(kind, value, word);
        }
    }

    /** Whether the tokens so far end with these. */
    private boolean follows(String... texts) {
        int start = tokens.size() - texts.length;
        for (int index = 0; index < texts.length; index++) {
            if (start < 0 || !tokens.get(start + index).is(texts[index])) {
                return false;
            }
        }
        return true;
    }

    /** Splits text words that have no blank between them. */
    private void run(List<TextWord> run) {
        StringBuilder joined = new StringBuilder();
        run.forEach(word -> joined.append(word.text()));
        String text = joined.toString();
        TextWord first = run.get(0);
        boolean afterPicture = follows("PIC") || follows("PICTURE");
        if (afterPicture ? !text.equalsIgnoreCase("IS") : follows("PIC", "IS") || follows("PICTURE", "IS")) {
            add(Kind.PICTURE, text.toUpperCase(Locale.ROOT), first);
            return;
        }
        int word = 0;
        int wordStart = 0;
        int offset = 0;
        while (offset < text.length()) {
            while (offset >= wordStart + run.get(word).text().length()) {
                wordStart += run.get(word++).text().length();
            }
            Position start = run.get(word).position();
            Position position = start.file().at(start.line(), start.column() + offset - wordStart);
            offset = token(text, offset, offset == 0 ? first : new TextWord(text, position, false, false));
        }
    }

    /** Adds the token at {@code offset}, and returns where it ends. */
    private int token(String text, int offset, TextWord place) {
        char first = text.charAt(offset);
        // In I+1 and (A)-1 the sign is an operator.
        boolean afterOperand = offset > 0 && "(:,;=<>*/".indexOf(text.charAt(offset - 1)) < 0;
        Matcher matcher = number.matcher(text).region(offset, text.length());
        if (!(afterOperand && "+-,.".indexOf(first) >= 0) && matcher.lookingAt()) {
            add(Kind.NUMBER, matcher.group().replace(',', '.').toUpperCase(Locale.ROOT), place);
        } else if (matcher.usePattern(WORD).lookingAt()) {
            add(Kind.WORD, matcher.group().toUpperCase(Locale.ROOT), place);
            noteContext();
        } else if (matcher.usePattern(SYMBOL).lookingAt()) {
            add(Kind.SYMBOL, matcher.group(), place);
        } else {
            int character = text.codePointAt(offset);
            if (first == '.' && !inOtherLanguage) {
                add(Kind.PERIOD, ".", place);
            } else if (first != ',' && first != ';' && !inOtherLanguage) {
                String shown = first > ' ' && first <= '~' ? "'" + first + "'" : "U+%04X".formatted(character);
                diagnostics.report(Codes.CHARACTER, place.position(), shown + " is not a COBOL character");
            }
            return offset + Character.charCount(character);
        }
        return matcher.end();
    }

    private void noteContext() {
        if (follows("DECIMAL-POINT", "COMMA") || follows("DECIMAL-POINT", "IS", "COMMA")) {
            number = COMMA_NUMBER;
        } else if (follows("EXEC", "SQL") || follows("EXEC", "DLI")) {
            inOtherLanguage = true;
        } else if (follows("END-EXEC")) {
            inOtherLanguage = false;
        }
    }
}
