package org.zcics.services.region;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.EibField;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** A task's EXEC interface block. The dialects lay it out differently, so it moves when a task changes dialect. */
public final class Eib {
    private static final int ROOM = (EibField.LONGEST_BLOCK + 7) & -8;
    private static final Map<EibField, Integer> ZCICS_OFFSETS = offsets(Dialect.ZCICS);
    private static final Map<EibField, Integer> IBM_OFFSETS = offsets(Dialect.IBM);
    private static final int PACKED_PLUS = 0xC;

    private final Storage storage;
    private final CodePage codePage;
    /** Of zCICS's layout, which IBM's follows. */
    private final int start;

    private Dialect dialect = Dialect.ZCICS;

    Eib(AddressSpace space, CodePage codePage) {
        this.storage = space.storage();
        this.codePage = codePage;
        this.start = space.allocate(2 * ROOM);
    }

    private static Map<EibField, Integer> offsets(Dialect dialect) {
        Map<EibField, Integer> offsets = new EnumMap<>(EibField.class);
        for (EibField field : EibField.values()) {
            // A field that IBM lacks stays where zCICS has it.
            int offset = field.offset(dialect);
            boolean second = dialect == Dialect.IBM && offset >= 0;
            offsets.put(field, second ? ROOM + offset : field.offset(Dialect.ZCICS));
        }
        return offsets;
    }

    void initialise(Task task) {
        Attach attach = task.attach;
        setText(EibField.EIBHEAD, "DFHEIB");
        setText(EibField.EIBDTFRM, "U");
        setText(EibField.EIBTRNID, attach.transaction);
        set(EibField.EIBTASKN, packed(task.number()));
        setTime(LocalDateTime.now(task.region().clock()));
        if (attach.terminal != null) {
            setText(EibField.EIBTRMID, attach.terminal.id());
        }
        if (attach.input != null) {
            setInput(attach.input);
        }
        if (attach.requestId != null) {
            setText(EibField.EIBREQID, attach.requestId);
        }
    }

    /** Where the running program finds it. */
    public int address() {
        return dialect == Dialect.IBM ? start + ROOM : start;
    }

    Area area() {
        return new Area("EIB", address(), EibField.LONGEST_BLOCK);
    }

    private int address(EibField field, Dialect in) {
        return start + Objects.requireNonNull((in == Dialect.IBM ? IBM_OFFSETS : ZCICS_OFFSETS).get(field));
    }

    Dialect dialect() {
        return dialect;
    }

    void use(Dialect wanted) {
        if (wanted != dialect) {
            for (EibField field : EibField.layout(Dialect.IBM)) {
                storage.copy(address(field, wanted), address(field, dialect), field.length());
            }
            dialect = wanted;
        }
    }

    /** A field's bytes as an unsigned number. */
    public long get(EibField field) {
        return storage.load(address(field, dialect), field.length());
    }

    public void set(EibField field, long value) {
        storage.store(address(field, dialect), field.length(), value);
    }

    /** Without trailing blanks. */
    public String text(EibField field) {
        return StringUtils.stripEnd(codePage.decode(storage.read(address(field, dialect), field.length())), " ");
    }

    /** Cut, or padded with blanks. */
    public void setText(EibField field, String text) {
        storage.write(address(field, dialect), codePage.encode(text, field.length()));
    }

    /** Sets EIBDATE, as 0CYYDDD, and EIBTIME, as 0HHMMSS. */
    public void setTime(LocalDateTime time) {
        set(EibField.EIBDATE, packed((time.getYear() - 1900) * 1000 + time.getDayOfYear()));
        set(EibField.EIBTIME, packed(time.getHour() * 10_000 + time.getMinute() * 100 + time.getSecond()));
    }

    void setInput(Inbound input) {
        set(EibField.EIBAID, input.record()[0]);
        if (input.record().length >= Inbound.HEADER_LENGTH) {
            set(EibField.EIBCPOSN, input.cursor());
        }
    }

    private static long packed(int value) {
        long digits = PACKED_PLUS;
        for (int shift = 4, rest = value; rest > 0; shift += 4, rest /= 10) {
            digits |= (long) (rest % 10) << shift;
        }
        return digits;
    }
}
