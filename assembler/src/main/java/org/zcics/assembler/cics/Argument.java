package org.zcics.assembler.cics;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.Extension;
import org.zcics.assembler.source.Operands;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Kind;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.command.Word;

/**
 * An option's argument, once the symbols in it are known.
 *
 * @param text the expression, literal or string; empty if the option stands alone
 * @param indirect whether {@code text} is a word that holds the wanted address
 */
record Argument(Word.Argument shape, String text, boolean indirect) {
    static final Argument ALONE = new Argument(new Word.Alone(), "", false);

    private static final Pattern SELF_DEFINING = Pattern.compile("(?i)[BCX]'[^']*+(''[^']*+)*+'");
    private static final Pattern ADDRESS_LITERAL = Pattern.compile("(?i)=[AV]\\(.*");
    private static final Pattern DUPLICATION = Pattern.compile("=(\\d{1,5})\\D.*");
    private static final Word.Field UNSIZED = new Word.Field(Operand.UNKNOWN_LENGTH, false);

    /** {@code kind} is null for a word that the command does not take. */
    static Argument of(@Nullable String text, @Nullable Kind kind, Dialect dialect, Extension.Symbols symbols) {
        if (text == null) {
            return ALONE;
        }
        if (text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
            return new Argument(new Word.Text(Operands.unquote(text)), text, false);
        }
        Kind.Type type = kind == null ? Kind.Type.FIELD : kind.type();
        boolean mayPoint =
                type == Kind.Type.LABEL || (type == Kind.Type.DATA && kind != null && kind.use() == Kind.Use.SENT);
        if (mayPoint
                && ADDRESS_LITERAL.matcher(text).matches()
                && (dialect == Dialect.ZCICS || type == Kind.Type.LABEL)) {
            return new Argument(UNSIZED, text, true);
        }
        if (text.startsWith("=")) {
            return literal(text, symbols);
        }
        if ((type == Kind.Type.BYTE || type == Kind.Type.CHARACTERS)
                && SELF_DEFINING.matcher(text).matches()) {
            return literal("=" + text, symbols);
        }
        Extension.Attributes attributes = symbols.describe(text).orElse(null);
        Cvda cvda = type == Kind.Type.CVDA ? Cvda.named(text.toUpperCase(Locale.ROOT)) : null;
        if (cvda != null && (attributes == null || attributes.length() != Integer.BYTES || attributes.type() == 'I')) {
            return new Argument(new Word.Constant(cvda.value()), String.valueOf(cvda.value()), false);
        }
        if (attributes == null) {
            // Either D(B), or a mistake that the assembler will report better than a complaint about its length would.
            return new Argument(text.endsWith(")") ? UNSIZED : new Word.Field(1, false), text, false);
        }
        if (attributes.isAbsolute()) {
            return new Argument(new Word.Constant(attributes.value().orElseThrow()), text, false);
        }
        boolean plain = Operands.isSymbol(text);
        boolean addressType = attributes.type() == 'A'
                || attributes.type() == 'V'
                || (attributes.type() == 'R' && attributes.length() == Integer.BYTES);
        if (mayPoint && plain && addressType && dialect == Dialect.ZCICS) {
            return new Argument(UNSIZED, text, true);
        }
        return new Argument(
                new Word.Field(attributes.length(), plain && "FH".indexOf(attributes.type()) >= 0), text, false);
    }

    private static Argument literal(String text, Extension.Symbols symbols) {
        Optional<Extension.Attributes> attributes = symbols.describe(text);
        if (attributes.isEmpty()) {
            return new Argument(new Word.Field(1, false), text, false);
        }
        Matcher duplication = DUPLICATION.matcher(text);
        long copies = duplication.matches() ? Integer.parseInt(duplication.group(1)) : 1;
        return new Argument(
                new Word.Literal((int) Math.min(copies * attributes.get().length(), Integer.MAX_VALUE)), text, false);
    }

    /** A symbolic map, whose length is its name with L in place of the last letter. */
    static Argument symbolicMap(String map, char suffix, Extension.Symbols symbols) {
        int length = symbols.describe(map + "L")
                .map(found -> found.value().orElse(Operand.UNKNOWN_LENGTH))
                .orElse(Operand.UNKNOWN_LENGTH);
        return new Argument(new Word.Field(length, false), map + suffix, false);
    }
}
