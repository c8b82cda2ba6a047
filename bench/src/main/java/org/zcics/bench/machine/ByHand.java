package org.zcics.bench.machine;

import java.util.HexFormat;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/**
 * CRC, SORT and LEDGER, an instruction at a time, as a person would write them in Java: registers in locals, storage in
 * an array, a guard on each store, and a poll in each inner loop.
 */
final class ByHand {
    private static final int LITERALS = 0x200;
    private static final int CODE_END = 0x1000;
    private static final int DATA = 0x1000;

    private final byte[] bytes = new byte[0x8000];
    private volatile boolean cancelled;

    int crc(int rounds) {
        int table = DATA;
        int text = DATA + 1024;
        storeLiteral(0, 255);
        for (int r2 = 0; r2 < 256; r2++) {
            int r3 = r2;
            for (int r4 = 8; r4 != 0; r4--) {
                r3 = (r3 & 1) == 0 ? r3 >>> 1 : r3 >>> 1 ^ 0xEDB88320;
            }
            storeWord(table + (r2 << 2), r3);
        }
        for (int r2 = text, r3 = 4096; r3 != 0; r2++, r3--) {
            bytes[guarded(r2)] = (byte) r3;
        }
        int r10 = -1;
        for (int r11 = rounds; r11 != 0; r11--) {
            for (int r2 = text, r3 = 4096; r3 != 0; r2 = address(r2 + 1), r3--) {
                int r4 = (((bytes[r2] & 0xFF) ^ r10) & word(LITERALS)) << 2;
                r10 = r10 >>> 8 ^ word(address(table + r4));
                poll();
            }
        }
        return r10;
    }

    int sort(int rounds) {
        int hold = DATA;
        int table = DATA + 24;
        storeLiteral(0, 24);
        System.arraycopy(CodePage.DEFAULT.encode("CUSTOMER RECORD "), 0, bytes, LITERALS + 8, 16);
        int r9 = 1;
        int r10 = 0;
        for (int r11 = rounds; r11 != 0; r11--) {
            for (int r2 = table, r3 = 1000; r3 != 0; r2 += 24, r3--) {
                r9 = r9 * 1103515245 + 12345;
                storeWord(r2, r9);
                storeWord(r2 + 4, r3);
                move(r2 + 8, LITERALS + 8, 16);
            }
            for (int r3 = table + 24; r3 < table + 24_000; r3 = address(r3 + 24)) {
                move(hold, r3, 24);
                int r4 = r3;
                do {
                    int r5 = r4 - word(LITERALS);
                    if (Long.compareUnsigned(doubleword(address(r5)), doubleword(hold)) <= 0) {
                        break;
                    }
                    move(address(r4), address(r5), 24);
                    r4 = r5;
                    poll();
                } while (r4 > table);
                move(address(r4), hold, 24);
            }
            r10 += word(table + 4) + word(table + 2400);
        }
        return r10;
    }

    int ledger(int rounds) {
        int doubleword = DATA;
        int total = DATA + 8;
        int line = DATA + 16;
        int zoned = DATA + 29;
        int amount = DATA + 38;
        int product = DATA + 44;
        int rate = DATA + 54;
        int pattern = DATA + 57;
        byte[] constants = HexFormat.of().parseHex("00475C40206B2020206B2021204B2020");
        System.arraycopy(constants, 0, bytes, rate, constants.length);
        System.arraycopy(HexFormat.of().parseHex("10000C50000C125C012C"), 0, bytes, LITERALS, 10);
        PackedByHand packed = new PackedByHand(bytes);
        packed.store(total, 8, 0);
        int r10 = 0;
        for (int r11 = rounds; r11 != 0; r11--) {
            packed.store(guarded(doubleword), 8, r11);
            packed.unpack(guarded(zoned), 9, doubleword, 8);
            packed.pack(guarded(amount), 6, zoned, 9);
            packed.store(guarded(amount), 6, packed.load(amount, 6) + packed.load(LITERALS, 3));
            packed.store(guarded(product), 10, packed.load(amount, 6));
            packed.store(guarded(product), 10, packed.load(product, 10) * packed.load(rate, 3));
            packed.store(guarded(product), 10, (packed.load(product, 10) / 1000 + 5) / 10);
            if (packed.load(product, 10) > packed.load(LITERALS + 3, 3)) {
                packed.store(guarded(product), 10, packed.load(product, 10) - packed.load(LITERALS + 6, 2));
            }
            packed.store(guarded(total), 8, packed.load(total, 8) + packed.load(product + 4, 6));
            long dividend = packed.load(product, 10);
            long divisor = packed.load(LITERALS + 8, 2);
            packed.store(guarded(product), 8, dividend / divisor);
            packed.store(product + 8, 2, dividend % divisor);
            System.arraycopy(bytes, pattern, bytes, guarded(line), 13);
            packed.edit(guarded(line), 13, product + 3);
            r10 += word(line + 8);
            poll();
        }
        return r10 + word(total + 4);
    }

    private static int address(int sum) {
        return sum & Integer.MAX_VALUE;
    }

    private static int guarded(int address) {
        if (address < CODE_END) {
            throw new IllegalStateException("a store into code");
        }
        return address;
    }

    private void poll() {
        if (cancelled) {
            throw new IllegalStateException("cancelled");
        }
    }

    private int word(int address) {
        return (int) Storage.WORDS.get(bytes, address);
    }

    private long doubleword(int address) {
        return (long) Storage.DOUBLEWORDS.get(bytes, address);
    }

    private void storeLiteral(int offset, int value) {
        Storage.WORDS.set(bytes, LITERALS + offset, value);
    }

    private void storeWord(int address, int value) {
        Storage.WORDS.set(bytes, guarded(address), value);
    }

    private void move(int target, int source, int length) {
        guarded(target);
        for (int at = 0; at < length; at += Long.BYTES) {
            Storage.DOUBLEWORDS.set(bytes, target + at, doubleword(source + at));
        }
    }
}
