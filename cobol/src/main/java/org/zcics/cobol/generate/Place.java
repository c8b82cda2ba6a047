package org.zcics.cobol.generate;

import org.zcics.runtime.cobol.FieldType;

/**
 * Where an operand's bytes are, as long as the registers that it names are held.
 *
 * @param lengthRegister holds the length if that varies, and is {@link #FIXED} otherwise
 */
record Place(Address address, FieldType type, int lengthRegister) {
    static final int FIXED = -1;

    Place(Address address, FieldType type) {
        this(address, type, FIXED);
    }

    boolean varies() {
        return lengthRegister != FIXED;
    }

    int size() {
        return type.size();
    }

    Address lastByte() {
        return address.plus(size() - 1);
    }
}
