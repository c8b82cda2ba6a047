package org.zcics.assembler.source;

import java.util.Locale;

/** The bounds that keep a faulty source from taking all time or memory. {@code docs/assembler.md} lists them. */
public enum Limit {
    STATEMENTS(500_000, "statements, symbols and literals in one source, after macro expansion"),
    GENERATED_TEXT(16_000_000, "characters in generated statements"),
    STEPS(20_000_000, "steps of conditional assembly"),
    CALL_DEPTH(1_000, "nested macro calls, COPY members and ACALLs"),
    NESTING(255, "nested parentheses or PUSH levels"),
    TERMS(1_000, "terms in one expression"),
    STRING(32_767, "characters in a SETC value or a macro operand"),
    VARIABLE_STORAGE(64_000_000, "bytes held in SET symbols"),
    MODULE(16_777_216, "bytes in a module"),
    ASSEMBLED_BYTES(268_435_456, "bytes assembled, counting those that ORG overlays"),
    RELOCATIONS(500_000, "relocatable address constants"),
    USINGS(4_096, "active USINGs"),
    PASSES(100, "passes to settle forward references in lengths and origins");

    private final int maximum;
    private final String what;

    Limit(int maximum, String what) {
        this.maximum = maximum;
        this.what = what;
    }

    public int maximum() {
        return maximum;
    }

    public void check(long amount) {
        if (amount > maximum) {
            throw Fault.LIMIT.because(toString());
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "the limit is %,d %s", maximum, what);
    }
}
