package org.zcics.tests.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zcics.runtime.machine.Cpu;

/** Everything about a {@link Cpu} but its storage, in a form that compares and prints well. */
record Psw(Map<String, String> values) {
    static Psw of(Cpu cpu) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("next", Integer.toHexString(cpu.instructionAddress()));
        values.put("am", Integer.toString(cpu.mode().bits()));
        values.put("cc", Integer.toString(cpu.conditionCode()));
        values.put("pm", Integer.toHexString(cpu.programMask()));
        values.put("fpc", Integer.toHexString(cpu.floatingControl()));
        for (int number = 0; number < 16; number++) {
            values.put("r" + number, Long.toHexString(cpu.doubleword(number)));
            values.put("f" + number, Long.toHexString(cpu.floating(number)));
            values.put("a" + number, Integer.toHexString(cpu.accessRegister(number)));
        }
        return new Psw(values);
    }

    List<String> differencesFrom(Psw expected) {
        List<String> differences = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!value.equals(expected.values.get(name))) {
                differences.add(name + " is " + value + ", not " + expected.values.get(name));
            }
        });
        return differences;
    }
}
