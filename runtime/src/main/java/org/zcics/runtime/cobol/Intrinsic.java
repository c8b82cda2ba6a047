package org.zcics.runtime.cobol;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The intrinsic functions that are worked out at run time, and the clock as ACCEPT reads it. Compiled programs store
 * the ordinals, so a new one goes at the end.
 */
public enum Intrinsic {
    ACCEPT_DATE(""),
    ACCEPT_DAY(""),
    ACCEPT_DAY_OF_WEEK(""),
    ACCEPT_TIME(""),
    CURRENT_DATE(""),
    SECONDS_PAST_MIDNIGHT(""),
    DATE_OF_INTEGER("N"),
    DAY_OF_INTEGER("N"),
    INTEGER_OF_DATE("N"),
    INTEGER_OF_DAY("N"),
    DATE_TO_YYYYMMDD("Nn"),
    DAY_TO_YYYYDDD("Nn"),
    YEAR_TO_YYYY("Nn"),
    TEST_DATE_YYYYMMDD("N"),
    TEST_DAY_YYYYDDD("N"),

    UPPER_CASE("T"),
    LOWER_CASE("T"),
    REVERSE("T"),
    /** Its second argument, which the compiler makes of LEADING or TRAILING, is one of these two words. */
    TRIM("Tt"),
    CHAR("N"),
    ORD("T"),
    HEX_OF("A"),
    HEX_TO_CHAR("T"),
    NUMVAL("T"),
    NUMVAL_C("Tt"),
    NUMVAL_F("T"),
    TEST_NUMVAL("T"),
    TEST_NUMVAL_C("Tt"),
    TEST_NUMVAL_F("T"),

    MAX("A+"),
    MIN("A+"),
    ORD_MAX("A+"),
    ORD_MIN("A+"),

    ABS("N"),
    SIGN("N"),
    INTEGER("N"),
    INTEGER_PART("N"),
    MOD("NN"),
    REM("NN"),
    FACTORIAL("N"),
    SUM("N+"),
    RANGE("N+"),
    MEAN("N+"),
    MEDIAN("N+"),
    MIDRANGE("N+"),
    VARIANCE("N+"),
    STANDARD_DEVIATION("N+"),
    ANNUITY("NN"),
    PRESENT_VALUE("NN+"),
    RANDOM("n"),
    SQRT("N"),
    EXP("N"),
    EXP10("N"),
    LOG("N"),
    LOG10("N"),
    SIN("N"),
    COS("N"),
    TAN("N"),
    ASIN("N"),
    ACOS("N"),
    ATAN("N"),
    PI(""),
    E("");

    public static final int TIMESTAMP_LENGTH = 21;

    /** Added to the ordinal in a program that says DECIMAL-POINT IS COMMA. */
    private static final int DECIMAL_COMMA = 0x4000;

    private static final Intrinsic[] ALL = values();

    private final String parameters;

    Intrinsic(String parameters) {
        this.parameters = parameters;
    }

    /**
     * A letter for each: N for a number, T for text, A for either. One in lower case may be left out, and a plus sign
     * repeats the last.
     */
    public String parameters() {
        return parameters;
    }

    /** The variant of a {@link Routine#FUNCTION} request. */
    @SuppressWarnings("EnumOrdinal") // The order is part of the format.
    public int variant(boolean decimalComma) {
        return ordinal() | (decimalComma ? DECIMAL_COMMA : 0);
    }

    /** Null for a function that this release does not know. */
    public static @Nullable Intrinsic of(int variant) {
        int index = variant & ~DECIMAL_COMMA;
        return index < ALL.length ? ALL[index] : null;
    }

    public static boolean hasDecimalComma(int variant) {
        return (variant & DECIMAL_COMMA) != 0;
    }

    /** A time as CURRENT-DATE and WHEN-COMPILED give it. */
    public static String timestamp(ZonedDateTime time) {
        return Timestamp.FORMAT.format(time);
    }

    /** Apart, so that only a program that asks the time pays for loading the formatter. */
    private static final class Timestamp {
        static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("yyyyMMddHHmmssSSxx", Locale.ROOT);
    }

    /** As a program writes it. */
    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
