package org.zcics.tests.machine;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.zcics.runtime.module.LoadModule;

/**
 * A loop whose point is its data, which is mostly valid: chains of decimal instructions, editing, tables and constants. Now
 * and then it stores into a constant through R9, or moves its base register R12.
 */
final class RandomFields {
    private static final int NUMBERS = 5;
    private static final String[] DECIMAL = {"AP", "SP", "ZAP", "ZAP", "CP", "MP", "DP"};
    private static final String[] BINARY = {"A", "AH", "N", "X", "C", "CL", "LH", "LLH", "LGF", "LLGF", "AG", "MS"};

    private final SplittableRandom random;
    private final int[] lengths;
    private final List<String> code = new ArrayList<>();
    private final List<String> constants = new ArrayList<>();

    /** The number that was used last, and is likely to be used next. */
    private int current;

    private RandomFields(long seed) {
        random = new SplittableRandom(seed);
        lengths = random.ints(NUMBERS, 1, random.nextBoolean() ? 10 : 17).toArray();
    }

    static LoadModule generate(long seed) {
        return RandomFlow.assemble(new RandomFields(seed).source());
    }

    private String source() {
        for (int count = random.nextInt(5, 40); count > 0; count--) {
            work();
        }
        StringBuilder text = new StringBuilder("T CSECT\nT AMODE " + (random.nextInt(8) == 0 ? 24 : 31) + "\n");
        text.append(" LR 12,15\n USING T,12\n LR 9,12\n ST 9,ORIGIN\n XR 9,9\n O 9,ORIGIN\nAGAIN DS 0H\n");
        code.forEach(statement -> text.append(' ').append(statement).append('\n'));
        text.append(" SVC 1\n J AGAIN\nORIGIN DS F\nLINE DS CL40\nTEXT DC X'" + characters(24) + "'\n DS CL16\n");
        for (int number = 0; number < NUMBERS; number++) {
            text.append("N" + number + " DC X'" + packed(lengths[number]) + "'\n");
        }
        text.append("TABLE DC 256AL1(*-TABLE+1)\n");
        for (int index = 0; index < constants.size(); index++) {
            text.append("K" + index + " DC " + constants.get(index) + "\n");
        }
        return text.append(" END\n").toString();
    }

    private void work() {
        int register = random.nextInt(2, 8);
        switch (random.nextInt(random.nextInt(15) == 0 ? 17 : 14)) {
            case 0, 1, 2, 3 -> add(DECIMAL[random.nextInt(DECIMAL.length)] + " " + number() + "," + source(8));
            case 4 -> add("SRP " + number() + "," + (random.nextInt(-4, 3) & 63) + ",5");
            case 5 -> add("UNPK LINE(" + random.nextInt(1, 17) + ")," + number(), "PACK " + number() + ",LINE(9)");
            case 6, 7 -> edit();
            case 8 ->
                add(BINARY[random.nextInt(BINARY.length)] + " " + register + ","
                        + constant("X'" + characters(8) + "'"));
            case 9 ->
                add("L " + register + "," + constant("A(TEXT+" + random.nextInt(9) + ")"), "IC 8,0(," + register + ")");
            case 10 -> scan();
            case 11 -> translate();
            case 12 -> add("IPM " + register);
            case 13 -> add("BC " + random.nextInt(16) + ",*+8", "AHI 8,1");
            case 14 -> add("LA 12,8(,12)", "L 8," + constant("2F'77,78,79'"), "AHI 12,-8");
            case 15 ->
                add("XI " + (constants.isEmpty() ? "TEXT" : "K" + random.nextInt(constants.size())) + "-T(9),X'10'");
            default -> add("LA 1,1", "OILH 1,X'8000'", "IC 8,TEXT(1)");
        }
    }

    private String number() {
        current = random.nextInt(3) == 0 ? random.nextInt(NUMBERS) : current;
        int skipped = random.nextInt(5) == 0 ? random.nextInt(lengths[current]) : 0;
        return "N" + current + "+" + skipped + "(" + (lengths[current] - skipped) + ")";
    }

    private String source(int longest) {
        return random.nextBoolean()
                ? number()
                : constant("X'" + packed(random.nextInt(1, random.nextInt(2, longest + 3))) + "'");
    }

    private void edit() {
        current = random.nextBoolean() ? random.nextInt(NUMBERS) : current;
        int bytes = random.nextInt(1, Math.min(lengths[current], 8) + 1);
        StringBuilder pattern = new StringBuilder(any("40", "40", "5C", ""));
        for (int digits = 2 * bytes - (random.nextInt(20) == 0 ? 0 : 1); digits > 0; digits--) {
            pattern.append(random.nextInt(6) == 0 ? "21" : "20");
            pattern.append(random.nextInt(4) == 0 && pattern.length() < 44 ? any("6B", "4B", "00", "61") : "");
        }
        pattern.append(any("", "", "60", "40C3D9", random.nextInt(5) == 0 ? "22" : ""));
        String field = "LINE+" + random.nextInt(4) + "(" + pattern.length() / 2 + ")";
        add("MVC " + field + "," + constant("X'" + pattern.toString().replaceAll("(.{40})(?=.)", "$1',X'") + "'"));
        if (random.nextInt(10) == 0) {
            add("MVI LINE+4,X'21'");
        }
        if (random.nextBoolean()) {
            add("AP N" + current + "," + source(1));
        }
        add(any("ED ", "EDMK ") + field + ",N" + current + "+" + (lengths[current] - bytes));
    }

    private void scan() {
        String stops = random.ints(random.nextInt(1, 7), 0, 7)
                .distinct()
                .sorted()
                .mapToObj(stop ->
                        "\n ORG K" + constants.size() + "+" + 42 * stop + "\n DC AL1(" + random.nextInt(1, 256) + ")")
                .collect(Collectors.joining());
        String operands = "TEXT+" + random.nextInt(8) + "(" + random.nextInt(1, 33) + "),"
                + constant("256X'00'" + stops + "\n ORG ,");
        if (random.nextBoolean()) {
            add("TRT " + operands);
        } else {
            add("LA 1," + random.nextInt(32), "EX 1,*+8", "J *+10", "TRT " + operands);
        }
    }

    private void translate() {
        int length = random.nextInt(2, 33);
        add("MVI LINE," + random.nextInt(256), "MVC LINE+1(" + (length - 1) + "),LINE");
        add("MVC LINE(" + random.nextInt(1, 12) + "),TEXT");
        add("TR LINE(" + length + ")," + any("TABLE", "TABLE", "LINE", "LINE-64"));
    }

    private String constant(String operand) {
        constants.add(operand);
        return "K" + (constants.size() - 1);
    }

    /** Of the few that a table may stop at. */
    private String characters(int count) {
        return random.ints(count, 0, 14)
                .mapToObj(pick -> HexFormat.of().toHexDigits((byte) (pick % 7 * 42 + pick / 7)))
                .collect(Collectors.joining());
    }

    private String packed(int length) {
        StringBuilder digits = new StringBuilder("0".repeat(random.nextInt(2 * length)));
        while (digits.length() < 2 * length - 1) {
            digits.append(random.nextInt(10));
        }
        return digits + (random.nextInt(40) == 0 ? "5" : any("C", "C", "C", "D", "D", "F", "A", "B", "E"));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void add(String... statements) {
        code.addAll(List.of(statements));
    }
}
