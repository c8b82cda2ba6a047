package org.zcics.runtime.operation;

import org.zcics.runtime.machine.ConditionCode;
import org.zcics.runtime.machine.Storage;

/** LOAD and STORE ON CONDITION. Storage is not touched unless the condition holds. */
public final class Conditional {
    private Conditional() {}

    public static long select(int mask, int code, long chosen, long otherwise) {
        return ConditionCode.matches(mask, code) ? chosen : otherwise;
    }

    public static int loadWord(Storage storage, int mask, int code, int address, int otherwise) {
        return ConditionCode.matches(mask, code) ? storage.loadWord(address) : otherwise;
    }

    public static long loadDoubleword(Storage storage, int mask, int code, int address, long otherwise) {
        return ConditionCode.matches(mask, code) ? storage.loadDoubleword(address) : otherwise;
    }

    public static void storeWord(Storage storage, int mask, int code, int address, int value) {
        if (ConditionCode.matches(mask, code)) {
            storage.storeWord(address, value);
        }
    }

    public static void storeDoubleword(Storage storage, int mask, int code, int address, long value) {
        if (ConditionCode.matches(mask, code)) {
            storage.storeDoubleword(address, value);
        }
    }
}
