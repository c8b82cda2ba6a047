package org.zcics.runtime.instruction;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Reads the meaning in a row: {@code [results =] name[(inputs)] [uses registers]}. */
final class SemanticsParser {
    private final Instruction instruction;

    SemanticsParser(Instruction instruction) {
        this.instruction = instruction;
    }

    Semantics parse(String text) {
        int equals = text.indexOf('=');
        List<Value> results = values(words(text.substring(0, Math.max(equals, 0))));
        boolean setsConditionCode =
                !results.isEmpty() && results.get(results.size() - 1).view() == View.CONDITION_CODE;
        Value result = results.size() > (setsConditionCode ? 1 : 0) ? results.get(0) : null;

        List<String> words = words(text.substring(equals + 1));
        String name = words.get(0);
        int uses = words.contains("uses") ? words.indexOf("uses") : words.size();
        List<Value> inputs = values(words.subList(1, uses));
        if (!name.contains(".")) {
            return new Semantics(operation(name), null, inputs, result, setsConditionCode);
        }
        Routine routine = routine(name, words.subList(Math.min(uses + 1, words.size()), words.size()));
        return new Semantics(Operation.CALL, routine, inputs, result, setsConditionCode);
    }

    private static Operation operation(String name) {
        StringBuilder constant = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            constant.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toUpperCase(letter));
        }
        return Operation.valueOf(constant.toString());
    }

    private Routine routine(String name, List<String> registers) {
        boolean takesControl = registers.contains("all");
        List<Routine.Use> uses = new ArrayList<>();
        for (String word : takesControl ? List.<String>of() : registers) {
            Value first = value(word.substring(0, word.contains("-") ? word.indexOf('-') : word.length()));
            Value last = value(word.substring(word.indexOf('-') + 1));
            uses.add(new Routine.Use(first, last, first.view() == View.PAIR));
        }
        int dot = name.indexOf('.');
        return new Routine(name.substring(0, dot), name.substring(dot + 1), List.copyOf(uses), takesControl);
    }

    private List<Value> values(List<String> words) {
        List<Value> values = new ArrayList<>();
        for (String word : words) {
            values.add(value(word));
        }
        return List.copyOf(values);
    }

    private Value value(String word) {
        if (word.equals("cc")) {
            return Value.CONDITION_CODE;
        }
        if (!Character.isLetter(word.charAt(0))) {
            return Value.of(Long.decode(word));
        }
        int last = word.length() - 1;
        return new Value(View.withPrefix(word.substring(0, last)), instruction.operand(word.charAt(last)), 0);
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, " ,()"); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
