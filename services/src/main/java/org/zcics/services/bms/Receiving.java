package org.zcics.services.bms;

import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAP;
import static org.zcics.runtime.command.Option.SET;

import java.nio.ByteBuffer;
import org.apache.commons.lang3.ArrayUtils;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.command.Operand;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Order;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Eib;

/** RECEIVE MAP. */
final class Receiving {
    private Receiving() {}

    static void map(Call call, NamedMap named) {
        Inbound input = call.has(FROM) ? given(call) : read(call, named);
        int length = named.map().symbolicLength();
        if (named.zcicsRules() && call.has(INTO) && call.impliedLength(INTO) != Operand.UNKNOWN_LENGTH) {
            length = Math.min(length, call.impliedLength(INTO));
        }
        boolean kept = named.zcicsRules() && call.has(INTO) && call.isField(MAP);
        byte[] symbolic = kept ? call.read(INTO, length) : new byte[length];
        MapFault fault = new MapReader(named, symbolic).read(input);
        if (fault != MapFault.NO_DATA || named.zcicsRules()) {
            call.write(INTO, symbolic);
        }
        if (call.has(SET)) {
            call.setPointer(SET, call.task().storage().buffer(Receiving.class, symbolic));
        }
        if (fault != null) {
            boolean withReason = call.dialect() == Dialect.ZCICS || fault != MapFault.NO_DATA;
            throw withReason ? fault.raised() : new ConditionException(Condition.MAPFAIL, 0);
        }
    }

    private static Inbound read(Call call, NamedMap named) {
        Inbound input = call.task().takeFirstInput();
        if (named.zcicsRules()) {
            input = MappedInput.next(call.task(), named.map().name());
        } else if (input == null) {
            input = call.task().receive();
        }
        call.received(input);
        return input;
    }

    /** The fields that an earlier RECEIVE left in FROM, after whatever prefix, with the key and cursor of that input. */
    private static Inbound given(Call call) {
        byte[] data = call.read(FROM, Math.max(0, call.length(FROM, LENGTH)));
        int first = ArrayUtils.indexOf(data, (byte) Order.SBA);
        int length = first < 0 ? 0 : data.length - first;
        Eib eib = call.task().eib();
        return new Inbound(ByteBuffer.allocate(Inbound.HEADER_LENGTH + length)
                .put((byte) eib.get(EibField.EIBAID))
                .putShort((short) BufferAddress.encode((int) eib.get(EibField.EIBCPOSN)))
                .put(data, data.length - length, length)
                .array());
    }
}
