package org.zcics.services.svc;

import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** SVC 35. Register 1 points to a halfword length, which counts itself, a halfword of flags, and the text. */
final class Wto {
    private static final int HEADER = 4;
    /** The length and flags of a list that holds the address of the text, which has its own length before it. */
    private static final int INDIRECT = 0x0008_0010;

    private Wto() {}

    /** Serves the call, and gives the line to show. Control characters have become full stops. */
    static String serve(Cpu cpu, CodePage codePage) {
        Storage storage = cpu.storage();
        int list = cpu.address(1);
        int header = storage.loadWord(list);
        byte[] text;
        if (header == INDIRECT) {
            int address = (int) (storage.loadWord(list + HEADER) & Integer.MAX_VALUE & cpu.addressMask());
            text = storage.read(address + Short.BYTES, storage.loadHalfword(address) & 0xFFFF);
        } else {
            text = storage.read(list + HEADER, Math.max((header >>> 16) - HEADER, 0));
        }
        cpu.setWord(15, 0);
        return codePage.printable(text);
    }
}
