package org.zcics.tests.machine;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.zcics.runtime.machine.AddressingMode;
import org.zcics.runtime.machine.Cpu;

/** One line of a vector file: an instruction, the state before it, and what it changes. */
record Vector(String line, State before, State after) {
    /** {@code name=value} words. Storage, which may be given many times, is apart. */
    record State(Map<String, String> values, Map<Integer, byte[]> storage) {
        static State parse(String words) {
            State state = new State(new LinkedHashMap<>(), new LinkedHashMap<>());
            for (String word : words.strip().split(" ", -1)) {
                String[] parts = word.split("[=:]", -1);
                if (parts[0].equals("m")) {
                    state.storage.put(
                            Integer.parseInt(parts[1], 16), HexFormat.of().parseHex(parts[2]));
                } else {
                    state.values.put(parts[0], parts[1]);
                }
            }
            return state;
        }

        int number(String name) {
            return Integer.parseUnsignedInt(values.get(name), 16);
        }

        void applyTo(Cpu cpu) {
            values.forEach((name, text) -> {
                switch (name) {
                    case "am" -> cpu.setMode(AddressingMode.of(Integer.parseInt(text)));
                    case "cc" -> cpu.setConditionCode(number(name));
                    case "pm" -> cpu.setProgramMask(number(name));
                    case "fpc" -> cpu.setFloatingControl(number(name));
                    case "ia", "next" -> cpu.setInstructionAddress(number(name));
                    case "op", "pic", "dxc" -> {}
                    default -> setRegister(cpu, name, Long.parseUnsignedLong(text, 16));
                }
            });
        }

        private static void setRegister(Cpu cpu, String name, long value) {
            int number = Integer.parseInt(name.substring(1));
            switch (name.charAt(0)) {
                case 'r' -> cpu.setDoubleword(number, value);
                case 'f' -> cpu.setFloating(number, value);
                case 'a' -> cpu.setAccessRegister(number, (int) value);
                default -> throw new IllegalArgumentException("no such register: " + name);
            }
        }

        void applyTo(byte[] bytes) {
            storage.forEach((address, data) -> System.arraycopy(data, 0, bytes, address, data.length));
        }
    }

    static Vector parse(String line) {
        int arrow = line.indexOf("=>");
        return new Vector(
                line, State.parse(line.substring(line.indexOf(' '), arrow)), State.parse(line.substring(arrow + 2)));
    }

    byte[] instruction() {
        return HexFormat.of().parseHex(before.values().get("op"));
    }

    /** Translated code hands over a program check that it foresees, and EX of a target outside its program. */
    boolean needsInterpreter() {
        return after.values().containsKey("pic") || line.startsWith("EX ") || line.startsWith("EXRL ");
    }

    /** After bad decimal data, only the interruption and the next address are architected. */
    boolean leavesStateUndefined() {
        return !after.values().containsKey("cc");
    }
}
