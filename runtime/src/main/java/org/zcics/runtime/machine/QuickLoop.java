package org.zcics.runtime.machine;

import org.zcics.runtime.operation.Fields;
import org.zcics.runtime.operation.Multiple;
import org.zcics.runtime.operation.Tables;

/**
 * The interpreter's way through the commonest instructions: one switch, with the PSW in locals. It is a shortcut only.
 * It stops at any other instruction, and at one that fails, which has then changed nothing; a {@link Step} takes over.
 */
final class QuickLoop {
    private static final int BALR = 0x05;
    private static final int BCTR = 0x06;
    private static final int BCR = 0x07;
    private static final int BASR = 0x0D;
    private static final int LTR = 0x12;
    private static final int NR = 0x14;
    private static final int CLR = 0x15;
    private static final int OR = 0x16;
    private static final int XR = 0x17;
    private static final int LR = 0x18;
    private static final int CR = 0x19;
    private static final int AR = 0x1A;
    private static final int SR = 0x1B;
    private static final int ALR = 0x1E;
    private static final int SLR = 0x1F;
    private static final int STH = 0x40;
    private static final int LA = 0x41;
    private static final int STC = 0x42;
    private static final int IC = 0x43;
    private static final int EX = 0x44;
    private static final int BAL = 0x45;
    private static final int BCT = 0x46;
    private static final int BC = 0x47;
    private static final int LH = 0x48;
    private static final int CH = 0x49;
    private static final int AH = 0x4A;
    private static final int SH = 0x4B;
    private static final int MH = 0x4C;
    private static final int BAS = 0x4D;
    private static final int ST = 0x50;
    private static final int N = 0x54;
    private static final int CL = 0x55;
    private static final int O = 0x56;
    private static final int X = 0x57;
    private static final int L = 0x58;
    private static final int C = 0x59;
    private static final int A = 0x5A;
    private static final int S = 0x5B;
    private static final int AL = 0x5E;
    private static final int BXH = 0x86;
    private static final int BXLE = 0x87;
    private static final int SRL = 0x88;
    private static final int SLL = 0x89;
    private static final int STM = 0x90;
    private static final int TM = 0x91;
    private static final int MVI = 0x92;
    private static final int NI = 0x94;
    private static final int CLI = 0x95;
    private static final int OI = 0x96;
    private static final int XI = 0x97;
    private static final int LM = 0x98;
    private static final int MVC = 0xD2;
    private static final int CLC = 0xD5;
    private static final int TR = 0xDC;
    private static final int TRT = 0xDD;

    /** The first byte of the opcodes below, whose last digit stands where an index register would. */
    private static final int IMMEDIATE = 0xA7;

    private static final int BRC = 0x4;
    private static final int BRCT = 0x6;
    private static final int LHI = 0x8;
    private static final int AHI = 0xA;
    private static final int MHI = 0xC;
    private static final int CHI = 0xE;

    private static final int NOT_DONE = -1;

    private QuickLoop() {}

    /** Runs while the budget lasts and control stays from {@code from} up to {@code to}. */
    static void run(Cpu cpu, int from, int to) {
        if (cpu.mode() == AddressingMode.BITS_64 || cpu.enables(Cpu.FIXED_POINT_OVERFLOW_MASK)) {
            return;
        }
        Storage storage = cpu.storage();
        byte[] bytes = storage.bytes();
        int[] registers = cpu.registers();
        int mask = (int) cpu.addressMask();
        int address = cpu.instructionAddress();
        int code = cpu.conditionCode();
        int budget = cpu.budget();
        try {
            branches:
            for (; budget > 0 && address >= from && address < to && (address & 1) == 0; budget--) {
                for (; budget > 0; budget--) {
                    int bits = (int) Storage.WORDS.get(bytes, address);
                    int r1 = bits >>> 20 & 15;
                    int r2 = bits >>> 16 & 15;
                    switch (bits >>> 24) {
                        case LR -> registers[r1] = registers[r2];
                        case L -> registers[r1] = storage.loadWord(indexed(registers, bits, mask));
                        case LH -> registers[r1] = storage.loadHalfword(indexed(registers, bits, mask));
                        case LA -> registers[r1] = indexed(registers, bits, mask);
                        case IC ->
                            registers[r1] = (registers[r1] & ~0xFF) | storage.loadByte(indexed(registers, bits, mask));
                        case LTR -> {
                            registers[r1] = registers[r2];
                            code = ConditionCode.sign(registers[r1]);
                        }
                        case ST -> storage.storeWord(indexed(registers, bits, mask), registers[r1]);
                        case STH -> storage.storeHalfword(indexed(registers, bits, mask), registers[r1]);
                        case STC -> storage.storeByte(indexed(registers, bits, mask), registers[r1]);
                        case LM -> Multiple.load(cpu, r1, r2, based(registers, bits, mask));
                        case STM -> Multiple.store(cpu, r1, r2, based(registers, bits, mask));

                        case AR -> code = add(registers, r1, registers[r2]);
                        case A -> code = add(registers, r1, storage.loadWord(indexed(registers, bits, mask)));
                        case AH -> code = add(registers, r1, storage.loadHalfword(indexed(registers, bits, mask)));
                        case ALR -> code = addLogical(registers, r1, registers[r2]);
                        case AL -> code = addLogical(registers, r1, storage.loadWord(indexed(registers, bits, mask)));
                        case SR -> code = subtract(registers, r1, registers[r2]);
                        case S -> code = subtract(registers, r1, storage.loadWord(indexed(registers, bits, mask)));
                        case SH -> code = subtract(registers, r1, storage.loadHalfword(indexed(registers, bits, mask)));
                        case SLR -> {
                            code = ConditionCode.subtractLogical(high(registers[r1]), high(registers[r2]));
                            registers[r1] = registers[r1] - registers[r2];
                        }
                        case MH -> registers[r1] = registers[r1] * storage.loadHalfword(indexed(registers, bits, mask));

                        case NR -> code = logical(registers, r1, registers[r1] & registers[r2]);
                        case OR -> code = logical(registers, r1, registers[r1] | registers[r2]);
                        case XR -> code = logical(registers, r1, registers[r1] ^ registers[r2]);
                        case N ->
                            code = logical(
                                    registers, r1, registers[r1] & storage.loadWord(indexed(registers, bits, mask)));
                        case O ->
                            code = logical(
                                    registers, r1, registers[r1] | storage.loadWord(indexed(registers, bits, mask)));
                        case X ->
                            code = logical(
                                    registers, r1, registers[r1] ^ storage.loadWord(indexed(registers, bits, mask)));
                        case SLL -> registers[r1] = (int) ((long) registers[r1] << based(registers, bits, mask));
                        case SRL ->
                            registers[r1] =
                                    (int) (Integer.toUnsignedLong(registers[r1]) >>> based(registers, bits, mask));

                        case CR -> code = ConditionCode.compare(registers[r1], registers[r2]);
                        case C ->
                            code = ConditionCode.compare(
                                    registers[r1], storage.loadWord(indexed(registers, bits, mask)));
                        case CH ->
                            code = ConditionCode.compare(
                                    registers[r1], storage.loadHalfword(indexed(registers, bits, mask)));
                        case CLR -> code = ConditionCode.compareLogical(registers[r1], registers[r2]);
                        case CL ->
                            code = ConditionCode.compareLogical(
                                    registers[r1], storage.loadWord(indexed(registers, bits, mask)));

                        case MVI -> storage.storeByte(based(registers, bits, mask), secondByte(bits));
                        case CLI ->
                            code = ConditionCode.compare(
                                    storage.loadByte(based(registers, bits, mask)), secondByte(bits));
                        case TM ->
                            code = ConditionCode.testUnderMask(
                                    storage.loadByte(based(registers, bits, mask)), secondByte(bits));
                        case NI, OI, XI -> code = logicalImmediate(storage, based(registers, bits, mask), bits);
                        case MVC, CLC, TR, TRT, EX -> {
                            int after = onFields(cpu, address, bits, code);
                            if (after == NOT_DONE) {
                                break branches;
                            }
                            code = after;
                        }

                        case BC -> {
                            if (ConditionCode.matches(r1, code)) {
                                address = indexed(registers, bits, mask);
                                continue branches;
                            }
                        }
                        case BCR -> {
                            if (r2 != 0 && ConditionCode.matches(r1, code)) {
                                address = registers[r2] & mask;
                                continue branches;
                            }
                        }
                        case BCT -> {
                            int target = indexed(registers, bits, mask);
                            address = --registers[r1] != 0 ? target : address + 4;
                            continue branches;
                        }
                        case BCTR -> {
                            int target = registers[r2] & mask;
                            address = --registers[r1] != 0 && r2 != 0 ? target : address + 2;
                            continue branches;
                        }
                        case BXH, BXLE -> {
                            int target = based(registers, bits, mask);
                            int limit = registers[r2 | 1];
                            registers[r1] += registers[r2];
                            address = (registers[r1] > limit) == (bits >>> 24 == BXH) ? target : address + 4;
                            continue branches;
                        }
                        case BAL, BAS, BALR, BASR -> {
                            if (cpu.mode() != AddressingMode.BITS_31) {
                                break branches;
                            }
                            int next = address + length(bits);
                            address = length(bits) == 4
                                    ? indexed(registers, bits, mask)
                                    : r2 == 0 ? next : registers[r2] & mask;
                            registers[r1] = next | Integer.MIN_VALUE;
                            continue branches;
                        }

                        case IMMEDIATE -> {
                            int immediate = (short) bits;
                            switch (r2) {
                                case LHI -> registers[r1] = immediate;
                                case AHI -> code = add(registers, r1, immediate);
                                case MHI -> registers[r1] *= immediate;
                                case CHI -> code = ConditionCode.compare(registers[r1], immediate);
                                case BRC, BRCT -> {
                                    if (r2 == BRC ? ConditionCode.matches(r1, code) : --registers[r1] != 0) {
                                        address = (address + 2 * immediate) & mask;
                                        continue branches;
                                    }
                                }
                                default -> {
                                    break branches;
                                }
                            }
                        }
                        default -> {
                            break branches;
                        }
                    }
                    address += length(bits);
                }
                break;
            }
        } catch (ProgramCheck | IndexOutOfBoundsException failure) {
            // The instruction's step will meet it again, and raise it with the Cpu as it must be.
        }
        cpu.leaveQuickLoop(address, code, budget);
    }

    /** Does an instruction on two fields, or the EX of one. Gives the condition code after it, or {@link #NOT_DONE}. */
    private static int onFields(Cpu cpu, int address, int firstWord, int code) {
        Storage storage = cpu.storage();
        int[] registers = cpu.registers();
        int mask = (int) cpu.addressMask();
        int at = address;
        int bits = firstWord;
        if (bits >>> 24 == EX) {
            int modifier = bits >>> 20 & 15;
            at = indexed(registers, bits, mask);
            bits = storage.loadWord(at) | (modifier == 0 ? 0 : (registers[modifier] & 0xFF) << 16);
        }
        if ((at & 1) != 0) {
            return NOT_DONE;
        }
        int first = based(registers, bits, mask);
        int length = secondByte(bits) + 1;
        int second = based(registers, storage.loadWord(at + 2), mask);
        switch (bits >>> 24) {
            case MVC -> Fields.move(storage, first, length, second);
            case CLC -> {
                return Fields.compare(storage, first, length, second);
            }
            case TRT -> {
                return Tables.test(cpu, first, length, second);
            }
            default -> {
                // With less than a whole table, TR could fail halfway.
                if (bits >>> 24 != TR || !storage.isLocal(second, 256)) {
                    return NOT_DONE;
                }
                Tables.translate(storage, first, length, second);
            }
        }
        return code;
    }

    private static int length(int bits) {
        return ((bits >>> 30) + 3) & 6;
    }

    /** The address that the last halfword of {@code bits} gives, as a base and a displacement. */
    private static int based(int[] registers, int bits, int mask) {
        int base = bits >>> 12 & 15;
        return ((bits & 0xFFF) + (base == 0 ? 0 : registers[base])) & mask;
    }

    private static int indexed(int[] registers, int bits, int mask) {
        int index = bits >>> 16 & 15;
        int address = based(registers, bits, mask);
        return index == 0 ? address : (address + registers[index]) & mask;
    }

    private static int secondByte(int bits) {
        return bits >>> 16 & 0xFF;
    }

    /** As {@link ConditionCode} takes a word. */
    private static long high(int word) {
        return (long) word << Integer.SIZE;
    }

    // These give the condition code.

    private static int add(int[] registers, int register, int operand) {
        int first = registers[register];
        registers[register] = first + operand;
        return ConditionCode.add(high(first), high(operand));
    }

    private static int addLogical(int[] registers, int register, int operand) {
        int first = registers[register];
        registers[register] = first + operand;
        return ConditionCode.addLogical(high(first), high(operand));
    }

    private static int subtract(int[] registers, int register, int operand) {
        int first = registers[register];
        registers[register] = first - operand;
        return ConditionCode.subtract(high(first), high(operand));
    }

    private static int logical(int[] registers, int register, int result) {
        registers[register] = result;
        return ConditionCode.nonZero(result);
    }

    private static int logicalImmediate(Storage storage, int at, int bits) {
        int old = storage.loadByte(at);
        int operand = secondByte(bits);
        int result = bits >>> 24 == NI ? old & operand : bits >>> 24 == OI ? old | operand : old ^ operand;
        storage.storeByte(at, result);
        return ConditionCode.nonZero(result);
    }
}
