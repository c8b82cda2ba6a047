package org.zcics.cobol.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.cobol.model.Bytes;
import org.zcics.cobol.model.DataItem;

/** What the CONFIGURATION SECTION says. Contained programs share it. */
final class SpecialNames {
    static final int CODES = 256;

    /** Each byte's place in an order, and the bytes that LOW-VALUE and HIGH-VALUE stand for in it. */
    record Alphabet(Bytes weights, int lowest, int highest) {}

    final Map<String, Alphabet> alphabets = new HashMap<>();
    final Map<String, Bytes> classes = new HashMap<>();
    final Map<String, Bytes> characters = new HashMap<>();
    final Map<String, DataItem> switches = new HashMap<>();
    final Set<String> devices = new HashSet<>(Set.of("SYSOUT", "SYSLIST", "SYSLST", "SYSPUNCH", "SYSPCH", "CONSOLE"));
    boolean decimalComma;

    /** What stands for the currency sign in a picture, and what editing puts there. */
    char currencySymbol = '$';

    char currencySign = '$';

    @Nullable
    Alphabet collatingSequence;
}
