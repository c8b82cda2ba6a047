package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.zcics.runtime.cobol.Intrinsic;
import org.zcics.runtime.text.CodePage;

/** The intrinsic functions of one run unit. Field 0 of a call is the result, and the others are the arguments. */
final class Functions {
    private static final int BYTE_VALUES = 256;

    private final RandomNumbers random = new RandomNumbers();

    /** Returns the length of the result. */
    int serve(SupportCall call) {
        Intrinsic function = Intrinsic.of(call.variant());
        if (function == null) {
            throw CobolSupport.failure("the program calls an intrinsic function of a later release");
        }
        Field result = call.field(0);
        try {
            if (result.type().isNumeric()) {
                result.setNumber(number(function, call));
                return result.length();
            }
            byte[] text = text(function, call);
            result.setBytes(Arrays.copyOf(text, result.length()));
            return text.length;
        } catch (IllegalArgumentException | ArithmeticException badArgument) {
            throw CobolSupport.failure("FUNCTION " + function + ": " + badArgument.getMessage());
        }
    }

    private BigDecimal number(Intrinsic function, SupportCall call) {
        return switch (function) {
            case ORD -> BigDecimal.valueOf((call.field(1).bytes()[0] & 0xFF) + 1);
            case NUMVAL, NUMVAL_C, NUMVAL_F -> numberText(function, call).value();
            case TEST_NUMVAL, TEST_NUMVAL_C, TEST_NUMVAL_F ->
                BigDecimal.valueOf(numberText(function, call).firstError());
            case MAX, MIN ->
                call.field(extreme(call, function == Intrinsic.MAX)).number();
            case ORD_MAX, ORD_MIN -> BigDecimal.valueOf(extreme(call, function == Intrinsic.ORD_MAX));
            case RANDOM -> random.next(numbers(call));
            default ->
                DateFunctions.has(function)
                        ? DateFunctions.apply(
                                function,
                                numbers(call),
                                call.cpu().supervisor().clock(),
                                call.field(0).length())
                        : MathFunctions.apply(function, numbers(call));
        };
    }

    private static List<BigDecimal> numbers(SupportCall call) {
        List<BigDecimal> numbers = new ArrayList<>(call.count());
        for (int index = 1; index < call.count(); index++) {
            numbers.add(call.field(index).number());
        }
        return numbers;
    }

    private static NumberText numberText(Intrinsic function, SupportCall call) {
        CodePage codePage = call.codePage();
        boolean money = function == Intrinsic.NUMVAL_C || function == Intrinsic.TEST_NUMVAL_C;
        String currency =
                call.count() > 2 ? codePage.decode(call.field(2).bytes()).strip() : "$";
        return new NumberText(
                codePage.decode(call.field(1).bytes()),
                money ? currency : "",
                function == Intrinsic.NUMVAL_F || function == Intrinsic.TEST_NUMVAL_F,
                Intrinsic.hasDecimalComma(call.variant()));
    }

    /** The place of the first argument that is the greatest, or the least. */
    private static int extreme(SupportCall call, boolean greatest) {
        int best = 1;
        for (int index = 2; index < call.count(); index++) {
            int order = compare(call.field(index), call.field(best));
            if (greatest ? order > 0 : order < 0) {
                best = index;
            }
        }
        return best;
    }

    private static int compare(Field left, Field right) {
        if (left.type().isNumeric()) {
            return left.number().compareTo(right.number());
        }
        int length = Math.max(left.length(), right.length());
        return Arrays.compareUnsigned(padded(left, length), padded(right, length));
    }

    private static byte[] padded(Field field, int length) {
        byte[] bytes = Arrays.copyOf(field.bytes(), length);
        Arrays.fill(bytes, field.length(), length, CodePage.SPACE);
        return bytes;
    }

    private static byte[] text(Intrinsic function, SupportCall call) {
        CodePage codePage = call.codePage();
        return switch (function) {
            case CURRENT_DATE ->
                codePage.encode(Intrinsic.timestamp(
                        ZonedDateTime.now(call.cpu().supervisor().clock())));
            case CHAR -> new byte[] {(byte) (MathFunctions.integer(call.field(1).number(), 1, BYTE_VALUES) - 1)};
            case UPPER_CASE, LOWER_CASE -> changeCase(call.field(1).bytes(), function == Intrinsic.UPPER_CASE);
            case REVERSE -> reverse(call.field(1).bytes());
            case TRIM ->
                trim(
                        call.field(1).bytes(),
                        call.count() > 2 ? codePage.decode(call.field(2).bytes()) : "");
            case HEX_OF ->
                codePage.encode(
                        HexFormat.of().withUpperCase().formatHex(call.field(1).bytes()));
            case HEX_TO_CHAR ->
                HexFormat.of().parseHex(codePage.decode(call.field(1).bytes()));
            case MAX, MIN ->
                call.field(extreme(call, function == Intrinsic.MAX)).bytes();
            default -> throw new IllegalArgumentException("its result is a number");
        };
    }

    /** In every EBCDIC code page a capital is X'40' above its small letter, and both lie in the same three rows. */
    private static byte[] changeCase(byte[] text, boolean toUpper) {
        for (int index = 0; index < text.length; index++) {
            int small = text[index] & 0xBF;
            int column = small & 0xF;
            if (small >= 0x81 && small <= 0xA9 && small != 0xA1 && column >= 1 && column <= 9) {
                text[index] = (byte) (toUpper ? small | 0x40 : small);
            }
        }
        return text;
    }

    private static byte[] reverse(byte[] text) {
        byte[] reversed = new byte[text.length];
        for (int index = 0; index < text.length; index++) {
            reversed[index] = text[text.length - 1 - index];
        }
        return reversed;
    }

    private static byte[] trim(byte[] text, String side) {
        int start = 0;
        int end = text.length;
        while (!side.equals("TRAILING") && start < end && text[start] == CodePage.SPACE) {
            start++;
        }
        while (!side.equals("LEADING") && start < end && text[end - 1] == CodePage.SPACE) {
            end--;
        }
        return Arrays.copyOfRange(text, start, end);
    }
}
