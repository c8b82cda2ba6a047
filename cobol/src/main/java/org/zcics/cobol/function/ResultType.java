package org.zcics.cobol.function;

import java.util.List;
import org.zcics.cobol.model.Operand;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Intrinsic;

/**
 * What each function gives. As in IBM's compiler, a function that only picks or adds its arguments is floating-point
 * just when one of them is: that decides whether a statement's result is rounded or cut.
 */
final class ResultType {
    private static final int MOST_DIGITS = 31;

    /** The places before and after the point that a fixed-point value may have. */
    private record Places(int whole, int scale) {
        static final Places FLOATING = new Places(MOST_DIGITS, MOST_DIGITS);

        Places union(Places other) {
            return new Places(Math.max(whole, other.whole), Math.max(scale, other.scale));
        }

        FieldType type(int moreWhole) {
            int digits = Math.min(MOST_DIGITS, Math.max(1, whole + moreWhole + scale));
            return scale >= MOST_DIGITS ? FieldType.DECIMAL : FieldType.packed(digits, scale);
        }

        FieldType integer(int moreWhole) {
            return new Places(whole, 0).type(moreWhole);
        }
    }

    private ResultType() {}

    static FieldType of(Intrinsic function, List<Operand> arguments) {
        Places all = arguments.stream().map(ResultType::places).reduce(new Places(0, 0), Places::union);
        int longest =
                arguments.stream().mapToInt(each -> each.type().size()).max().orElse(0);
        return switch (function) {
            case ACCEPT_DAY_OF_WEEK -> FieldType.zoned(1);
            case YEAR_TO_YYYY -> FieldType.zoned(4);
            case ACCEPT_DAY -> FieldType.zoned(5);
            case ACCEPT_DATE -> FieldType.zoned(6);
            case DAY_OF_INTEGER, INTEGER_OF_DATE, INTEGER_OF_DAY, DAY_TO_YYYYDDD -> FieldType.zoned(7);
            case ACCEPT_TIME, DATE_OF_INTEGER, DATE_TO_YYYYMMDD -> FieldType.zoned(8);
            case CURRENT_DATE -> FieldType.text(Intrinsic.TIMESTAMP_LENGTH);
            case UPPER_CASE, LOWER_CASE, REVERSE, TRIM ->
                FieldType.text(arguments.get(0).type().size());
            case CHAR -> FieldType.text(1);
            case HEX_OF -> FieldType.text(2 * longest);
            case HEX_TO_CHAR -> FieldType.text((longest + 1) / 2);
            case ORD, ORD_MAX, ORD_MIN, SIGN -> FieldType.FULLWORD;
            case TEST_DATE_YYYYMMDD, TEST_DAY_YYYYDDD, TEST_NUMVAL, TEST_NUMVAL_C, TEST_NUMVAL_F -> FieldType.FULLWORD;
            case MAX, MIN -> arguments.get(0).type().isNumeric() ? all.type(0) : FieldType.text(longest);
            case ABS, REM -> all.type(0);
            case RANGE -> all.type(1);
            case SUM -> all.type(String.valueOf(arguments.size()).length());
            case INTEGER -> all.integer(1);
            case INTEGER_PART -> all.integer(0);
            case MOD -> places(arguments.get(1)).integer(0);
            case FACTORIAL -> FieldType.packed(MOST_DIGITS, 0);
            default -> FieldType.DECIMAL;
        };
    }

    private static Places places(Operand operand) {
        if (operand instanceof Operand.Arithmetic arithmetic) {
            Places left = places(arithmetic.left());
            Places right = places(arithmetic.right());
            Places both = left.union(right);
            return switch (arithmetic.operator()) {
                case ADD, SUBTRACT -> bounded(both.whole + 1, both.scale);
                case MULTIPLY -> bounded(left.whole + right.whole, left.scale + right.scale);
                default -> Places.FLOATING;
            };
        }
        FieldType type = operand.type();
        // A binary field may hold more than its picture says.
        int digits = type.isBinary()
                ? String.valueOf(-1L >>> (Long.SIZE - Byte.SIZE * type.size() + 1))
                        .length()
                : type.digits();
        return type.isFloating() ? Places.FLOATING : bounded(digits - type.scale(), type.scale());
    }

    private static Places bounded(int whole, int scale) {
        return new Places(Math.max(0, Math.min(whole, MOST_DIGITS)), Math.max(0, Math.min(scale, MOST_DIGITS)));
    }
}
