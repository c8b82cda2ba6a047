package org.zcics.runtime.datastream;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Splits a write into orders. */
final class OrderReader {
    private final ByteBuffer stream;

    private OrderReader(ByteBuffer stream) {
        this.stream = stream;
    }

    /** Like a display, it stops at an order that is cut off and keeps those before it. */
    static List<Order> read(ByteBuffer stream) {
        OrderReader reader = new OrderReader(stream);
        List<Order> orders = new ArrayList<>();
        try {
            while (stream.hasRemaining()) {
                orders.add(reader.order());
            }
            return orders;
        } catch (BufferUnderflowException cutOff) {
            return orders;
        }
    }

    private Order order() {
        int code = next();
        return switch (code) {
            case Order.SBA -> new Order.SetBufferAddress(address());
            case Order.SF -> new Order.StartField(List.of(new Order.Pair(Attribute.TYPE_BASIC, next())));
            case Order.SFE -> new Order.StartField(pairs());
            case Order.MF -> new Order.ModifyField(pairs());
            case Order.SA -> new Order.SetAttribute(pair());
            case Order.IC -> new Order.InsertCursor();
            case Order.PT -> new Order.ProgramTab();
            case Order.RA -> new Order.RepeatToAddress(address(), data(next()));
            case Order.EUA -> new Order.EraseUnprotectedToAddress(address());
            default -> data(code);
        };
    }

    private Order.Data data(int code) {
        return code == Order.GE ? new Order.Data(next(), true) : new Order.Data(code, false);
    }

    private List<Order.Pair> pairs() {
        List<Order.Pair> pairs = new ArrayList<>();
        for (int count = next(); count > 0; count--) {
            pairs.add(pair());
        }
        return pairs;
    }

    private Order.Pair pair() {
        return new Order.Pair(next(), next());
    }

    private int address() {
        return BufferAddress.decode(new byte[] {stream.get(), stream.get()}, 0);
    }

    private int next() {
        return stream.get() & 0xFF;
    }
}
