package org.zcics.services.batch;

import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Storage;

/** The storage below the first program. That lies at the same address as under z390, so that dumps compare. */
final class SystemArea {
    /** An SVC 3: the return address of each program and exit routine that the supervisor calls. */
    static final int EXIT = 0x2018;

    static final int SAVE_AREA = 0x2100;
    /** The save area for an STIMER exit, which may come while any other is in use. */
    static final int TIMER_SAVE_AREA = 0x2200;

    static final int EPIE = 0x3000;
    static final int SDWA = 0x3200;
    static final int END = 0x8000;

    private static final int SVC_EXIT = 0x0A03;

    private SystemArea() {}

    /** The address space must be empty. */
    static void lay(AddressSpace space) {
        space.allocate(END - Storage.PROTECTED);
        space.storage().storeHalfword(EXIT, SVC_EXIT);
    }
}
