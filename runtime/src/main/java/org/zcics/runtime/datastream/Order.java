package org.zcics.runtime.datastream;

import java.util.List;

/** One step of a write. {@link Outbound#orders} reads them, and {@link OutboundBuilder} writes them. */
public sealed interface Order {
    int PT = 0x05;
    int GE = 0x08;
    int SBA = 0x11;
    int EUA = 0x12;
    int IC = 0x13;
    int SF = 0x1D;
    int SA = 0x28;
    int SFE = 0x29;
    int MF = 0x2C;
    int RA = 0x3C;

    /** An attribute's type and value, as {@link Attribute} names them. */
    record Pair(int type, int value) {}

    /** One character to display. After a graphic escape it is of the alternate character set. */
    record Data(int code, boolean escaped) implements Order {}

    record SetBufferAddress(int position) implements Order {}

    /** SFE, or SF as the one pair of type {@link Attribute#TYPE_BASIC}. */
    record StartField(List<Pair> attributes) implements Order {}

    record ModifyField(List<Pair> attributes) implements Order {}

    record SetAttribute(Pair attribute) implements Order {}

    record InsertCursor() implements Order {}

    record ProgramTab() implements Order {}

    record RepeatToAddress(int stop, Data data) implements Order {}

    record EraseUnprotectedToAddress(int stop) implements Order {}
}
