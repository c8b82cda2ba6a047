package org.zcics.services.terminal;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Order;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Secrets;

/** Where a display has had dark input fields since it was last erased. It costs far less than a model of the screen. */
final class DarkFields {
    /** Of their first characters; null while there is none. */
    private @Nullable BitSet positions;

    void written(Outbound outbound) {
        if (outbound.command().erases()) {
            positions = null;
        }
        if (mayHaveOne(outbound.body())) {
            find(outbound);
        }
    }

    private static boolean mayHaveOne(byte[] body) {
        for (int at = 1; at < body.length; at++) {
            if ((body[at - 1] == Order.SF || body[at - 1] == (byte) Attribute.TYPE_BASIC) && isDarkInput(body[at])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDarkInput(int attribute) {
        return (attribute & (Attribute.PROTECTED | Attribute.DARK)) == Attribute.DARK;
    }

    private void find(Outbound outbound) {
        BitSet found = positions == null ? new BitSet() : positions;
        int position = 0;
        for (Order order : outbound.orders()) {
            if (order instanceof Order.SetBufferAddress address) {
                position = address.position();
            } else if (order instanceof Order.RepeatToAddress repeat) {
                position = repeat.stop();
            } else if (order instanceof Order.EraseUnprotectedToAddress erase) {
                position = erase.stop();
            } else if (order instanceof Order.Data) {
                position = next(position);
            } else if (order instanceof Order.StartField field) {
                position = next(position);
                found.set(position, found.get(position) || isDarkInput(field.attributes()));
            } else if (order instanceof Order.ModifyField field) {
                position = next(position);
                found.set(position, found.get(position) || isDarkInput(field.attributes()));
            }
        }
        positions = found.isEmpty() ? null : found;
    }

    private static int next(int position) {
        return (position + 1) % Screen.SIZE;
    }

    private static boolean isDarkInput(List<Order.Pair> attributes) {
        return attributes.stream().anyMatch(pair -> pair.type() == Attribute.TYPE_BASIC && isDarkInput(pair.value()));
    }

    /** Adds to {@code secrets} what was typed into them. */
    void read(Inbound input, CodePage codePage, Secrets secrets) {
        secrets.age();
        BitSet dark = positions;
        if (dark != null) {
            for (Inbound.Field field : input.fields()) {
                if (dark.get(field.position())) {
                    secrets.add(codePage.decode(input.bytes(field)));
                }
            }
        }
    }
}
