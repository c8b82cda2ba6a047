package org.zcics.tests.cobol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moves, comparisons and single operations on fields of random pictures, against exact arithmetic. */
class ArithmeticTest {
    private static final int FIELDS = 60;
    private static final int STATEMENTS = 600;
    private static final List<String> USAGES = List.of("", "COMP", "COMP-3", "SIGN LEADING", "SIGN TRAILING SEPARATE");

    private record Field(String name, int digits, int scale, boolean signed, String usage) {
        String entry() {
            String picture = scale < 0
                    ? "9".repeat(digits) + "P".repeat(-scale)
                    : scale > digits
                            ? "P".repeat(scale - digits) + "9".repeat(digits)
                            : "9".repeat(digits - scale) + "V" + "9".repeat(scale);
            return "01 " + name + " PIC " + (signed ? "S" : "") + picture + " " + usage + " .\n";
        }

        BigDecimal limit() {
            return BigDecimal.ONE.scaleByPowerOfTen(digits - scale);
        }
    }

    private final StringBuilder procedure = new StringBuilder();
    private final List<String> statements = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private Random random = new Random(0);

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void resultsAreExact(long seed, @TempDir Path folder) throws IOException {
        random = new Random(seed);
        List<Field> fields = IntStream.range(0, FIELDS).mapToObj(this::field).toList();
        for (int count = 0; count < STATEMENTS; count++) {
            int[] chosen = random.ints(0, FIELDS).distinct().limit(3).toArray();
            trial(fields.get(chosen[0]), fields.get(chosen[1]), fields.get(chosen[2]));
        }
        String data = fields.stream().map(Field::entry).collect(Collectors.joining())
                + "01 WHOLE PIC 9(18). 01 PART PIC V9(18). 01 MARK PIC X. 01 MINUS PIC X.";
        Path source = Files.writeString(folder.resolve("TRIAL.cbl"), Programs.of(data, procedure.toString()));

        List<String> printed =
                zcics("exec", source, "--interpret").succeeds().out().lines().toList();

        assertThat(printed).hasSameSizeAs(expected);
        for (int index = 0; index < printed.size(); index++) {
            assertThat(printed.get(index)).as(statements.get(index)).isEqualTo(expected.get(index));
        }
    }

    private Field field(int number) {
        if (number % 3 == 0) {
            // Binary integers have code of their own, and must meet one another often.
            return new Field("F" + number, List.of(2, 4, 9).get(random.nextInt(3)), 0, random.nextInt(4) > 0, "COMP");
        }
        int digits = 1 + random.nextInt(List.of(4, 9, 9, 18).get(random.nextInt(4)));
        boolean scaled = digits < 16 && random.nextInt(8) == 0;
        int scale = scaled
                ? (random.nextBoolean() ? -2 : digits + 2)
                : random.nextBoolean() ? 0 : random.nextInt(digits + 1);
        boolean signed = random.nextInt(4) > 0;
        return new Field("F" + number, digits, scale, signed, USAGES.get(random.nextInt(signed ? USAGES.size() : 3)));
    }

    /** Often one at the edge: all nines, a half, zero. */
    private BigDecimal value(Field field) {
        BigInteger limit = BigInteger.TEN.pow(random.nextBoolean() ? field.digits : 1 + random.nextInt(field.digits));
        BigInteger units = switch (random.nextInt(10)) {
            case 0 -> limit.subtract(BigInteger.ONE);
            case 1 -> limit.shiftRight(1);
            case 2 -> BigInteger.ZERO;
            default -> new BigInteger(Long.SIZE, random).mod(limit);
        };
        return new BigDecimal(field.signed && random.nextBoolean() ? units.negate() : units, field.scale);
    }

    private static String literal(BigDecimal value) {
        return value.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    }

    private void trial(Field first, Field second, Field target) {
        BigDecimal a = value(first);
        BigDecimal b = value(second);
        BigDecimal before = value(target);
        String other = random.nextInt(4) == 0 ? literal(b) : second.name;
        int kind = random.nextInt(8);
        boolean rounded = kind > 1 && random.nextBoolean();
        boolean checked = kind > 1 && (random.nextBoolean() || b.signum() == 0);
        String to = target.name + (rounded ? " ROUNDED" : "");
        String statement = switch (kind) {
                    case 0 -> "IF " + first.name + " < " + other + " MOVE 1 TO " + to + " ELSE MOVE 0 TO " + to;
                    case 1 -> "MOVE " + other + " TO " + to;
                    case 2 -> "ADD " + other + " TO " + to;
                    case 3 -> "SUBTRACT " + first.name + " " + other + " FROM " + to;
                    case 4 -> "MULTIPLY " + first.name + " BY " + other + " GIVING " + to;
                    case 5 -> "DIVIDE " + first.name + " BY " + other + " GIVING " + to;
                    case 6 -> "DIVIDE " + other + " INTO " + to;
                    default -> "COMPUTE " + to + " = " + other;
                }
                + (checked ? " ON SIZE ERROR MOVE 'E' TO MARK" : "");
        BigDecimal exact = switch (kind) {
            case 0 -> a.compareTo(b) < 0 ? BigDecimal.ONE : BigDecimal.ZERO;
            case 2 -> before.add(b);
            case 3 -> before.subtract(a.add(b));
            case 4 -> a.multiply(b);
            case 5, 6 -> b.signum() == 0 ? null : (kind == 5 ? a : before).divide(b, 40, RoundingMode.DOWN);
            default -> b;
        };
        String setUp = "MOVE %s TO %s MOVE %s TO %s MOVE %s TO %s MOVE SPACE TO MARK MINUS\n"
                .formatted(literal(a), first.name, literal(b), second.name, literal(before), target.name);
        procedure
                .append(setUp)
                .append(statement)
                .append(".\nMOVE %1$s TO WHOLE PART IF %1$s < 0 MOVE '-' TO MINUS.\n".formatted(target.name));
        procedure.append("DISPLAY MINUS WHOLE PART MARK.\n");
        statements.add(first.entry() + second.entry() + target.entry() + setUp + statement);
        expected.add(shown(target, before, exact, rounded, checked));
    }

    private static String shown(
            Field target, BigDecimal before, @Nullable BigDecimal exact, boolean rounded, boolean checked) {
        BigDecimal result = exact == null
                ? target.limit()
                : exact.setScale(target.scale, rounded ? RoundingMode.HALF_UP : RoundingMode.DOWN);
        boolean error = checked && result.abs().compareTo(target.limit()) >= 0;
        BigDecimal stored = error ? before : result.remainder(target.limit());
        return (stored.signum() < 0 && target.signed ? "-" : " ")
                + "%036d".formatted(stored.abs().scaleByPowerOfTen(18).toBigIntegerExact())
                + (error ? "E" : " ");
    }
}
