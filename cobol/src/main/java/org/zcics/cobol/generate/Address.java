package org.zcics.cobol.generate;

/** A base register and a displacement, which may be beyond any instruction's reach. */
record Address(int base, int displacement) {
    Address plus(int bytes) {
        return new Address(base, displacement + bytes);
    }
}
