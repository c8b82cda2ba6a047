package org.zcics.runtime.instruction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The names of all instructions, with the extended mnemonics of {@code extended.txt}. */
public final class Mnemonics {
    private static final Map<String, Mnemonic> BY_NAME = new LinkedHashMap<>();

    static {
        Map<String, Instruction> instructions = new HashMap<>();
        for (Instruction instruction : InstructionTable.all()) {
            instructions.put(instruction.name(), instruction);
            add(instruction.mnemonic());
        }
        Map<String, List<String>> suffixes = new HashMap<>();
        for (StringTokenizer row : InstructionTable.rows("extended")) {
            String name = row.nextToken();
            String second = row.nextToken();
            List<String> rest = new ArrayList<>();
            while (row.hasMoreTokens()) {
                rest.add(row.nextToken());
            }
            if (second.equals("=")) {
                suffixes.put(name, rest);
            } else if (name.contains("*")) {
                String[] operandAndSet = rest.get(0).split("=", -1);
                for (String suffix : Objects.requireNonNull(suffixes.get(operandAndSet[1]), name)) {
                    String[] lettersAndMask = suffix.split(":", -1);
                    List<String> fixed = List.of(operandAndSet[0] + "=" + lettersAndMask[1]);
                    add(extend(name.replace("*", lettersAndMask[0]), instructions.get(second), fixed));
                }
            } else {
                add(extend(name, instructions.get(second), rest));
            }
        }
    }

    private Mnemonics() {}

    /** By its name in capitals. */
    public static @Nullable Mnemonic find(String name) {
        return BY_NAME.get(name);
    }

    /** The instructions' own names first, then the extended mnemonics. */
    public static Collection<Mnemonic> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    private static void add(Mnemonic mnemonic) {
        if (BY_NAME.put(mnemonic.name(), mnemonic) != null) {
            throw new IllegalStateException(mnemonic.name() + " is defined twice");
        }
    }

    /** {@code 3=8} fixes operand 3 as 8; {@code 4|128} sets bits in operand 4, which is still written. */
    private static Mnemonic extend(String name, @Nullable Instruction base, List<String> fixed) {
        Mnemonic mnemonic = Objects.requireNonNull(base, name).mnemonic();
        long bits = mnemonic.bits();
        List<Operand> operands = new ArrayList<>(mnemonic.operands());
        for (String setting : fixed) {
            Operand.Immediate operand = (Operand.Immediate) base.operand(setting.charAt(0));
            bits |= operand.field().encode(Integer.parseInt(setting.substring(2)));
            if (setting.charAt(1) == '=') {
                operands.remove(operand);
            }
        }
        return new Mnemonic(name, bits, List.copyOf(operands));
    }
}
