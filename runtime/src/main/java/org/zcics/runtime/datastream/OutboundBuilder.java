package org.zcics.runtime.datastream;

import java.util.Arrays;

/** Writes orders straight into the bytes of an {@link Outbound}. Positions count from 0. */
public final class OutboundBuilder {
    private final WriteCommand command;
    private byte[] body;
    private int length;

    /** {@code wcc} is made of the bits in {@link Wcc}. */
    public OutboundBuilder(WriteCommand command, int wcc) {
        this(command, wcc, 128);
    }

    public OutboundBuilder(WriteCommand command, int wcc, int expectedLength) {
        this.command = command;
        this.body = new byte[expectedLength];
        put(BufferAddress.graphic(wcc));
    }

    /** SBA. */
    public OutboundBuilder at(int position) {
        return put(Order.SBA).address(position);
    }

    /** SF, with bits of {@link Attribute}. */
    public OutboundBuilder field(int attribute) {
        return put(Order.SF).put(BufferAddress.graphic(attribute));
    }

    /** SFE with those of the two that are not {@link Attribute#DEFAULT}, or SF if both are. */
    public OutboundBuilder field(int attribute, int colour, int highlighting) {
        int extended = (colour == Attribute.DEFAULT ? 0 : 1) + (highlighting == Attribute.DEFAULT ? 0 : 1);
        if (extended == 0) {
            return field(attribute);
        }
        put(Order.SFE).put(1 + extended).put(Attribute.TYPE_BASIC).put(BufferAddress.graphic(attribute));
        if (colour != Attribute.DEFAULT) {
            put(Attribute.TYPE_COLOUR).put(colour);
        }
        if (highlighting != Attribute.DEFAULT) {
            put(Attribute.TYPE_HIGHLIGHTING).put(highlighting);
        }
        return this;
    }

    /** SA. */
    public OutboundBuilder characterAttribute(int type, int value) {
        return put(Order.SA).put(type).put(value);
    }

    /** IC. */
    public OutboundBuilder cursor() {
        return put(Order.IC);
    }

    /** Characters in the host's code page. A control code, which the display could take for an order, becomes a dot. */
    public OutboundBuilder text(byte[] text) {
        for (byte character : text) {
            int code = character & 0xFF;
            put(code == 0 || (code >= Screen.SPACE && code != 0xFF) ? code : Screen.DOT);
        }
        return this;
    }

    /** Bytes as they are, orders and all. */
    public OutboundBuilder put(byte[] bytes, int offset, int count) {
        reserve(count);
        System.arraycopy(bytes, offset, body, length, count);
        length += count;
        return this;
    }

    /** One byte as it is. */
    public OutboundBuilder put(int value) {
        reserve(1);
        body[length++] = (byte) value;
        return this;
    }

    public Outbound build() {
        return new Outbound(command, Arrays.copyOf(body, length));
    }

    private OutboundBuilder address(int position) {
        int encoded = BufferAddress.encode(position);
        return put(encoded >> 8).put(encoded);
    }

    private void reserve(int count) {
        if (length + count > body.length) {
            body = Arrays.copyOf(body, Math.max(length + count, 2 * body.length));
        }
    }
}
