package org.zcics.tests.machine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.zcics.runtime.instruction.Instruction;
import org.zcics.runtime.instruction.InstructionTable;
import org.zcics.runtime.instruction.Mnemonics;
import org.zcics.runtime.instruction.Operand;
import org.zcics.runtime.instruction.Operation;
import org.zcics.runtime.module.LoadModule;

/**
 * A program of random instructions. Operands mostly address its data and branches mostly its instructions, so that it
 * runs for a while; the rest store into code, branch into the middle of an instruction, or fail.
 */
final class RandomProgram {
    /** Holds the origin, until an instruction happens to change it. */
    private static final int BASE = 12;
    /** Holds the address of the data, likewise. */
    private static final int POINTER = 11;

    private static final int DATA = 0x600;
    private static final int PACKED = DATA + 0x100;
    private static final int ADDRESS_CONSTANTS = DATA + 0x1C0;
    private static final int LENGTH = DATA + 0x300;

    private static final List<Instruction> RUNNABLE = InstructionTable.all().stream()
            .filter(row -> row.semantics().operation() != Operation.PRIVILEGED)
            .filter(row -> row.semantics().operation() != Operation.UNSUPPORTED)
            .filter(row -> !row.name().startsWith("STCK"))
            .toList();
    private static final List<Instruction> BRANCHES =
            RUNNABLE.stream().filter(row -> row.family().equals("branch")).toList();
    private static final List<Instruction> COMMON =
            named("L LR LA LH LHI LTR IC ICM LM ST STH STC STCM STM MVI A AR AHI"
                    + " ALR S SR SLR C CR CH CL CLI CLC TM N NI O OI X XI SLL SRL SRA MVC XC OC NC MVCL TR TRT EX EXRL AP ZAP CVD"
                    + " SP CP MP DP SRP MVC MVC PACK UNPK BC BC BC BRC BRC BRC BRCT BCT BAL BAS BALR BCR BXLE LARL IPM SVC"
                    + " EX TR LG LGR LGHI AGHI AGR STG BRCTG");

    /** Random bytes, rich in those at which arithmetic overflows. Each program takes a slice. */
    private static final byte[] NOISE = noise();

    private final SplittableRandom random;
    private final ByteBuffer image = ByteBuffer.allocate(LENGTH);
    private final List<Integer> offsets = new ArrayList<>();

    private int lastTarget = DATA;

    private RandomProgram(long seed) {
        random = new SplittableRandom(seed);
    }

    static LoadModule generate(long seed) {
        return new RandomProgram(seed).generate();
    }

    private static byte[] noise() {
        SplittableRandom random = new SplittableRandom(0);
        int[] edges = {0, 0, 0x7F, 0x80, 0xFF};
        byte[] noise = new byte[1 << 20];
        for (int at = 0; at < noise.length; at++) {
            noise[at] = (byte) (random.nextInt(100) < 40 ? edges[random.nextInt(edges.length)] : random.nextInt());
        }
        return noise;
    }

    private static List<Instruction> named(String names) {
        return Stream.of(names.split(" "))
                .map(name -> InstructionTable.decode(Mnemonics.find(name).bits()))
                .toList();
    }

    private LoadModule generate() {
        image.putShort((short) 0x18CF).putInt(0x41B0C000 | DATA); // LR 12,15 and LA 11,DATA
        List<Instruction> rows = new ArrayList<>();
        int count = random.nextInt(300) == 0 ? 200 : random.nextInt(2, 16);
        for (int offset = image.position();
                rows.size() < count;
                offset += rows.get(rows.size() - 1).length()) {
            rows.add(pick(chance(65) ? COMMON : chance(25) ? BRANCHES : RUNNABLE));
            offsets.add(offset);
        }
        for (Instruction row : rows) {
            long bits = 0;
            for (Operand operand : row.operands()) {
                bits |= encode(row, operand);
            }
            image.put(row.mnemonic().bytes(bits));
        }
        image.putInt(0x47F0C000 | pick(offsets)); // B to one of them
        return new LoadModule(image.array(), 0, !chance(15), false, fillData());
    }

    private List<LoadModule.Relocation> fillData() {
        image.put(DATA, NOISE, random.nextInt(NOISE.length - LENGTH), LENGTH - DATA);
        for (int at = PACKED; at < ADDRESS_CONSTANTS; at++) {
            int digits = at % 8 < 4 ? 0 : random.nextInt(10) << 4 | random.nextInt(10);
            image.put(at, (byte) (at % 8 == 7 ? (digits & 0xF0) | random.nextInt(10, 16) : digits));
        }
        List<LoadModule.Relocation> relocations = new ArrayList<>();
        for (int at = ADDRESS_CONSTANTS; at < ADDRESS_CONSTANTS + 64; at += 4) {
            image.putInt(at, chance(60) ? pick(offsets) : DATA + random.nextInt(0x100));
            relocations.add(new LoadModule.Relocation(at, 4));
        }
        return relocations;
    }

    private long encode(Instruction row, Operand operand) {
        if (operand instanceof Operand.Register register) {
            int number = chance(95) ? pick(List.of(0, 1, 2, 3, 4, 5, 6, 7, 14, 15)) : random.nextInt(16);
            return register.field().encode(register.allows(number) || chance(3) ? number : number & 12);
        }
        if (operand instanceof Operand.Immediate immediate) {
            return immediate.field().encode(chance(50) ? random.nextLong() : pick(List.of(0, 1, 3, 7, 8, 15, -1)));
        }
        if (operand instanceof Operand.Relative relative) {
            return relative.field().encode((target(row) - image.position()) / 2);
        }
        Operand.Address address = (Operand.Address) operand;
        int length = chance(85) ? random.nextInt(pick(List.of(4, 8, 40))) : random.nextInt(256);
        int index = chance(90) ? 0 : random.nextInt(8);
        int second = address.index().isPresent() ? index : length;
        if (row.family().equals("decimal")
                && chance(row.name().contains("PK") || row.name().equals("PACK") ? 20 : 85)) {
            return address.encode(
                    PACKED + 8 * random.nextInt(1, 20) + 7 - length % 8,
                    length % 8 * (address.index().isPresent() ? 0 : 1),
                    BASE);
        }
        // The two operands of a field instruction often overlap.
        boolean near = !row.operands().get(0).equals(operand)
                && row.operands().get(0) instanceof Operand.Address
                && chance(40);
        int target = near ? Math.max(lastTarget + random.nextInt(-6, 7), 0) : target(row);
        lastTarget = target;
        if (chance(8)) {
            return address.encode(random.nextInt(-8, 70), second, random.nextInt(16));
        }
        return target >= DATA && chance(40)
                ? address.encode(target - DATA, second, POINTER)
                : address.encode(target, second, BASE);
    }

    private int target(Instruction row) {
        Operation operation = row.semantics().operation();
        if (operation.isBranch() || operation == Operation.EXECUTE) {
            return chance(92) ? pick(offsets) : chance(70) ? pick(offsets) + 2 : DATA + 2 * random.nextInt(0x80);
        }
        if (chance(12)) {
            return pick(offsets) + (chance(50) ? 1 : random.nextInt(4));
        }
        return chance(25)
                ? ADDRESS_CONSTANTS + 4 * random.nextInt(16)
                : DATA + (random.nextInt(0x100) & (chance(60) ? -8 : -1));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
