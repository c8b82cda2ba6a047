package org.zcics.services.bms;

import static org.zcics.runtime.command.Option.ALARM;
import static org.zcics.runtime.command.Option.CURSOR;
import static org.zcics.runtime.command.Option.DATAONLY;
import static org.zcics.runtime.command.Option.ERASE;
import static org.zcics.runtime.command.Option.ERASEAUP;
import static org.zcics.runtime.command.Option.FREEKB;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.FRSET;
import static org.zcics.runtime.command.Option.LENGTH;
import static org.zcics.runtime.command.Option.MAP;
import static org.zcics.runtime.command.Option.MAPONLY;
import static org.zcics.runtime.command.Option.SET;

import java.nio.ByteBuffer;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.bms.PhysicalMap;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.datastream.Outbound;
import org.zcics.runtime.datastream.OutboundBuilder;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.datastream.Wcc;
import org.zcics.runtime.datastream.WriteCommand;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.TaskTerminal;
import org.zcics.services.terminal.TerminalIo;

/** SEND MAP, SEND TEXT and SEND CONTROL. */
final class Sending {
    private static final byte[] NOTHING = new byte[0];
    private static final Outbound ERASE_INPUT = new Outbound(WriteCommand.ERASE_ALL_UNPROTECTED, NOTHING);

    /** What a field usually takes beside its symbolic data: its orders, and a short text. */
    private static final int BYTES_PER_FIELD = 24;

    /** SET's list has a word for the page and one that ends it. The page has a TIOA's header. */
    private static final int PAGE_LIST_LENGTH = 8;

    private static final int END_OF_LIST = 0xFF00_0000;
    private static final int TIOA_DATA_LENGTH_OFFSET = 8;
    private static final int TIOA_HEADER_LENGTH = 12;

    private Sending() {}

    static void map(Call call, NamedMap named) {
        PhysicalMap map = named.map();
        int asked = controls(call);
        int expected = map.symbolicLength() + BYTES_PER_FIELD * map.fields().size();
        OutboundBuilder out = begin(call, named.zcicsRules() && asked != 0 ? asked : asked | map.controls(), expected);
        MapWriter writer = new MapWriter(named, symbolicMap(call, named), isExtended(call), out);
        int cursor = call.isAlone(CURSOR) ? writer.symbolicCursor() : MapWriter.NO_CURSOR;
        if (call.has(DATAONLY)) {
            writer.writeDataOnly(call.has(ERASE));
        } else {
            writer.writeAll();
            cursor = cursor == MapWriter.NO_CURSOR ? writer.initialCursor() : cursor;
        }
        finish(call, out, cursor);
        if (named.zcicsRules() && !call.has(SET)) {
            MappedInput.mapSent(call.task());
        }
        MapFault fault = writer.fault();
        if (fault != null) {
            throw fault.raised();
        } else if (call.has(SET) && call.dialect() == Dialect.IBM) {
            throw new ConditionException(Condition.RETPAGE, 0);
        }
    }

    private static byte[] symbolicMap(Call call, NamedMap named) {
        if (call.has(MAPONLY) || !call.has(FROM)) {
            return NOTHING;
        }
        int whole = named.map().symbolicLength();
        boolean limited = call.dialect() == Dialect.IBM && call.number(LENGTH, 0) > 0;
        return call.read(FROM, limited ? Math.min(whole, call.number(LENGTH)) : whole);
    }

    static void text(Call call) {
        // zCICS takes SEND TEXT for SEND, but has none of these options.
        if (call.dialect() == Dialect.ZCICS && !call.has(ERASE) && !call.has(CURSOR) && controls(call) == 0) {
            TerminalIo.send(call);
            return;
        }
        int length = call.length(FROM, LENGTH);
        if (length < 0) {
            throw new ConditionException(Condition.LENGERR, 0);
        }
        TextLayout layout = new TextLayout(call.read(FROM, length));
        for (int page = 0; page < layout.pages(); page++) {
            OutboundBuilder out = page == 0
                    ? begin(call, controls(call), Screen.SIZE)
                    : new OutboundBuilder(WriteCommand.ERASE_WRITE, controls(call));
            layout.writePage(page, isExtended(call), out);
            finish(call, out, MapWriter.NO_CURSOR);
        }
    }

    static void control(Call call) {
        finish(call, begin(call, controls(call), BYTES_PER_FIELD), MapWriter.NO_CURSOR);
    }

    private static int controls(Call call) {
        return (call.has(FREEKB) ? Wcc.RESTORE_KEYBOARD : 0)
                | (call.has(ALARM) ? Wcc.ALARM : 0)
                | (call.has(FRSET) ? Wcc.RESET_MODIFIED : 0);
    }

    private static boolean isExtended(Call call) {
        TaskTerminal terminal = call.task().terminal();
        return terminal != null && terminal.hasExtendedAttributes();
    }

    private static OutboundBuilder begin(Call call, int controls, int expectedLength) {
        return new OutboundBuilder(
                call.has(ERASE) ? WriteCommand.ERASE_WRITE : WriteCommand.WRITE, controls, expectedLength);
    }

    /** A position in CURSOR wins over {@code mapCursor}. */
    private static void finish(Call call, OutboundBuilder out, int mapCursor) {
        int cursor = call.number(CURSOR, MapWriter.NO_CURSOR);
        cursor = cursor < 0 ? mapCursor : cursor;
        if (cursor < 0 && call.has(ERASEAUP) && call.isAlone(CURSOR) && !call.has(MAP)) {
            // Erasing moves the cursor to the first input field, and CURSOR alone says to leave it.
            cursor = (int) call.task().eib().get(EibField.EIBCPOSN);
        }
        if (cursor >= 0) {
            out.at(cursor % Screen.SIZE).cursor();
        }
        if (call.has(SET)) {
            call.setPointer(SET, pageList(call, out.build().body()));
            return;
        }
        if (call.has(ERASEAUP)) {
            call.task().send(ERASE_INPUT);
        }
        call.task().send(out.build());
    }

    private static int pageList(Call call, byte[] page) {
        ByteBuffer list = ByteBuffer.allocate(PAGE_LIST_LENGTH + TIOA_HEADER_LENGTH + page.length)
                .putInt(Integer.BYTES, END_OF_LIST)
                .putShort(PAGE_LIST_LENGTH + TIOA_DATA_LENGTH_OFFSET, (short) page.length)
                .put(PAGE_LIST_LENGTH + TIOA_HEADER_LENGTH, page);
        int address = call.task().storage().buffer(Sending.class, list.array());
        call.task().storage().bytes().storeWord(address, address + PAGE_LIST_LENGTH);
        return address;
    }
}
